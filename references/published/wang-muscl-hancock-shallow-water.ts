// The tables of Wang, Tong, Yan and Chen (2021), misprints included.

/** L1 errors of the smooth flow. */
export const TABLE_1 = {
  cells: [25, 50, 100, 200, 400, 800],
  MUSCL: {
    depth: [3.72e-2, 1.11e-2, 3.1e-3, 8.77e-4, 2.24e-4, 5.55e-5],
    discharge: [1.7e-1, 8.89e-2, 2.97e-2, 7.3e-3, 1.8e-3, 4.44e-4],
  },
  'MUSCL-Hancock': {
    depth: [2.68e-2, 7.1e-3, 1.5e-3, 3.32e-4, 7.27e-5, 1.7e-5],
    discharge: [1.46e-1, 5.62e-2, 1.34e-2, 2.8e-3, 5.92e-4, 1.38e-4],
  },
} as const;

/** Cells, the times of MUSCL and of MUSCL-Hancock in no stated unit, and their ratio. */
export const TABLE_2 = [
  [25, 0.545, 0.542, 0.994],
  [50, 0.868, 0.783, 0.85],
  [100, 1.897, 0.738, 0.794],
  [200, 6.174, 4.453, 0.721],
  [400, 22.916, 15.444, 0.674],
  // biome-ignore lint/suspicious/noApproximativeNumericConstant: a printed ratio, not ln 2
  [800, 91.586, 63.496, 0.693],
  [1600, 359.74, 234.275, 0.676],
] as const;

/** The largest change of a lake at rest. */
export const TABLE_3 = {
  MUSCL: { depth: 1.11e-16, discharge: 2.34e-16 },
  'MUSCL-Hancock': { depth: 2.22e-16, discharge: 1.89e-16 },
} as const;
