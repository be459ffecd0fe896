import { expect, test } from 'vitest';
import { TRIANGLE_DAMS } from './triangle-dams.ts';

const [planar, radial] = TRIANGLE_DAMS;
const integral = ({ area }, values) => values.reduce((sum, value, i) => sum + value * area[i], 0);

test.each(planar.methods)('$id keeps the water between walls, long after the waves meet them', ({ id }) => {
  const set = { domain: [0, 3, 0, 1], jump: 1.5, depths: [1, 0.01], irregular: 4 };
  const [start, end] = [0, 1.5].map((time) => planar.solve(id, [8, 4], { ...set, time }));
  expect(integral(end, end.depth)).toBeCloseTo(integral(start, start.depth), 12);
  expect(Math.min(...end.depth)).toBeGreaterThan(0.01);
});

test('the planar solution has the middle state of Stoker', () => {
  const { depth, discharge_x } = planar.exact([5, 1], 'points');
  expect(depth[2]).toBeCloseTo(0.331339, 6);
  expect(discharge_x[2] / depth[2]).toBeCloseTo(0.823657, 6);
});

test.each([
  [{ levels: [1, 2] }, /levels must be/],
  [{ levels: [0, 12] }, /could grow beyond/],
  [{ threshold: 2 }, /threshold must be/],
  [{ depths: [1, 0] }, /depths must/],
  [{ dt: -1 }, /dt must/],
])('refuses %j', (set, message) => {
  expect(() => radial.solve('adaptive', 32, set)).toThrow(message);
});

test.each(TRIANGLE_DAMS)('$id has no exact solution once a wave meets a wall', (model) => {
  expect(() => model.exact(4, 'points', { time: 1 })).toThrow(/meets a wall/);
});
