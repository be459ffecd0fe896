// A. Chertock, Structure Preserving Numerical Methods for Hyperbolic Systems of Conservation and Balance Laws.

/** Seconds for the stationary vortex, on a square of cells. */
export const CPU_TIMES = [
  { cells: 40, epsilon: 1, split: 0.18, explicit: 0.16 },
  { cells: 40, epsilon: 0.1, split: 0.06, explicit: 1.25 },
  { cells: 40, epsilon: 0.01, split: 0.03, explicit: 10.53 },
  { cells: 80, epsilon: 1, split: 1.57, explicit: 1.32 },
  { cells: 80, epsilon: 0.1, split: 0.29, explicit: 4.73 },
  { cells: 80, epsilon: 0.01, split: 0.18, explicit: 47.0 },
  { cells: 200, epsilon: 1, split: 24.11, explicit: 21.36 },
  { cells: 200, epsilon: 0.1, split: 5.36, explicit: 163.36 },
  { cells: 200, epsilon: 0.01, split: 3.37, explicit: 804.15 },
] as const;

/** (h - 1)/ε² of the stationary vortex as printed, branch by branch from the centre outwards. */
export const PRINTED_DEPTH: readonly ((r: number, epsilon: number) => number)[] = [
  (r, e) => (5 / 2) * (1 + 5 * e ** 2) * r ** 2,
  (r, e) =>
    (1 + 5 * e ** 2) / 10 +
    2 * r -
    1 / 2 -
    (5 / 2) * r ** 2 +
    e ** 2 * (4 * Math.log(5 * r) + 7 / 2 - 20 * r + (25 / 2) * r ** 2),
  (_, e) => (1 - 10 * e + 4 * e ** 2 * Math.LN2) / 5,
];
