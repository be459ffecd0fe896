// Hu, Chen and Feng print settings and figures, and no table. The results here are those of an independent
// implementation of their schemes. Its errors are ∫|u - exact| dx, not divided by the length of the domain.

export const COURANT = 0.475;

export const SCALAR_CELLS = [80, 320, 1280] as const;

/** `ratio` is Δt/Δx, where it is given. `interval` is SDW3 on 80 cells, with speeds over the interval between the faces. */
export const SCALAR = {
  'nonconvex-1': {
    ratio: 0.3,
    errors: { SDW3: [4.87e-2, 1.18e-2, 3.95e-3], SDCW3: [4.89e-2, 1.18e-2, 3.94e-3] },
    interval: 5.43e-2,
  },
  'nonconvex-2': {
    ratio: undefined,
    errors: { SDW3: [3.56e-2, 8.89e-3, 2.21e-3], SDCW3: [3.59e-2, 8.98e-3, 2.24e-3] },
    interval: 7.54e-2,
  },
  'buckley-leverett': {
    ratio: 0.3,
    errors: { SDW3: [1.65e-2, 4.34e-3, 1.61e-3], SDCW3: [1.65e-2, 4.27e-3, 1.59e-3] },
    interval: 1.65e-2,
  },
} as const;

/** The printed speeds with constant states: the error of nonconvex-1 on every grid, and the least saturation. */
export const FIRST_ORDER = { error: 2, undershoot: -0.14 } as const;

export const LAX = {
  /** As printed: density, momentum and energy. */
  left: [0.445, 0.311, 8.928],
  right: [0.5, 0, 1.4275],
  time: 0.16,
  peak: 1.305,
  /** Of density, velocity and pressure, by the number of cells. */
  errors: {
    200: { SDW3: [1.45e-2, 1.07e-2, 1.16e-2], SDCW3: [1.41e-2, 1.06e-2, 1.14e-2] },
    400: { SDW3: [8.0e-3, 5.02e-3, 5.11e-3], SDCW3: [7.69e-3, 4.98e-3, 5.05e-3] },
  },
} as const;

/** The peak density and its place are with flat cells wherever a face value is not admissible. */
export const BLAST = {
  cells: 400,
  breakdown: 0.027,
  early: { time: 0.01, figure: 7, peak: { SDW3: 5.9, SDCW3: 5.91 }, at: 0.326 },
  late: { time: 0.038, figure: 8, peak: { SDW3: 5.02, SDCW3: 5.02 }, at: 0.654 },
} as const;

/** Orders in L1 between the grids, for sin 2πx carried through one period. */
export const SMOOTH = {
  cells: [40, 80, 160, 320, 640, 1280],
  orders: { SDW3: [2.03, 2.3, 2.97, 3.86, 4.11], SDCW3: [2.05, 2.46, 3.35, 4.06, 4.14] },
} as const;
