// Restarted GMRES with Givens rotations (Saad and Schultz, SIAM J. Sci. Stat. Comput. 7, 1986).
import { addScaled } from './arrays.ts';
import { dot } from './small-matrix.ts';

/** Writes A x to `product`. */
type Operator = (x: Float64Array, product: Float64Array) => void;

/** Overwrites b with the solution of A x = b, and says whether the residual's norm fell to `tolerance`. */
type KrylovSolve = (operator: Operator, b: Float64Array, tolerance: number) => boolean;

export const norm = (x: Float64Array): number => Math.sqrt(dot(x, 0, x, x.length));

export function gmres(size: number, restart = 30, cycles = 20): KrylovSolve {
  // The basis grows as it is needed: a good preconditioner uses a few vectors only.
  const basis = [new Float64Array(size)];
  const x = new Float64Array(size);
  const columns = Array.from({ length: restart }, () => new Float64Array(restart + 1));
  const [cos, sin, g] = [0, 1, 2].map(() => new Float64Array(restart + 1));

  /** Improves x from the residual in the first basis vector, and returns the norm of the new one. */
  function cycle(operator: Operator, tolerance: number): number {
    let length = norm(basis[0]);
    let m = 0;
    for (g[0] = length; m < restart && Math.abs(g[m]) > tolerance; m++) {
      const [v, h] = [basis[m], columns[m]];
      for (let i = 0; i < size; i++) v[i] /= length;
      basis[m + 1] ??= new Float64Array(size);
      const w = basis[m + 1];
      operator(v, w);
      for (let j = 0; j <= m; j++) {
        h[j] = dot(w, 0, basis[j], size);
        addScaled(w, -h[j], basis[j], w);
      }
      length = norm(w);
      for (let j = 0; j < m; j++)
        [h[j], h[j + 1]] = [cos[j] * h[j] + sin[j] * h[j + 1], cos[j] * h[j + 1] - sin[j] * h[j]];
      const radius = Math.hypot(h[m], length);
      [cos[m], sin[m], h[m]] = [h[m] / radius, length / radius, radius];
      [g[m], g[m + 1]] = [cos[m] * g[m], -sin[m] * g[m]];
    }
    for (let j = m - 1; j >= 0; j--) {
      for (let k = j + 1; k < m; k++) g[j] -= columns[k][j] * g[k];
      g[j] /= columns[j][j];
      addScaled(x, g[j], basis[j], x);
    }
    return Math.abs(g[m]);
  }

  return (operator, b, tolerance) => {
    x.fill(0);
    basis[0].set(b);
    let residual = cycle(operator, tolerance);
    for (let n = 1; n < cycles && residual > tolerance; n++) {
      operator(x, basis[0]);
      for (let i = 0; i < size; i++) basis[0][i] = b[i] - basis[0][i];
      residual = cycle(operator, tolerance);
    }
    b.set(x);
    return residual <= tolerance;
  };
}
