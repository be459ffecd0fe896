import type { Tableau } from '../tableau.ts';

const gamma = 1 - Math.SQRT1_2;

/** SSP2(2,2,2) of Pareschi and Russo (2005). It is not stiffly accurate, so a stiff variable falls to first order. */
export const ssp222: Tableau = {
  name: 'ssp222',
  order: 2,
  explicit: { a: [[], [1]], b: [1 / 2, 1 / 2] },
  implicit: { a: [[gamma], [1 - 2 * gamma, gamma]], b: [1 / 2, 1 / 2] },
};
