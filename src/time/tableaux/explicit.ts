import type { Tableau } from '../tableau.ts';

export const forwardEuler: Tableau = { name: 'euler', order: 1, explicit: { a: [[]], b: [1] } };

/** Heun's method, the optimal two-stage strong-stability-preserving one (Shu and Osher 1988). */
export const ssprk2: Tableau = { name: 'ssprk2', order: 2, explicit: { a: [[], [1]], b: [1 / 2, 1 / 2] } };

/** Shu and Osher 1988. */
export const ssprk3: Tableau = {
  name: 'ssprk3',
  order: 3,
  explicit: { a: [[], [1], [1 / 4, 1 / 4]], b: [1 / 6, 1 / 6, 2 / 3] },
};

/** The classical method of Kutta (1901). */
export const rk4: Tableau = {
  name: 'rk4',
  order: 4,
  explicit: { a: [[], [1 / 2], [0, 1 / 2], [0, 0, 1]], b: [1 / 6, 1 / 3, 1 / 3, 1 / 6] },
};
