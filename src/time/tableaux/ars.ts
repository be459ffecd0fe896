// The IMEX pairs of Ascher, Ruuth and Spiteri (1997), as printed by Hu and Shu (2023), section 7.2.
import type { Tableau } from '../tableau.ts';

/** Forward and backward Euler. */
export const ars111: Tableau = {
  name: 'ars111',
  order: 1,
  explicit: { a: [[], [1]], b: [1, 0] },
  implicit: { a: [[0], [0, 1]], b: [0, 1] },
};

const gamma = 1 - Math.SQRT1_2;
const delta = 1 - 1 / (2 * gamma);

export const ars222: Tableau = {
  name: 'ars222',
  order: 2,
  explicit: { a: [[], [gamma], [delta, 1 - delta]], b: [delta, 1 - delta, 0] },
  implicit: { a: [[0], [0, gamma], [0, 1 - gamma, gamma]], b: [0, 1 - gamma, gamma] },
};

export const ars443: Tableau = {
  name: 'ars443',
  order: 3,
  explicit: {
    a: [[], [1 / 2], [11 / 18, 1 / 18], [5 / 6, -5 / 6, 1 / 2], [1 / 4, 7 / 4, 3 / 4, -7 / 4]],
    b: [1 / 4, 7 / 4, 3 / 4, -7 / 4, 0],
  },
  implicit: {
    a: [[0], [0, 1 / 2], [0, 1 / 6, 1 / 2], [0, -1 / 2, 1 / 2, 1 / 2], [0, 3 / 2, -3 / 2, 1 / 2, 1 / 2]],
    b: [0, 3 / 2, -3 / 2, 1 / 2, 1 / 2],
  },
};

const g = (3 + Math.sqrt(3)) / 6;

/** Section 2.4 of Ascher, Ruuth and Spiteri. It is not stiffly accurate, and damps a stiff mode by only √3 - 1 a step. */
export const ars233: Tableau = {
  name: 'ars233',
  order: 3,
  explicit: { a: [[], [g], [g - 1, 2 - 2 * g]], b: [0, 1 / 2, 1 / 2] },
  implicit: { a: [[0], [0, g], [0, 1 - 2 * g, g]], b: [0, 1 / 2, 1 / 2] },
};
