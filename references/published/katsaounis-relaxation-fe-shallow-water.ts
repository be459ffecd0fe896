// Katsaounis and Makridakis print settings and figures, and no table. The results here are those of an independent
// implementation of their schemes, on 100 linear elements between walls at Courant number 1/2, with g = 9.81.

/** Section 4.1. The elements and the time are not printed. */
export const REST = { length: 20, level: 2, epsilon: 5e-4, c: 5, elements: 100, time: 20 } as const;

/** Independent: the largest errors of the level and of Q over space and time, by ε. */
export const REST_ERRORS = [
  { epsilon: 5e-4, direct: [6.4e-4, 4.0e-3], integrated: [5.6e-4, 4.0e-3] },
  { epsilon: 5e-5, direct: [1.4e-4, 4.7e-4], integrated: [5.9e-5, 4.1e-4] },
  { epsilon: 1e-12, direct: [1.1e-4, 2.5e-4], integrated: [1.2e-12, 8.2e-12] },
] as const;

/** Section 4.2. */
export const DAM = {
  length: 2000,
  depths: [1, 0.5],
  epsilon: 5e-4,
  c: 45,
  elements: 100,
  time: 200,
} as const;

/** Section 3.3: the range of κ/ε near a shock that is said to prevent oscillations. */
export const GAMMA = [1e2, 1e3] as const;

/** Independent: the L1 error of h in m², its total variation and its minimum. */
export const DAM_RESULTS = {
  uniform: { error: 21.7, variation: 2.71, least: 0.477 },
  interpolation: { error: 15.1, variation: 0.5001, least: 0.5 },
  projection: { error: 3.8, variation: 0.588, least: 0.481 },
} as const;
