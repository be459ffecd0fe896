import { expect, test } from 'vitest';
import { shallowWater } from '../equations/shallow-water.ts';
import { GHOSTS } from './boundary.ts';
import { fillBedEnds, fillEnds } from './ends.ts';

const [CELLS, G] = [6, 9.81];

/** The first ghost past each end of a uniform stream. */
function ghosts(state, ends) {
  const q = state.map((value) => new Float64Array(CELLS + 2 * GHOSTS).fill(value, GHOSTS, GHOSTS + CELLS));
  fillEnds(q, ends, shallowWater(G), 0);
  return [GHOSTS - 1, GHOSTS + CELLS].map((i) => q.map((u) => u[i]));
}

test('each end has its own condition', () => {
  expect(ghosts([2, 1], ['wall', 'outflow']).flat()).toEqual([2, -1, 2, 1]);
});

test('subcritical ends impose one value, and keep the invariant that leaves', () => {
  const [west, east] = ghosts([2, 1], [{ discharge: 1.5 }, { depth: 1.8 }]);
  const invariant = ([h, q], sign) => q / h + 2 * sign * Math.sqrt(G * h);
  expect([west[1], east[0]]).toEqual([1.5, 1.8]);
  expect(invariant(west, -1)).toBeCloseTo(invariant([2, 1], -1), 12);
  expect(invariant(east, 1)).toBeCloseTo(invariant([2, 1], 1), 12);
});

test('a supercritical stream takes both values at its inlet, and none at its outlet', () => {
  expect(ghosts([0.5, 4], [{ discharge: 3, depth: 0.4 }, { depth: 2 }]).flat()).toEqual([0.4, 3, 0.5, 4]);
});

test('water enters a dry channel at the critical depth', () => {
  const [[depth]] = ghosts([0, 0], [{ discharge: 2 }, 'wall']);
  expect(depth).toBeCloseTo(Math.cbrt(4 / G), 12);
});

test('the bed keeps its slope past a channel end, and is mirrored at a wall', () => {
  const z = Float64Array.from({ length: CELLS + 2 * GHOSTS }, (_, i) => i - GHOSTS).fill(0, 0, GHOSTS);
  fillBedEnds(z, [{ discharge: 1 }, 'wall']);
  expect([...z.slice(GHOSTS - 2, GHOSTS + CELLS + 2)]).toEqual([-2, -1, 0, 1, 2, 3, 4, 5, 5, 4]);
});
