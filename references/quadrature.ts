/** Nodes in (0, 1), and weights that sum to 1. */
export interface Rule {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
}

/** The Gauss-Legendre rule of degree 2n - 1, by Newton's method on the roots of P_n. */
export function gaussRule(n: number): Rule {
  const roots = Array.from({ length: n }, (_, i) => {
    let s = -Math.cos((Math.PI * (i + 0.75)) / (n + 0.5));
    for (let turn = 0; turn < 8; turn++) s -= legendre(n, s).value / legendre(n, s).slope;
    return s;
  });
  return {
    nodes: roots.map((s) => (1 + s) / 2),
    weights: roots.map((s) => 1 / ((1 - s * s) * legendre(n, s).slope ** 2)),
  };
}

function legendre(n: number, s: number): { value: number; slope: number } {
  let [before, value] = [1, s];
  for (let k = 2; k <= n; k++) [before, value] = [value, ((2 * k - 1) * s * value - (k - 1) * before) / k];
  return { value, slope: (n * (before - s * value)) / (1 - s * s) };
}
