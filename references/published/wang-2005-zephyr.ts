// R. Wang, R. J. Spiteri and R. Tuv, A study of the numerical schemes in Zephyr (2005): the tables as printed,
// misprints included.

export type SpaceOrder = 1 | 2;

/** The number of stages; or 2M, the midpoint rule; or 2T, Heun's method. */
export type Method = '1' | '2' | '4' | '6' | '2M' | '2T';

/** Table 1 and section 5.1: the factor on the step. */
export const SIGMA: Readonly<Record<SpaceOrder, Record<Method, number>>> = {
  1: { 1: 1, 2: 1, 4: 2, 6: 3, '2M': 1, '2T': 1 },
  2: { 1: 1, 2: 0.4693, 4: 0.9214, 6: 3, '2M': 1, '2T': 1 },
};

/** The relative L2 errors, and the CPU seconds, of a run at θ times the default step. */
export type Row = readonly [
  theta: number,
  pressure: number,
  density: number,
  velocity: number,
  seconds: number,
];

export interface ErrorTable {
  readonly number: number;
  readonly problem: 1 | 2;
  readonly cells: number;
  readonly r: SpaceOrder;
  readonly m: Method;
  readonly rows: readonly Row[];
  /** The θ that are printed as unstable. */
  readonly unstable: readonly number[];
}

