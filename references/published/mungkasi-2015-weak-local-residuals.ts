// Mungkasi and Roberts (2015) print no table of results, only set-ups and figures.

/** Section 4.1. The figures show residuals of this order. */
export const LAKE = { cells: 800, residual: 1e-15 } as const;

/** Section 4.2. The place of the shock is exact, for g = 9.81. */
export const DAM_BREAK = { cells: 800, shock: 1687.08, mass: 12500 } as const;

/** Section 4.3. The place of the shock and the fastest wave, just before it, are exact for this discharge. */
export const BUMP = {
  cells: 400,
  time: 100,
  domain: [0, 25],
  depths: { inflow: 0.42, outflow: 0.33 },
  discharge: 0.18,
  shock: 11.6656,
  fastest: 3.233,
} as const;

/** Not the paper's: the largest residuals of a separate implementation, as CK_H, CK_UH, KKP_H, KKP_UH. */
export const INDEPENDENT = {
  noShoreRule: [1.4e-15, 1.1, 7e-16, 0.57],
  naive: [1.4e-15, 3.3, 7e-16, 0.85],
  damBreak: [3.3e-2, 0.41, 2.8e-2, 0.3],
  bump: [3.6e-4, 3.3e-4, 1.8e-4, 1e-4],
} as const;
