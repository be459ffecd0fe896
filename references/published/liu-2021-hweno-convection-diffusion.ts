// Table 1 of Liu and Liu, their diffusion formulas as printed, and values of an independent solution of Example 3.3.

export const CELLS: readonly number[] = [10, 20, 40, 80, 160, 320];

/** Means over the cells. The orders start at the second grid. */
export const TABLE_1 = {
  l1: {
    errors: [0.0054, 1.51e-4, 3.88e-6, 1.1e-7, 3.3e-9, 1.01e-10],
    orders: [5.16, 5.27, 5.14, 5.06, 5.03],
  },
  l2: {
    errors: [0.0064, 1.76e-4, 4.5e-6, 1.26e-7, 3.71e-9, 1.13e-10],
    orders: [5.19, 5.28, 5.16, 5.08, 5.04],
  },
  linf: {
    errors: [0.0109, 2.76e-4, 7.52e-6, 2.17e-7, 6.45e-9, 1.81e-10],
    orders: [5.3, 5.2, 5.11, 5.08, 5.15],
  },
} as const;

/** Δx² a_i and Δx b_i, as weights on u in the cells i - 1, i and i + 1, then on Δx v in i - 1 and i + 1. */
export const DIFFUSION = {
  a: [5 / 4, -1, -1 / 4, 1 / 2, 1],
  b: [3 / 16, -3 / 2, 21 / 16, 1 / 16, -3 / 16],
} as const;

/** Independent: a second-order central scheme on 3200 cells, at t = 0.2. */
export const BUCKLEY_LEVERETT = {
  mass: 0.367,
  /** Where u = 1/4. */
  front: 0.475,
  points: [
    [0.1, 0.881],
    [0.2, 0.8],
    [0.3, 0.73],
    [0.4, 0.659],
  ],
} as const;
