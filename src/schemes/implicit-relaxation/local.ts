// The two parts of a splitting that are local. Each gives a change at the Gauss points, for the scheme to project.

import { copyLine, type Line, newLine } from '../../grids/line.ts';
import { gaussJordan } from '../../numerics/elimination.ts';
import { Breakdown } from '../../time/march.ts';
import { addProduct, type Balance, ofJacobian, type Source } from './balance.ts';

const MOST_ITERATIONS = 100;

/** Equation (21), U' - θ Δt G(U') = U + (1 - θ) Δt G(U), by Picard's iteration. It returns U' - U. */
export function sourceChange(source: Source, size: number, points: number) {
  const [start, end, next, change] = Array.from({ length: 4 }, () => newLine(size, points));
  return (q: Line, t: number, dt: number, theta: number): Line => {
    source(q, t, start);
    copyLine(q, next, 0, points);
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      source(next, t + dt, end);
      let moved = 0;
      let scale = 0;
      for (let k = 0; k < size; k++) {
        for (let n = 0; n < points; n++) {
          change[k][n] = dt * ((1 - theta) * start[k][n] + theta * end[k][n]);
          const value = q[k][n] + change[k][n];
          moved = Math.max(moved, Math.abs(value - next[k][n]));
          scale = Math.max(scale, Math.abs(value));
          next[k][n] = value;
        }
      }
      if (moved <= 1e-13 * scale) return change;
    }
    throw new Breakdown(`the source step did not converge at t = ${t.toPrecision(3)}`);
  };
}

/**
 * Equation (22), in terms of the relaxation time τ = ε R⁻¹ = D (α² - A²)⁻¹, which exists even if D is singular or 0:
 *
 *     (τ + θ Δt)(V' - V) = Δt (F(U) - V + τ H),      H = A G.
 *
 * It returns V' - V. `speed` gives α.
 */
export function relaxationChange(
  { law, diffusion }: Balance,
  source: Source | undefined,
  points: number,
  speed: () => number,
) {
  const { size } = law;
  const [w, change] = [newLine(size, points), newLine(size, points)];
  const viscous = diffusion ? points : 0;
  const [g, scaled] = [newLine(size, viscous), newLine(size, viscous)];
  const [D, B] = [newLine(size * size, viscous), newLine(size * size, viscous)];
  const inverse = ofJacobian(law, viscous, (lambda) => 1 / (speed() ** 2 - lambda * lambda));
  const jacobianOver = ofJacobian(law, viscous, (lambda) => lambda / (speed() ** 2 - lambda * lambda));
  const solve = shiftedSolver(size);

  return (q: Line, v: Line, t: number, dt: number, theta: number): Line => {
    law.toPrimitive(q, w, 0, points);
    law.flux(w, change, 0, points);
    const weight = diffusion ? dt : 1 / theta;
    for (let k = 0; k < size; k++) {
      const to = change[k];
      const from = v[k];
      for (let n = 0; n < points; n++) to[n] = weight * (to[n] - from[n]);
    }
    if (!diffusion) return change;

    diffusion(q, D);
    if (source) {
      source(q, t + theta * dt, g);
      jacobianOver(w, B);
      for (const values of scaled) values.fill(0);
      addProduct(B, g, scaled);
      addProduct(D, scaled, change, dt);
    }
    inverse(w, B);
    solve(D, B, theta * dt, change);
    return change;
  };
}

/** Overwrites b with the solution of (D B + shift) x = b at every point. */
function shiftedSolver(size: number): (D: Line, B: Line, shift: number, b: Line) => void {
  const [matrix, x] = [new Float64Array(size * size), new Float64Array(size)];
  return (D, B, shift, b) => {
    for (let n = 0; n < b[0].length; n++) {
      for (let i = 0; i < size; i++) {
        for (let j = 0; j < size; j++) {
          let sum = i === j ? shift : 0;
          for (let k = 0; k < size; k++) sum += D[i * size + k][n] * B[k * size + j][n];
          matrix[i * size + j] = sum;
        }
        x[i] = b[i][n];
      }
      gaussJordan(matrix, x);
      for (let i = 0; i < size; i++) b[i][n] = x[i];
    }
  };
}
