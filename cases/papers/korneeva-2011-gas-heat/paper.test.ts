import { expect, test } from 'vitest';
import { FIGURE_3_2 } from '../../../references/published/korneeva-2011-gas-heat.ts';
import { corpusCsv, hasCorpus } from '../../../testing/needs.ts';
import { GAS_BOXES } from '../../models/gas-box/index.ts';
import { korneeva2011GasHeat as paper } from './index.ts';

const [vented, heated, glazed] = GAS_BOXES;

test.skipIf(!hasCorpus())('the window of Figure 3.2 is typed as printed', () => {
  const rows = corpusCsv('papers', paper.id, 'tables', 'figure-3-2.csv');
  expect(Object.fromEntries(rows.map(({ quantity, value }) => [quantity, Number(value)]))).toMatchObject(
    FIGURE_3_2,
  );
});

test('every scheme keeps its budgets', async () => {
  const finding = await paper.checks.find(({ id }) => id.endsWith('every-scheme')).run({ seed: 0 });
  expect(finding.verdict, finding.message).toBe('pass');
});

test('openings that cut cells pass their whole volume, downward too', () => {
  const set = { time: 0.01, inlet: [0.1, 0.6], speeds: [0, -1], outlet: [0.3, 0.5] };
  const { density } = vented.solve('large-particles', 7, set);
  const gained = (density.reduce((a, b) => a + b) * 4) / 49 - 4;
  expect(gained / (0.2 * 0.01 * (290 / 300))).toBeCloseTo(1, 2);
});

test("the solver's own step stays within the viscosity limit", () => {
  const { velocity_x } = heated.solve('large-particles', 8, {
    time: 0.2,
    dt: 0,
    viscosity: 2,
    sides: [290, 290],
  });
  expect(Math.max(...velocity_x.map(Math.abs))).toBeLessThan(1e-8);
});

test.each([
  [vented, { inlet: [1, 3] }, /inlet must be/],
  [heated, { viscosity: -1 }, /viscosity must be/],
  [heated, { dt: 0.1 }, /dt=0/],
  [glazed, { layers: 2.5 }, /whole number/],
])('bad settings are refused (%#)', (model, set, message) => {
  expect(() => model.solve('large-particles', 8, set)).toThrow(message);
});
