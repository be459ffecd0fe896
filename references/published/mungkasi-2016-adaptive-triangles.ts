// Mungkasi (2016) prints no errors and no tables. Its only numerical results are two counts of cells.

export const INITIAL_CELLS = 2048;
export const STEP = 0.002;

/** Sections 4.1 and 4.2. */
export const RUNS = {
  planar: { steps: 100, cells: 1544 },
  radial: { steps: 25, cells: 1968 },
} as const;

/** Not the paper's: the final cells and ∫|error of h| of a separate implementation, for each range of levels. */
export const INDEPENDENT = [
  { levels: [0, 0], planar: [2048, 0.0409], radial: [2048, 0.0744] },
  { levels: [-8, 0], planar: [776, 0.0443], radial: [848, 0.0754] },
  { levels: [-6, 2], planar: [1384, 0.0292], radial: [2000, 0.0507] },
  { levels: [-5, 3], planar: [2264, 0.0248], radial: [2928, 0.043] },
  { levels: [0, 2], planar: [2624, 0.0287], radial: [3008, 0.0506] },
] as const;
