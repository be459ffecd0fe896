import { expect, test } from 'vitest';
import { branches, linearHump, quasiNeutralRiemann } from './plasma.ts';
import { sample } from './riemann/waves.ts';

const PAPER = { massRatio: 50, temperatureRatio: 0.01 };
const OTHER = { massRatio: 7, temperatureRatio: 0.3 };

test('long waves move at the ion-acoustic speed, or swing at the plasma frequency', () => {
  const { acoustic, langmuir } = branches(PAPER, 1e-6);
  expect(acoustic.omega / 1e-6).toBeCloseTo(1.0049, 4);
  expect(langmuir.omega).toBeCloseTo(Math.sqrt(51), 9);
});

test.each([-3, 8])('the linear hump at %d starts from its data and solves the linear equations', (centre) => {
  const hump = { ...OTHER, domain: [-3, 20], amplitude: 1, centre };
  const [x, t, d] = [centre + 0.7, 1.3, 1e-4];
  const at = (dx, dt) => linearHump(hump, t + dt).at(x + dx);
  const byX = (k) => (at(d, 0)[k] - at(-d, 0)[k]) / (2 * d);
  const byT = (k) => (at(0, d)[k] - at(0, -d)[k]) / (2 * d);
  const [ne, ni, , , , , phi] = at(0, 0);
  const residuals = [
    byT(0) + byX(2),
    byT(1) + byX(3),
    byT(2) + 7 * byX(0) - 7 * byX(6),
    byT(3) + 0.9 * byX(1) + byX(6),
    (at(d, 0)[6] - 2 * phi + at(-d, 0)[6]) / d ** 2 - (ne - ni),
  ];
  for (const residual of residuals) expect(residual).toBeCloseTo(0, 5);
  for (const n of at(0, -t).slice(0, 2)) expect(n).toBeCloseTo(1 + Math.exp(-0.245), 12);
});

test('the quasi-neutral jump has the waves of an independent calculation', () => {
  const { states, waves } = quasiNeutralRiemann(PAPER, [2.5, 0.4], [1, 0.4]);
  expect(waves.map(({ kind }) => kind)).toEqual(['fan', 'shock']);
  const found = [waves[0].from, ...states[1], waves[1].to];
  for (const [k, value] of [-0.679, 1.59, 0.875, 1.68].entries()) expect(found[k]).toBeCloseTo(value, 3);
});

test('a quasi-neutral fan conserves mass', () => {
  const solution = quasiNeutralRiemann(OTHER, [3, -0.2], [1, 0.1]);
  const xi = (solution.waves[0].from + solution.waves[0].to) / 2;
  const [[n0, v0], [n1, v1]] = [-1e-5, 1e-5].map((d) => sample(solution, xi + d));
  expect((n1 * v1 - n0 * v0) / (n1 - n0)).toBeCloseTo(xi, 6);
});
