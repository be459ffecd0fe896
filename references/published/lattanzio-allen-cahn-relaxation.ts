// The tables of Lattanzio, Mascia, Plaza and Simeoni, "Kinetic schemes for assessing stability of traveling fronts
// for the Allen-Cahn equation with relaxation", as printed.

/** The cases of Table 1, with their reference speeds c*. */
export const CASES = {
  A: { tau: 1, alpha: 0.9, speed: 0.5646, time: 40 },
  B: { tau: 2, alpha: 0.6, speed: 0.1737, time: 30 },
  C: { tau: 4, alpha: 0.7, speed: 0.3682, time: 35 },
} as const;

export const WIDTHS = [1, 1 / 2, 1 / 4, 1 / 8, 1 / 16] as const;

/** Relative errors in speed, one for each of `WIDTHS`. */
export const TABLE_1: readonly { name: keyof typeof CASES; dt: number; errors: readonly number[] }[] = [
  { name: 'A', dt: 0.1, errors: [0.1664, 0.0787, 0.0325, 0.0091, 0.0018] },
  { name: 'B', dt: 0.1, errors: [0.0383, 0.0306, 0.0241, 0.0198, 0.0175] },
  { name: 'C', dt: 0.1, errors: [0.1527, 0.1144, 0.0818, 0.0581, 0.0442] },
  { name: 'A', dt: 0.01, errors: [0.1751, 0.0876, 0.0417, 0.0186, 0.0079] },
  { name: 'B', dt: 0.01, errors: [0.0275, 0.0196, 0.0128, 0.0084, 0.0061] },
  { name: 'C', dt: 0.01, errors: [0.142, 0.1018, 0.0684, 0.0457, 0.0339] },
  { name: 'A', dt: 0.001, errors: [0.176, 0.0885, 0.0427, 0.0196, 0.0089] },
  { name: 'B', dt: 0.001, errors: [0.0265, 0.0184, 0.0117, 0.0072, 0.0049] },
  { name: 'C', dt: 0.001, errors: [0.1411, 0.1006, 0.067, 0.0441, 0.0321] },
];

export interface SpeedRow {
  readonly tau: number;
  readonly alpha: number;
  readonly speed: number;
  /** Relative to the paper's c*. */
  readonly error: number;
}

/** First order in space. */
export const TABLE_2: readonly SpeedRow[] = [
  { tau: 1, alpha: 0.6, speed: 0.158, error: 0.0101 },
  { tau: 1, alpha: 0.7, speed: 0.3096, error: 0.0118 },
  { tau: 1, alpha: 0.8, speed: 0.4497, error: 0.0145 },
  { tau: 1, alpha: 0.9, speed: 0.5751, error: 0.0186 },
  { tau: 4, alpha: 0.6, speed: 0.2102, error: 0.0396 },
  { tau: 4, alpha: 0.7, speed: 0.3533, error: 0.0404 },
  { tau: 4, alpha: 0.8, speed: 0.4337, error: 0.0365 },
  { tau: 4, alpha: 0.9, speed: 0.4825, error: 0.0118 },
];

/** Second order in space. */
export const TABLE_3: readonly SpeedRow[] = [
  { tau: 1, alpha: 0.6, speed: 0.156, error: 0.0025 },
  { tau: 1, alpha: 0.7, speed: 0.3052, error: 0.0025 },
  { tau: 1, alpha: 0.8, speed: 0.4421, error: 0.0026 },
  { tau: 1, alpha: 0.9, speed: 0.563, error: 0.0029 },
  { tau: 4, alpha: 0.6, speed: 0.2184, error: 0.0022 },
  { tau: 4, alpha: 0.7, speed: 0.3672, error: 0.0025 },
  { tau: 4, alpha: 0.8, speed: 0.4485, error: 0.0034 },
  { tau: 4, alpha: 0.9, speed: 0.4885, error: 0.0004 },
];
