import type { Estimator } from './equidistribution.ts';

interface JumpDensity {
  /** From 0, for a uniform mesh, to 1. */
  readonly alpha: number;
  /** The least g, as a share of the greatest. Without one a constant state would get no nodes. */
  readonly floor: number;
  readonly periodic: boolean;
  /** Puts an interval's g on its east node alone, as printed. This draws the mesh to one side. */
  readonly oneSided?: boolean;
}

/**
 * The density g^α with g = h |Δu|, summed over the variables: Arvanitis, Katsaounis and Makridakis (2001), (4.4).
 * It is linear between the nodes, each of which takes the mean of its two intervals.
 */
export function jumpEstimator({ alpha, floor, periodic, oneSided = false }: JumpDensity): Estimator {
  const lean = oneSided ? 1 : 0.5;
  return (x, u, shares) => {
    const n = shares.length;
    let most = Number.MIN_VALUE;
    for (let i = 0; i < n; i++) {
      let jump = 0;
      for (let k = 0; k < u.length; k++) jump += Math.abs(u[k][i + 1] - u[k][i]);
      shares[i] = (x[i + 1] - x[i]) * jump;
      most = Math.max(most, shares[i]);
    }
    for (let i = 0; i < n; i++) shares[i] = Math.max(shares[i] / most, floor) ** alpha;
    const beyond = shares[periodic ? 0 : n - 1];
    let west = lean * shares[periodic ? n - 1 : 0] + (1 - lean) * shares[0];
    for (let i = 0; i < n; i++) {
      const east = lean * shares[i] + (1 - lean) * (i + 1 < n ? shares[i + 1] : beyond);
      shares[i] = 0.5 * (west + east) * (x[i + 1] - x[i]);
      west = east;
    }
  };
}
