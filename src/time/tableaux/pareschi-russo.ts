import type { Tableau } from '../tableau.ts';

const gamma = 1 - Math.SQRT1_2;

/** SSP2(2,2,2) of Pareschi and Russo (2005). It is not stiffly accurate, so a stiff variable falls to first order. */
export const ssp222: Tableau = {
  name: 'ssp222',
  order: 2,
  explicit: { a: [[], [1]], b: [1 / 2, 1 / 2] },
  implicit: { a: [[gamma], [1 - 2 * gamma, gamma]], b: [1 / 2, 1 / 2] },
};

const alpha = 0.24169426078821;
const beta = 0.06042356519705;
const eta = 0.1291528696059;

/** SSP3(4,3,3) of Pareschi and Russo (2005), to their 14 decimals. Its explicit part is SSPRK3, after an idle stage. */
export const ssp433: Tableau = {
  name: 'ssp433',
  order: 3,
  explicit: { a: [[], [0], [0, 1], [0, 1 / 4, 1 / 4]], b: [0, 1 / 6, 1 / 6, 2 / 3] },
  implicit: {
    a: [[alpha], [-alpha, alpha], [0, 1 - alpha, alpha], [beta, eta, 1 / 2 - beta - eta - alpha, alpha]],
    b: [0, 1 / 6, 1 / 6, 2 / 3],
  },
};
