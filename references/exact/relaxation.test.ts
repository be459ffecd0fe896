import { expect, test } from 'vitest';
import { propagate } from './relaxation.ts';

const mode = { k: 2, u: [1, 0.3], v: [-0.2, 0.5] };
const close = (a, b, digits) =>
  expect([...a.u, ...a.v]).toEqual([...b.u, ...b.v].map((value) => expect.closeTo(value, digits)));

test.each([1e-300, 1e-12, 1e-3, 0.25, 1, 1e9])(
  'starts from the data, and two steps are one, at epsilon %d',
  (epsilon) => {
    close(propagate(mode, epsilon, 0.6, 0), mode, 14);
    close(
      propagate(propagate(mode, epsilon, 0.6, 0.3), epsilon, 0.6, 0.4),
      propagate(mode, epsilon, 0.6, 0.7),
      13,
    );
  },
);

test('tends to the limit equation', () => {
  const [c, s] = [Math.cos(1.2), Math.sin(1.2)];
  const u = [c + 0.3 * s, 0.3 * c - s];
  close(propagate(mode, 1e-14, 0.6, 1), { u, v: u.map((part) => 0.6 * part) }, 12);
});

test('is continuous where its two rates meet', () => {
  close(propagate(mode, 0.25, 0, 1), propagate(mode, 0.25 + 1e-12, 0, 1), 10);
});
