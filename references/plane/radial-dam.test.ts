import { expect, test } from 'vitest';
import { shallowWaterRiemann } from '../exact/riemann/shallow-water.ts';
import { sample } from '../exact/riemann/waves.ts';
import { collapse, frontOf, ringDistance, ringsField } from './radial-dam.ts';

const dam = { gravity: 3.7, radius: 0.5, inside: 1, outside: 0.4 };

test('a very wide dam breaks like a straight one', () => {
  const { at } = ringsField(collapse({ ...dam, radius: 400 }, 0.1, 400_000), [0, 0]);
  const straight = shallowWaterRiemann([1, 0], [0.4, 0], dam.gravity);
  for (const xi of [-2.5, -1.5, 0, 1.5, 2.2]) {
    const [h, u] = sample(straight, xi);
    expect(at(0, 400 + 0.1 * xi)).toEqual([expect.closeTo(h, 2), 0, expect.closeTo(h * u, 2)]);
  }
});

test('solves the radial equations in the fan and behind the shock, and meets the jump conditions', () => {
  const d = 0.004;
  const runs = [0.15 - d, 0.15, 0.15 + d].map((t) => collapse(dam, t, 1000));
  const [before, now, after] = runs.map((rings) => (r) => ringsField(rings, [0, 0]).at(r, 0));
  const flux = ([h, q]) => [q, (q * q) / h + (dam.gravity * h * h) / 2];
  for (const r of [0.28, 0.55, 0.68]) {
    const [h, q] = now(r);
    for (const [k, spreading] of [q / r, (q * q) / (h * r)].entries()) {
      const change = after(r)[k] - before(r)[k] + flux(now(r + d))[k] - flux(now(r - d))[k];
      expect(Math.abs(change / (2 * d) + spreading)).toBeLessThan(0.03 * spreading);
    }
  }
  const [h, q] = now(frontOf(runs[1], dam) - 0.004);
  expect((q * q) / (h - dam.outside) / (flux([h, q])[1] - flux([dam.outside, 0])[1])).toBeCloseTo(1, 2);
});

test.each([0.15, 0.6])('at t = %d, twice the distance from a coarser run bounds the error', (time) => {
  const [coarse, fine, finest] = [100, 200, 1000].map((rings) => collapse(dam, time, rings));
  expect(ringDistance(finest, fine)).toBeLessThan(2 * ringDistance(fine, coarse));
  expect(ringDistance(finest, fine)).toBeLessThan(0.6 * ringDistance(finest, coarse));
});
