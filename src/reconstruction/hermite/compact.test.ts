import { expect, test } from 'vitest';
import { euler } from '../../equations/euler.ts';
import { advection } from '../../equations/scalar.ts';
import { hybrid, limitedSlope, weighted } from './blend.ts';
import { compactFit, compactPass, newFaceSide, reachOf } from './compact.ts';

/** Both sides of the one face of a line that is just long enough, at x = 0. */
function atFace(reconstruction, law, h, average, gradient) {
  const reach = reachOf(reconstruction);
  const line = (of) =>
    Array.from({ length: law.size }, (_, n) =>
      Float64Array.from({ length: 2 * reach }, (_, i) => of((i - reach) * h, (i - reach + 1) * h, n)),
    );
  const sides = [0, 1].map(() => newFaceSide(law.size, 2 * reach));
  compactPass(reconstruction, law, h, 2 * reach)(line(average), line(gradient), ...sides, reach, reach + 1);
  return sides.map(({ q, qx, qxx }) => [q, qx, qxx].flatMap((part) => part.map((u) => u[reach])));
}

const STENCILS = [1, 2, 3, 4].flatMap((k) => Array.from({ length: k }, (_, r) => ({ k, r })));

test.each(STENCILS)('stencil ($k, $r) is exact up to degree 2k - 1', (stencil) => {
  const [n, h] = [2 * stencil.k - 1, 0.25];
  const average = (a, b) => ((1 + b) ** (n + 1) - (1 + a) ** (n + 1)) / ((n + 1) * h);
  for (const side of atFace(stencil, advection(1), h, average, (a, b) => (1 + b) ** n - (1 + a) ** n))
    for (const [d, exact] of [1, n, n * (n - 1)].entries()) expect(side[d]).toBeCloseTo(exact, 9);
});

test('a stencil must hold its own cell', () => {
  expect(() => compactFit({ k: 2, r: 2 })).toThrow('0 ≤ r < k');
});

test.each(['conserved', 'characteristic'])('blends in %s variables keep a jump flat', (variables) => {
  const states = [
    [1, 0.3, 2.5],
    [0.125, -0.1, 0.25],
  ];
  for (const blend of [weighted(2), hybrid(50)]) {
    const average = (a, _, n) => states[a < 0 ? 0 : 1][n];
    const sides = atFace({ k: 2, r: 0, blend, variables }, euler(1.4), 1e-3, average, () => 0);
    for (const [s, side] of sides.entries())
      for (const n of [0, 1, 2]) expect(side[n]).toBeCloseTo(states[s][n], 8);
  }
});

test('the slope is the least of three, or 0 if they differ in sign', () => {
  expect([limitedSlope(1, 1.5, 2), limitedSlope(1, 3, 2), limitedSlope(-2, -3, -1)]).toEqual([
    1.5, 1.9, -1.9,
  ]);
  expect([limitedSlope(-1, 1, 1), limitedSlope(1, -1, 1), limitedSlope(1, 1, -1)]).toEqual([0, 0, 0]);
});

test('the weighted share is ω/γ of (3-66) and (3-67)', () => {
  const [line, polynomial] = [0.1 * (1 + 2 ** 3), 0.9 * (1 + (2 / 3) ** 3)];
  expect(weighted(3)(1, 3)).toBeCloseTo(polynomial / (line + polynomial) / 0.9, 14);
});
