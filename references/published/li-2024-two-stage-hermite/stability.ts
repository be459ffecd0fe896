// Section 3.2.3 draws the eigenvalues of nine stencils and prints no number. The radii are those of an independent
// implementation, as text, so that each keeps its last digit.

export const FIGURE_COURANT = 0.6;

/** The stencil has k cells, from i - r. `stable` is the thesis's reading of its figure. */
export const STENCILS = [
  { k: 2, r: 0, figure: '3.2', stable: true, radius: '1' },
  { k: 2, r: 1, figure: '3.2', stable: false, radius: '2.110' },
  { k: 3, r: 0, figure: '3.3', stable: false, radius: '1.179' },
  { k: 3, r: 1, figure: '3.3', stable: true, radius: '1.00025' },
  { k: 3, r: 2, figure: '3.4', stable: false, radius: '17.51' },
  { k: 4, r: 0, figure: '3.4', stable: false, radius: '3.428' },
  { k: 4, r: 1, figure: '3.5', stable: true, radius: '1' },
  { k: 4, r: 2, figure: '3.5', stable: false, radius: '1.132' },
  { k: 4, r: 3, figure: '3.6', stable: false, radius: '107.6' },
] as const;

/** The largest stable Courant numbers on a line, cut to two decimals. */
export const LIMITS = { 'HC-4': 0.82, 'HC-8': 0.6 } as const;

export const RADII = {
  pastTheLimitOfHc8: { courant: 0.61, radius: '1.013' },
  originalStepping: { courant: 0.6, radius: '1.0009' },
  planeHc8AlongAnAxis: { courant: 0.5, radius: '1.68' },
} as const;
