/** The Legendre polynomial P_n and its derivative, for -1 < s < 1. */
function legendre(n: number, s: number): readonly [number, number] {
  const P = [1, s];
  for (let k = 2; k <= n; k++) P[k] = ((2 * k - 1) * s * P[k - 1] - (k - 1) * P[k - 2]) / k;
  return [P[n], (n * (P[n - 1] - s * P[n])) / (1 - s * s)];
}

/** The rule of degree 2n - 1 on (0, 1). Its weights sum to 1. */
export function gauss(n: number): { readonly nodes: Float64Array; readonly weights: Float64Array } {
  const roots = Float64Array.from({ length: n }, (_, i) => -Math.cos((Math.PI * (i + 0.75)) / (n + 0.5)));
  for (let turn = 0; turn < 8; turn++) {
    for (const [i, s] of roots.entries()) {
      const [value, slope] = legendre(n, s);
      roots[i] -= value / slope;
    }
  }
  return {
    nodes: roots.map((s) => (1 + s) / 2),
    weights: roots.map((s) => 1 / ((1 - s * s) * legendre(n, s)[1] ** 2)),
  };
}
