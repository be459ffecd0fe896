/** Table 1 of Aregba-Driollet, Briani and Natalini: the fit e(t) = C t^-gamma to the largest error in Test 2. */
export const DECAY_FITS = {
  parabolic: { gamma: 0.942868, C: 0.385312 },
  AHO2p: { gamma: 0.934315, C: 0.050421 },
  UP: { gamma: 0.480781, C: 0.071943 },
  ROE: { gamma: 0.497644, C: 0.03554 },
} as const;
