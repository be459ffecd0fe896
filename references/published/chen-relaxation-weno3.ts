// Chen and Shi print settings and figures, and no table. The results here are those of an independent
// implementation of their schemes, with SSP3(4,3,3) in time.

export const SOD = {
  a: [1, 1.68, 5.045],
  time: 0.1644,
  cells: 200,
  /** Independent: L1 errors of density, velocity and pressure, by the number of cells. */
  errors: {
    200: { RW3: [3.96e-3, 7.4e-3, 3.47e-3], RCW3: [3.87e-3, 7.31e-3, 3.41e-3] },
    400: { RW3: [2.35e-3, 3.99e-3, 1.82e-3], RCW3: [2.3e-3, 3.95e-3, 1.79e-3] },
  },
} as const;

/** Independent: L1 orders from 320 to 640 cells with linear weights, by the source's quadrature. */
export const SMOOTH_ORDERS = {
  flat: { advection: 2, burgers: 2.11 },
  mean: { advection: 3, burgers: 1.84 },
  simpson: { advection: 3, burgers: 3.01 },
} as const;

export const BLAST = {
  a: [32.56, 169, 411.8397],
  cells: 400,
  /** With the first of three figures. Independent: the peak density of RW3 with the printed a, and its place. */
  times: [
    { time: 0.01, figure: 4, peak: 5.91, at: 0.329 },
    { time: 0.03, figure: 7, peak: 19.8, at: 0.704 },
    { time: 0.038, figure: 10, peak: 5.21, at: 0.759 },
  ],
  /** Independent: the peak density at t = 0.038 with √a = 65. */
  safePeak: 4.67,
  /** Independent: with the printed a. */
  fates: [
    ['RW3', 'ssp433', 'runs'],
    ['RW3, repaired', 'ssp433', 'runs'],
    ['RW3, f(ū)', 'ssp433', 'breaks down'],
    ['RW3', 'ars233', 'breaks down'],
    ['RCW3', 'ssp433', 'breaks down'],
    ['RCW3', 'ars233', 'breaks down'],
  ],
} as const;
