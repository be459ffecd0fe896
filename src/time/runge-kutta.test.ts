import { describe, expect, test } from 'vitest';
import { corpusCsv, hasCorpus } from '../../testing/needs.ts';
import { INTEGRATORS, TABLEAUX } from '../parts.ts';
import { Breakdown, march } from './march.ts';

// y' = cos t - y² + sin² t + (-y + sin t), solved by sin t. The last term is the stiff one.
const system = {
  size: 1,
  rate(y, t, rate) {
    rate[0] = Math.cos(t) - y[0] ** 2 + Math.sin(t) ** 2 + Math.sin(t);
  },
  stiff(y, weight, rate) {
    rate[0] = -y[0] / (1 + weight);
  },
  unitStep: () => 0.07,
};

test.each(INTEGRATORS)('$name has order $order', (integrator) => {
  // A tuned first-order scheme can be so near second order that only short steps show it.
  const steps = integrator.order === 1 ? 8000 : 80;
  const [coarse, fine] = [1 / steps, 0.5 / steps].map((dt) => {
    const y = new Float64Array(1);
    march(system, integrator, y, { time: 1, dt, courant: 1 });
    return Math.abs(y[0] - Math.sin(1));
  });
  expect(Math.abs(Math.log2(coarse / fine) - integrator.order)).toBeLessThan(0.1);
});

test('lands on a time that no step divides, and counts its work', () => {
  const y = new Float64Array(1);
  const rk4 = INTEGRATORS.find(({ name }) => name === 'rk4');
  expect(march(system, rk4, y, { time: 1, dt: 0, courant: 1 })).toEqual({ steps: 15, evaluations: 60 });
  expect(y[0]).toBeCloseTo(Math.sin(1), 5);
});

test('a step that shrinks without end is a breakdown', () => {
  let step = 0.1;
  const stalling = { ...system, unitStep: () => (step *= 0.5) };
  expect(() => march(stalling, INTEGRATORS[0], new Float64Array(1), { time: 1, dt: 0, courant: 1 })).toThrow(
    Breakdown,
  );
});

describe.runIf(hasCorpus())('Hu and Shu print', () => {
  test.each(['ars222', 'ars443', 'bhr553star'])('the same %s', (name) => {
    const tableau = TABLEAUX.find((candidate) => candidate.name === name);
    const rows = corpusCsv('papers/hu-2023-imex-uniform-accuracy/tables', `${name}-tableau.csv`);
    for (const { part, coefficient, i, j, value } of rows.filter((row) => row.coefficient !== 'c')) {
      const ours = coefficient === 'a' ? tableau[part].a[i - 1][j - 1] : tableau[part].b[j - 1];
      expect(ours ?? 0).toBeCloseTo(+value, 14);
    }
  });
});
