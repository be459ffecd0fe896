// The pairs (3.4) and (3.5) of Arvanitis, Katsaounis and Makridakis (2001).
import type { Tableau } from '../tableau.ts';
import { ssprk2, ssprk3 } from './explicit.ts';

/** Heun's method with the trapezoidal rule. It is A-stable, but leaves a very stiff mode undamped. */
export const trapezoidal2: Tableau = {
  ...ssprk2,
  name: 'rk2',
  implicit: { a: [[0], [1 / 2, 1 / 2]], b: [1 / 2, 1 / 2] },
};

/** Shu and Osher's method with trapezoidal stages. A decay in the time ε grows unless dt/ε ≤ (3 + √57)/2 = 5.27. */
export const trapezoidal3: Tableau = {
  ...ssprk3,
  name: 'rk3',
  implicit: { a: [[0], [1 / 2, 1 / 2], [1 / 4, 0, 1 / 4]], b: [1 / 6, 1 / 6, 2 / 3] },
};
