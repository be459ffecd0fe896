// Examples 3.4 to 3.8 of Li's thesis, which prints settings and figures. The errors are those of an independent
// implementation, with the limited slope in the indicator.

/** Mean density errors, each as [WHC-4, HHC-4]. Without an exact solution, against HHC-4 on 2400 cells. */
export const ERRORS = {
  lax: { conserved: [0.0088, 0.0069], characteristic: [0.0082, 0.0079] },
  shuOsher: { conserved: [0.038, 0.025], characteristic: [0.026, 0.012] },
  blast: { conserved: [0.09, 0.081], characteristic: [0.076, 0.063] },
  largeRatio: { conserved: [11.9, 15.2] },
} as const;

export const BLAST_PEAKS = { conserved: [5.32, 5.47], characteristic: [5.54, 5.79], at: 0.78 } as const;

/** The standard deviation of density on [-1.5, 1] in Example 3.6, in characteristic variables. */
export const TITAREV_TORO_DEVIATIONS = [0.011, 0.079] as const;

/** Where the leading shock stands at the final time. */
export const SHOCKS = { shuOsher: 2.39, titarevToro: 3.19, largeRatio: 0.846 } as const;

/** Exact: pressure, velocity, and the densities left and right of the contact. */
export const STARS = {
  lax: [2.466569, 1.528963, 0.344634, 1.30422],
  largeRatio: [17.086709, 3.535408, 105.518219, 4.483976],
} as const;
