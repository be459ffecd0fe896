import { expect, test } from 'vitest';
import { cartesianMesh } from '../../../harness/plane/mesh.ts';
import { InputError } from '../../../references/input-error.ts';
import { PLANE_LAWS } from '../../../references/plane/laws.ts';
import { behindIncidentShock, DOUBLE_MACH } from './double-mach.ts';
import { flowModel } from './flow.ts';
import { FORWARD_STEP } from './forward-step.ts';
import { FOUR_SHOCKS } from './quadrants.ts';

const { toConserved, toPrimitive } = PLANE_LAWS.euler;
const layOut = (flow, shape) => flow.layOut(flow.defaults, cartesianMesh(flow.defaults.domain, shape));
const sum = (values) => values.reduce((a, b) => a + b);

test('the state behind the Mach 10 shock is that of Woodward and Colella', () => {
  expect(behindIncidentShock(DOUBLE_MACH.defaults)).toEqual(
    [8, 4.125 * Math.sqrt(3), -4.125, 116.5].map((value) => expect.closeTo(value, 11)),
  );
});

test.each([
  [DOUBLE_MACH, 1.4 + (6.6 * (1 / 6 + 0.5 / Math.sqrt(3))) / 4],
  [FOUR_SHOCKS, (1.5 + 2 * 0.532 + 0.138) / 4],
])('the cells that a jump cuts hold their exact mass in $id', (flow, mean) => {
  const { initial } = layOut(flow, [13, 5]);
  expect(sum(Array.from({ length: 65 }, (_, n) => initial(n % 13, Math.floor(n / 13))[0])) / 65).toBeCloseTo(
    mean,
    13,
  );
});

test('the untreated tunnel gains the mass that the step holds back, and has no rows for solid cells', () => {
  // One step, in which the stencil carries nothing from the face of the step to either end.
  const { density, x } = flowModel(FORWARD_STEP).solve('whc4', 30, { time: 0.01, corner: 'untreated' });
  expect(x.length).toBe(300 - 24 * 2);
  expect(sum(density) / 100).toBeCloseTo(1.4 * (3 - 2.4 * 0.2) + 4.2 * 0.2 * 0.01, 12);
});

test('the corner takes the entropy and the enthalpy from upstream, and keeps its pressure and direction', () => {
  const q = toConserved([2, 1.2, 0.3, 3], { gamma: 1.4 }).map((value) => new Float64Array(300).fill(value));
  for (const [k, value] of toConserved([5, 0.2, 0.6, 9], { gamma: 1.4 }).entries()) q[k][35] = value;
  layOut(FORWARD_STEP, [30, 10]).amend(q);
  expect([...q[0].keys()].filter((n) => q[0][n] !== 2)).toEqual([35, 66, 67, 68, 69, 96, 97]);
  const [rho, u, v, p] = toPrimitive(
    q.map((field) => field[66]),
    { gamma: 1.4 },
  );
  expect([p, v / u, p / rho ** 1.4, (3.5 * p) / rho + (u * u + v * v) / 2]).toEqual(
    [3, 0.25, 9 / 5 ** 1.4, 6.5].map((value) => expect.closeTo(value, 12)),
  );
});

test.each([
  [FORWARD_STEP, 40, {}, /multiple of 15/],
  [FORWARD_STEP, 15, {}, /more cells/],
  [FORWARD_STEP, 30, { corner: 'round' }, /corner/],
  [DOUBLE_MACH, 16, { mach: 1 }, /above 1/],
  [DOUBLE_MACH, 16, { domain: [1, 4, 0, 1] }, /wall runs/],
  [FOUR_SHOCKS, 8, { northeast: [1, 0, 0, 0] }, /northeast=.* above 0/],
  [FOUR_SHOCKS, 8, { gamma: 1 }, /gamma/],
])('$id says what does not fit (%#)', (flow, cells, set, message) => {
  const solve = () => flowModel(flow).solve('whc4', cells, set);
  expect(solve).toThrow(InputError);
  expect(solve).toThrow(message);
});