// biome-ignore format: a table reads best with its rows side by side
export const TABLES: readonly ErrorTable[] = [
  { number: 2, problem: 1, cells: 400, r: 1, m: '1', unstable: [4, 8], rows: [
    [0.5, 1.88e-2, 1.82e-2, 1.16e-1, 10.67], [1, 1.81e-2, 1.76e-2, 1.14e-1, 5.35],
    [2, 1.65e-2, 1.58e-2, 1.01e-1, 2.91],
  ] },
  { number: 3, problem: 1, cells: 400, r: 1, m: '2', unstable: [8], rows: [
    [0.5, 1.90e-2, 1.85e-2, 1.16e-1, 20.41], [1, 1.84e-2, 1.82e-2, 1.13e-1, 10.68],
    [2, 1.76e-2, 1.75e-2, 1.17e-1, 5.59], [4, 1.56e-2, 1.60e-2, 1.02e-1, 3.11],
  ] },
  { number: 4, problem: 1, cells: 400, r: 1, m: '4', unstable: [8], rows: [
    [0.5, 1.86e-2, 1.84e-2, 1.15e-1, 19.61], [1, 1.78e-2, 1.78e-2, 1.19e-1, 10.50],
    [2, 1.67e-2, 1.69e-2, 1.28e-1, 5.54], [4, 1.59e-2, 1.60e-2, 1.42e-1, 3.73],
  ] },
  { number: 5, problem: 1, cells: 400, r: 1, m: '6', unstable: [8], rows: [
    [0.5, 1.83e-2, 1.82e-2, 1.16e-1, 19.51], [1, 1.68e-2, 1.73e-2, 1.10e-1, 10.46],
    [2, 1.46e-2, 1.61e-2, 8.57e-2, 6.27], [4, 1.98e-2, 1.66e-2, 2.16e-1, 4.24],
  ] },
  { number: 6, problem: 1, cells: 400, r: 2, m: '1', unstable: [4, 8], rows: [
    [0.5, 6.08e-3, 6.63e-3, 9.40e-2, 19.54], [1, 5.16e-3, 5.08e-3, 9.25e-2, 9.96],
    [2, 6.33e-3, 4.82e-3, 1.13e-1, 5.32],
  ] },
  { number: 7, problem: 1, cells: 400, r: 2, m: '2', unstable: [8], rows: [
    [0.5, 6.74e-3, 8.01e-3, 9.25e-2, 71.81], [1, 6.46e-3, 7.78e-3, 9.28e-2, 36.67],
    [2, 5.93e-3, 7.37e-3, 9.28e-2, 18.66], [4, 4.95e-3, 6.66e-3, 8.95e-2, 9.80],
  ] },
  { number: 8, problem: 1, cells: 400, r: 2, m: '4', unstable: [], rows: [
    [0.5, 6.62e-3, 7.99e-3, 9.45e-2, 64.81], [1, 6.30e-3, 7.81e-3, 9.78e-2, 33.05],
    [2, 6.37e-3, 7.64e-3, 1.11e-1, 17.28], [4, 6.37e-3, 7.78e-3, 1.04e-1, 10.04],
    [8, 1.08e-2, 1.18e-2, 1.35e-1, 5.80],
  ] },
  { number: 9, problem: 1, cells: 400, r: 2, m: '6', unstable: [8], rows: [
    [0.5, 6.22e-3, 7.26e-3, 1.07e-1, 29.57], [1, 4.95e-3, 6.76e-3, 8.33e-2, 16.88],
    [2, 9.31e-3, 9.26e-3, 1.13e-1, 9.71], [4, 2.85e-2, 1.95e-2, 2.24e-1, 6.44],
  ] },
  { number: 10, problem: 1, cells: 2000, r: 1, m: '1', unstable: [4, 8], rows: [
    [0.5, 6.97e-3, 8.27e-3, 6.47e-2, 274.51], [1, 6.65e-3, 7.81e-3, 6.56e-2, 157.55],
    [2, 6.04e-3, 6.72e-3, 5.94e-2, 73.38],
  ] },
  { number: 11, problem: 1, cells: 2000, r: 1, m: '2', unstable: [8], rows: [
    [0.5, 7.05e-3, 8.51e-3, 6.44e-2, 539.12], [1, 6.90e-3, 8.33e-3, 6.62e-2, 306.95],
    [2, 6.51e-3, 7.93e-3, 6.53e-2, 140.47], [4, 5.54e-3, 7.14e-3, 5.41e-2, 74.05],
  ] },
  { number: 12, problem: 1, cells: 2000, r: 1, m: '4', unstable: [8], rows: [
    [0.5, 6.96e-3, 8.45e-3, 6.65e-2, 492.79], [1, 6.60e-3, 8.21e-3, 6.59e-2, 282.55],
    [2, 5.98e-3, 7.72e-3, 6.50e-2, 130.88], [4, 5.98e-3, 7.20e-3, 7.21e-2, 80.18],
  ] },
  { number: 13, problem: 1, cells: 2000, r: 1, m: '6', unstable: [8], rows: [
    [0.5, 6.66e-3, 8.37e-3, 6.15e-2, 480.56], [1, 6.40e-3, 8.09e-3, 6.85e-2, 276.66],
    [2, 5.57e-3, 7.55e-3, 6.32e-2, 140.17], [4, 4.51e-2, 3.25e-2, 2.17e-1, 88.63],
  ] },
  { number: 14, problem: 1, cells: 2000, r: 2, m: '1', unstable: [4, 8], rows: [
    [0.5, 1.53e-3, 9.07e-4, 3.81e-2, 466.70], [1, 1.67e-3, 1.66e-3, 3.63e-2, 234.76],
    [2, 3.18e-3, 2.78e-3, 4.14e-2, 121.85],
  ] },
  { number: 15, problem: 1, cells: 2000, r: 2, m: '2', unstable: [8], rows: [
    [0.5, 1.78e-3, 1.99e-3, 4.11e-2, 1795.01], [1, 1.65e-3, 1.85e-3, 3.96e-2, 868.92],
    [2, 1.62e-3, 1.61e-3, 3.96e-2, 433.24], [4, 1.90e-3, 1.40e-3, 3.93e-2, 220.16],
  ] },
  { number: 16, problem: 1, cells: 2000, r: 2, m: '4', unstable: [], rows: [
    [0.5, 1.75e-3, 2.08e-3, 4.08e-2, 1775.02], [1, 1.81e-3, 2.07e-3, 4.31e-2, 861.99],
    [2, 2.09e-3, 2.16e-3, 4.52e-2, 397.83], [4, 3.06e-3, 2.86e-3, 3.60e-2, 209.32],
    [8, 9.95e-3, 7.84e-3, 5.94e-2, 112.69],
  ] },
  { number: 17, problem: 1, cells: 2000, r: 2, m: '6', unstable: [4, 8], rows: [
    [0.5, 1.95e-3, 1.67e-3, 4.40e-2, 685.98], [1, 2.23e-3, 1.99e-3, 2.58e-2, 410.00],
    [2, 2.06e-2, 8.88e-3, 3.34e-1, 249.68],
  ] },
  { number: 18, problem: 1, cells: 2000, r: 1, m: '2M', unstable: [4, 8], rows: [
    [0.5, 7.08e-3, 8.62e-3, 6.44e-2, 537.62], [1, 6.97e-3, 8.56e-3, 6.59e-2, 270.58],
    [2, 6.65e-3, 8.40e-3, 6.50e-2, 135.68],
  ] },
  { number: 19, problem: 1, cells: 2000, r: 1, m: '2T', unstable: [4, 8], rows: [
    [0.5, 6.97e-3, 8.27e-3, 6.47e-2, 489.13], [1, 6.65e-3, 7.81e-3, 6.56e-2, 246.31],
    [2, 6.04e-3, 6.72e-3, 5.94e-2, 124.77],
  ] },
  { number: 20, problem: 1, cells: 2000, r: 2, m: '2M', unstable: [4, 8], rows: [
    [0.5, 1.79e-3, 2.07e-3, 4.20e-2, 819.13], [1, 1.54e-3, 2.07e-3, 3.78e-2, 408.77],
    [2, 2.07e-3, 2.11e-3, 4.37e-2, 209.06],
  ] },
  { number: 21, problem: 1, cells: 2000, r: 2, m: '2T', unstable: [4], rows: [
    [0.5, 1.53e-3, 9.07e-4, 3.81e-2, 737.96], [1, 1.67e-3, 1.66e-3, 3.63e-2, 371.49],
    [2, 3.14e-3, 2.75e-3, 4.17e-2, 191.53],
  ] },
  { number: 22, problem: 2, cells: 400, r: 1, m: '1', unstable: [4, 8], rows: [
    [0.5, 2.25e-2, 2.37e-2, 7.23e-2, 8.26], [1, 2.08e-2, 2.25e-2, 6.62e-2, 4.24],
    [2, 1.58e-2, 1.94e-2, 3.88e-2, 2.28],
  ] },
  { number: 23, problem: 2, cells: 400, r: 1, m: '2', unstable: [8], rows: [
    [0.5, 2.30e-2, 2.41e-2, 7.46e-2, 16.09], [1, 2.19e-2, 2.35e-2, 7.07e-2, 8.32],
    [2, 2.11e-2, 2.27e-2, 7.30e-2, 4.48], [4, 2.48e-2, 2.36e-2, 8.65e-2, 2.56],
  ] },
  { number: 24, problem: 2, cells: 400, r: 1, m: '4', unstable: [8], rows: [
    [0.5, 2.24e-2, 2.38e-2, 7.39e-2, 15.46], [1, 2.23e-2, 2.35e-2, 7.96e-2, 8.09],
    [2, 1.67e-2, 2.08e-2, 4.65e-2, 4.56], [4, 2.41e-2, 2.30e-2, 7.76e-2, 3.19],
  ] },
  { number: 25, problem: 2, cells: 400, r: 1, m: '6', unstable: [4, 8], rows: [
    [0.5, 2.14e-2, 2.33e-2, 6.95e-2, 15.36], [1, 2.21e-2, 2.33e-2, 8.05e-2, 8.43],
    [2, 1.58e-2, 2.04e-2, 4.09e-2, 5.23],
  ] },
  { number: 26, problem: 2, cells: 400, r: 2, m: '1', unstable: [4, 8], rows: [
    [0.5, 8.29e-3, 1.15e-2, 4.19e-2, 14.86], [1, 7.49e-3, 1.01e-2, 4.20e-2, 7.61],
    [2, 1.56e-2, 1.28e-2, 5.77e-2, 4.25],
  ] },
  { number: 27, problem: 2, cells: 400, r: 2, m: '2', unstable: [], rows: [
    [0.5, 1.01e-2, 1.31e-2, 4.74e-2, 54.63], [1, 9.59e-3, 1.28e-2, 4.63e-2, 27.67],
    [2, 8.78e-3, 1.24e-2, 4.47e-2, 14.38], [4, 1.14e-2, 1.31e-2, 5.66e-2, 7.65],
    [8, 7.41e-2, 5.85e-2, 1.66e-1, 4.45],
  ] },
  { number: 28, problem: 2, cells: 400, r: 2, m: '4', unstable: [], rows: [
    [0.5, 9.75e-3, 1.30e-2, 4.65e-2, 49.49], [1, 1.02e-2, 1.32e-2, 5.17e-2, 25.54],
    [2, 1.00e-2, 1.31e-2, 4.99e-2, 13.32], [4, 1.38e-2, 1.50e-3, 5.11e-2, 7.72],
    [8, 3.16e-2, 2.65e-2, 6.36e-2, 4.79],
  ] },
  { number: 29, problem: 2, cells: 400, r: 2, m: '6', unstable: [8], rows: [
    [0.5, 8.74e-3, 1.23e-2, 4.52e-2, 22.82], [1, 9.58e-3, 1.25e-2, 3.72e-2, 13.2],
    [2, 7.14e-2, 4.67e-2, 2.76e-1, 8.32], [4, 1.22e-1, 8.38e-2, 3.28e-1, 6.41],
  ] },
];
