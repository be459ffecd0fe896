// Katsaounis and Simeoni (2005), Tables 1 and 2. Each has a row for each of these numbers of cells.
export const CELLS = [50, 100, 200, 400, 800, 1600] as const;

/** The rates start at the second row. */
export type ErrorTable = Readonly<
  Record<'l1' | 'l2' | 'linf', { readonly errors: readonly number[]; readonly rates: readonly number[] }>
>;

export const TABLE_1: ErrorTable = {
  l1: {
    errors: [0.323743e-2, 0.81661e-3, 0.207343e-3, 0.516765e-4, 0.128919e-4, 0.321149e-5],
    rates: [1.987, 1.982, 1.99, 1.993, 1.995],
  },
  l2: {
    errors: [0.772868e-2, 0.270992e-2, 0.951254e-3, 0.336009e-3, 0.118745e-3, 0.419888e-4],
    rates: [1.512, 1.511, 1.508, 1.506, 1.505],
  },
  linf: {
    errors: [0.368811e-1, 0.184893e-1, 0.921217e-2, 0.461648e-2, 0.231075e-2, 0.115659e-2],
    rates: [0.996, 1.001, 0.999, 0.999, 0.999],
  },
};

export const TABLE_2: ErrorTable = {
  l1: {
    errors: [0.129563e-2, 0.326417e-3, 0.8193e-4, 0.205217e-4, 0.51354e-5, 0.128447e-5],
    rates: [1.989, 1.992, 1.993, 1.995, 1.996],
  },
  l2: {
    errors: [0.148671e-2, 0.368537e-3, 0.917495e-4, 0.228873e-4, 0.571567e-5, 0.142815e-5],
    rates: [2.012, 2.009, 2.007, 2.006, 2.005],
  },
  linf: {
    errors: [0.324608e-2, 0.814699e-3, 0.203996e-3, 0.509962e-4, 0.127479e-4, 0.318655e-5],
    rates: [1.994, 1.996, 1.997, 1.998, 1.998],
  },
};

/** Not the paper's: L1 errors of a separate implementation on u_t + u_x = z' u with 800 cells, by solver and σ. */
export const INDEPENDENT_ERRORS: Readonly<Record<string, number>> = {
  's1, σ = 1': 1.7e-2,
  's2-uno, σ = 1': 4.68e-5,
  's2-uno, σ = 0.5': 4.68e-5,
  's3-uno, σ = 0.5': 6.52e-5,
  's3-uno, σ = 1': 7.75e-3,
};
