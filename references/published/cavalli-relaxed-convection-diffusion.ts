// Table 1 of Cavalli, Naldi, Puppo and Semplice: relative L1 errors of the ENO2 scheme on the Stefan problem.

export const CELLS: readonly number[] = [20, 40, 80, 160, 320, 640];

export interface Column {
  readonly name: string;
  /** With V = 1. */
  readonly W: number;
  readonly errors: readonly number[];
  /** From the second grid on. */
  readonly rates: readonly number[];
  readonly averageRate: number;
}

export const TABLE_1: readonly Column[] = [
  {
    name: 'W=V',
    W: 1,
    errors: [9.9759e-3, 2.3825e-3, 1.3886e-3, 7.1996e-4, 2.7977e-4, 1.6309e-4],
    rates: [2.07, 0.78, 0.95, 1.36, 0.78],
    averageRate: 1.14,
  },
  {
    name: 'W=-V',
    W: -1,
    errors: [1.2191e-2, 6.7032e-3, 4.0535e-3, 2.1373e-3, 1.2055e-3, 5.5525e-4],
    rates: [0.86, 0.73, 0.92, 0.83, 1.12],
    averageRate: 0.88,
  },
];
