// Wang and Liu (2026), as printed. What is marked independent comes from a separate implementation of their scheme.

/** Processor time for the smooth wave, with no unit and no grid. */
export const TABLE_1 = {
  LF: 61.7051,
  LLF: 61.9344,
  HLL: 62.9382,
  HLLC: 67.0252,
  FORCE: 66.5397,
  FLIC: 67.2668,
} as const;

export const TABLE_2_CELLS: readonly number[] = [10, 20, 40, 80, 160, 320];

/** Errors of density. The orders start at the second grid, and LLF has no rows. */
export const TABLE_2 = {
  LF: {
    l1: [5.42e-3, 2.37e-4, 7.11e-6, 2.18e-7, 6.69e-9, 2.0e-10],
    linf: [7.82e-3, 3.71e-4, 1.31e-5, 4.09e-7, 1.22e-8, 3.42e-10],
    l1Order: [4.52, 5.06, 5.03, 5.02, 5.06],
  },
  HLL: {
    l1: [3.06e-3, 1.17e-4, 3.48e-6, 1.07e-7, 3.3e-9, 9.89e-11],
    linf: [4.25e-3, 2.11e-4, 6.87e-6, 2.18e-7, 6.47e-9, 1.82e-10],
    l1Order: [4.71, 5.07, 5.02, 5.02, 5.06],
  },
  HLLC: {
    l1: [2.73e-3, 1.0e-4, 2.95e-6, 9.08e-8, 2.8e-9, 8.41e-11],
    linf: [3.89e-3, 1.78e-4, 5.48e-6, 1.71e-7, 5.01e-9, 1.43e-10],
    l1Order: [4.77, 5.08, 5.02, 5.02, 5.06],
  },
  FORCE: {
    l1: [1.92e-3, 5.86e-5, 1.69e-6, 5.17e-8, 1.59e-9, 4.8e-11],
    linf: [2.99e-3, 1.13e-4, 3.44e-6, 9.99e-8, 2.84e-9, 8.11e-11],
    l1Order: [5.03, 5.12, 5.03, 5.02, 5.05],
  },
  FLIC: {
    l1: [1.81e-3, 3.86e-5, 6.72e-7, 1.61e-8, 4.59e-10, 1.38e-11],
    linf: [2.7e-3, 9.56e-5, 2.57e-6, 8.4e-8, 2.65e-9, 9.17e-11],
    l1Order: [5.55, 5.84, 5.38, 5.13, 5.06],
  },
} as const;

/** The lines of (16) for the half that moves east, as weights on (f₋₁, f₀, f₁, h₋₁, h₀, h₁). */
export const EQUATION_16 = {
  f2: [5 / 4, -1, -1 / 4, 1 / 2, 0, 1],
  f4: [-12, 24, -12, -6, 0, 6],
  H2: [39, -48, 9, 21, 12, -3].map((weight) => weight / 4),
  H4: [90, 0, -90, 30, 120, 30],
} as const;

/** The line for the second derivative of h in the half that moves west. */
export const EQUATION_16_WEST_H2 = [-9, 48, -39, -3, 12, 21].map((weight) => weight / 4);

export const LAX = {
  cells: 200,
  /** Independent: the mean error of density. */
  errors: { LF: 0.0094, LLF: 0.0094, HLL: 0.0084, HLLC: 0.0084, FORCE: 0.0092, FLIC: 0.0087 },
} as const;

/** Independent: where the shock stands at the end. */
export const SHU_OSHER = { cells: 300, shock: 2.39 } as const;

/** Independent: the place of the peak density, on 2400 cells. */
export const BLAST = { cells: 400, peakAt: 0.78 } as const;
