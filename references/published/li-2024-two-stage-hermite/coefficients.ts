// The coefficients of the reconstructions and of their smoothness indicators, as printed.

const ROOT3 = Math.sqrt(3);

/** Table 3.1: h^d times derivative d at the east face of cell i, from u (phi) and h v (psi) in k cells from i - r. */
export const TABLE_3_1 = [
  { k: 1, r: 0, d: 0, phi: [1], psi: [1 / 2] },
  { k: 1, r: 0, d: 1, phi: [0], psi: [1] },
  { k: 1, r: 0, d: 2, phi: [0], psi: [0] },
  { k: 2, r: 0, d: 0, phi: [1 / 2, 1 / 2], psi: [1 / 6, -1 / 6] },
  { k: 2, r: 0, d: 1, phi: [-2, 2], psi: [-1 / 2, -1 / 2] },
  { k: 2, r: 0, d: 2, phi: [0, 0], psi: [-1, 1] },
  { k: 3, r: 1, d: 0, phi: [11 / 60, 19 / 30, 11 / 60], psi: [1 / 20, 1 / 2, -1 / 20] },
  { k: 3, r: 1, d: 1, phi: [1 / 4, -2, 7 / 4], psi: [1 / 12, -1 / 6, -5 / 12] },
  { k: 3, r: 1, d: 2, phi: [-11 / 4, -2, 19 / 4], psi: [-3 / 4, -6, -3 / 4] },
  { k: 4, r: 1, d: 0, phi: [5 / 84, 37 / 84, 37 / 84, 5 / 84], psi: [1 / 70, 17 / 70, -17 / 70, -1 / 70] },
  { k: 4, r: 1, d: 1, phi: [-7 / 54, -5 / 2, 5 / 2, 7 / 54], psi: [-1 / 36, -11 / 12, -11 / 12, -1 / 36] },
  { k: 4, r: 1, d: 2, phi: [-1, 1, 1, -1], psi: [-1 / 4, -9 / 4, 9 / 4, 1 / 4] },
];

/** (3-70): the indicator of HC-4, from cells i and i + 1. The thesis writes v for h v. */
export function indicator370(u0: number, u1: number, v0: number, v1: number): number {
  const first = -2 * u0 + 2 * u1 + 3 * v0 - v1;
  const second = -3 * u0 + 3 * u1 - 2 * v0 - v1;
  const third = 2 * u0 - 2 * u1 + v0 + v1;
  return (13 / 3) * second ** 2 + first ** 2 / 16 + (first * third) / 8 + (3129 / 80) * third ** 2;
}

/** The data of HC-4 in the plane: u (phi), h u_x (psi) and h u_y (sigma), in the cell at the two offsets. */
// biome-ignore format: one row
export const COLUMNS_4_1 = ['phi00', 'phi01', 'phi10', 'phi11', 'psi00', 'psi01', 'psi11', 'sigma00', 'sigma10', 'sigma11'];

/**
 * Table 4.1: the derivative of orders d at the upper Gauss point of the east face. Two entries are misprinted: sigma10
 * of (0, 1) and phi10 of (1, 1).
 */
export const TABLE_4_1 = [
  {
    d: [0, 0],
    weights: [
      (15 - ROOT3) / 18,
      (ROOT3 - 6) / 18,
      1 / 6,
      1 / 3,
      (6 - ROOT3) / 18,
      (ROOT3 - 3) / 18,
      -1 / 6,
      ROOT3 / 12,
      ROOT3 / 18,
      -ROOT3 / 36,
    ],
  },
  { d: [1, 0], weights: [-1, -1, 1, 1, 0, -1 / 2, -1 / 2, -ROOT3 / 6, ROOT3 / 6, 0] },
  {
    d: [0, 1],
    weights: [
      -(2 + ROOT3) / 6,
      (2 + ROOT3) / 6,
      (2 - 5 * ROOT3) / 6,
      -(2 - 5 * ROOT3) / 6,
      -1 / 3,
      1 / 3,
      0,
      (3 - ROOT3) / 6,
      (3 - ROOT3) / 6,
      -ROOT3 / 3,
    ],
  },
  {
    d: [2, 0],
    weights: [
      (ROOT3 - 6) / 3,
      (6 - ROOT3) / 3,
      (6 - ROOT3) / 3,
      (ROOT3 - 6) / 3,
      (ROOT3 - 6) / 3,
      (3 - ROOT3) / 3,
      1,
      0,
      0,
      0,
    ],
  },
  {
    d: [1, 1],
    weights: [ROOT3 / 3, -ROOT3 / 3, ROOT3 / 3, ROOT3 / 3, 0, 0, 0, (ROOT3 - 3) / 3, (3 - ROOT3) / 3, 0],
  },
  { d: [0, 2], weights: [-1, 1, 2 * ROOT3 - 5, 5 - 2 * ROOT3, 0, 0, 0, -1, ROOT3 - 3, ROOT3 - 2] },
];

/** (4-23): the indicator is UᵀAU. U is in the order of Table 4.1, without the two surplus entries that (4-22) lists. */
export const MATRIX_4_23 = [
  [577 / 30, -187 / 15, -187 / 15, -203 / 15, 102 / 5, -46 / 15, 26 / 3, 102 / 5, -46 / 15, 26 / 3],
  [0, 5653 / 30, -203 / 15, -5263 / 15, 28 / 5, 2779 / 15, 2603 / 15, -102 / 5, 46 / 15, -26 / 3],
  [0, 0, 5653 / 30, -5263 / 15, -102 / 5, 46 / 15, -26 / 3, 28 / 5, 2779 / 15, 2603 / 15],
  [0, 0, 0, 10729 / 30, -28 / 5, -2779 / 15, -2603 / 15, -28 / 5, -2779 / 15, -2603 / 15],
  [0, 0, 0, 0, 56 / 5, -46 / 15, 26 / 3, 7 / 3, -7 / 3, 0],
  [0, 0, 0, 0, 0, 197 / 4, 2603 / 30, -7 / 3, 7 / 3, 0],
  [0, 0, 0, 0, 0, 0, 2603 / 60, 0, 0, 0],
  [0, 0, 0, 0, 0, 0, 0, 56 / 5, -46 / 15, 26 / 3],
  [0, 0, 0, 0, 0, 0, 0, 0, 197 / 4, 2603 / 30],
  [0, 0, 0, 0, 0, 0, 0, 0, 0, 2603 / 60],
];
