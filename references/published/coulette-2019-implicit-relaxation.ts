// Coulette, Franck, Helluy, Ratnani and Sonnendrücker, preprint hal-01514593 (2017): the tables as printed.

/** Steady Burgers flow: the errors of the three splittings. */
export const TABLE_1 = {
  dt: [0.02, 0.01, 0.005, 0.0025, 0.00125],
  lie: [1.5e-2, 7.9e-3, 4.1e-3, 2.1e-3, 1.0e-3],
  strang: [3.6e-4, 9.2e-5, 2.3e-5, 5.8e-6, 1.4e-6],
  ap: [2.2e-4, 5.4e-5, 1.3e-5, 3.3e-6, 8.3e-7],
} as const;

/** The contact in a gas. The exponents are misprinted. */
export const TABLE_3 = {
  dt: [0.01, 0.005, 0.0025, 0.00125],
  cn: [8.8e-3, 2.25e-3, 5.7e-3, 1.4e-3],
  relaxation: [2.25e-3, 5.7e-4, 1.4e-4, 3.6e-5],
} as const;

/** CPU seconds on each of `TIMED_CELLS`; null where the source is not legible. */
export interface Timing {
  readonly dt: number;
  readonly cn: readonly (number | null)[];
  readonly relaxation: readonly number[];
}

export const TIMED_CELLS = [5000, 10000, 20000] as const;

/** The pulse of Burgers' equation. */
export const TABLE_2: readonly Timing[] = [
  { dt: 0.005, cn: [67, 217.5, 980], relaxation: [75.5, 240, 1100] },
  { dt: 0.01, cn: [35, 114, 518], relaxation: [41, 122.5, 561] },
  { dt: 0.02, cn: [18, 61, 280], relaxation: [20, 63, 294] },
  { dt: 0.05, cn: [9.5, 32.5, 144], relaxation: [8, 29, 126] },
];

/** The acoustic pulse at rest. */
export const TABLE_4: readonly Timing[] = [
  { dt: 0.005, cn: [160, 540, 2350], relaxation: [135, 430, 1920] },
  { dt: 0.01, cn: [90, 315, null], relaxation: [70, 220, 1000] },
  { dt: 0.02, cn: [55, 175, null], relaxation: [40, 125, 530] },
  { dt: 0.05, cn: [30, 100, 420], relaxation: [20, 65, 270] },
];

/** The acoustic pulse in a stream of speed 0.5. */
export const TABLE_5: readonly Timing[] = [
  { dt: 0.01, cn: [145, 480, 2150], relaxation: [100, 320, 1470] },
  { dt: 0.02, cn: [80, 290, 1200], relaxation: [60, 200, 970] },
];

/** The steady state in the plane. */
export const TABLE_6 = {
  dt: [0.05, 0.025, 0.0125, 0.00625, 0.003125],
  error: [7.9e-2, 1.6e-2, 3.8e-3, 9.3e-4, 2.3e-4],
} as const;

/** Cells along each side. */
export const TABLE_7_CELLS = [100, 200, 400] as const;

/** The pulse in the plane: CPU seconds on each of `TABLE_7_CELLS`. */
export const TABLE_7 = [
  { dt: 0.01, cn: [340, 1320, 5650], newton: [610, 2410, 9800], relaxation: [330, 1260, 5040] },
  { dt: 0.02, cn: [170, 670, 3060], newton: [310, 1250, 6850], relaxation: [165, 650, 2555] },
  { dt: 0.05, cn: [75, 300, 1290], newton: [140, 555, 3080], relaxation: [70, 275, 1115] },
  { dt: 0.1, cn: [45, 170, 760], newton: [100, 380, 2190], relaxation: [40, 155, 625] },
] as const;
