import { MassMatrix } from '../../galerkin/mass.ts';
import type { ProductSpace } from '../../galerkin/product.ts';
import { type Line, newLine, type Pass } from '../../grids/line.ts';
import { addScaled } from '../../numerics/arrays.ts';
import type { System } from '../../time/system.ts';

interface PlaneSetup {
  /** Of Lagrange elements. */
  readonly space: ProductSpace;
  /** From the conserved variables to F_x, and to F_y. */
  readonly fluxes: readonly Pass[];
  readonly epsilon: number;
  /** The diagonal of A_x, and of A_y: a squared speed for each variable. */
  readonly a: readonly (readonly number[])[];
}

interface PlaneSystem extends System {
  /** The L2 projection of the data, with each v at rest. */
  start(initial: (x: number, y: number) => readonly number[]): Float64Array;
  /** Views of a state: u, v_x and v_y. */
  split(state: Float64Array): readonly Line[];
}

/**
 * Continuous Galerkin for the relaxation system in the plane, with one v for each direction:
 *
 *     (u_t, φ) + Σ_i (∂_i v_i, φ) = 0,      ε (∂_t v_i, ψ) + ε (A_i ∂_i u, ψ) = (F_i(u) - v_i, ψ),
 *
 * which is (2.9) of Arvanitis, Katsaounis and Makridakis (2001). As on the line, the stiff part is the second equation.
 */
export function planeRelaxation({ space, fluxes, epsilon, a }: PlaneSetup): PlaneSystem {
  const { size, points } = space;
  const variables = a[0].length;
  const axes = [space.x, space.y];
  const [massX, massY] = axes.map((axis) => new MassMatrix(axis));
  const [values, F] = [newLine(variables, points), newLine(variables, points)];
  const [slopeX, slopeY] = newLine(2, points);

  // The largest eigenvalue of each discrete derivative grows like p²/h.
  const frequency = axes.reduce((sum, { faces, basis }, i) => {
    const h = faces.slice(1).reduce((least, east, e) => Math.min(least, east - faces[e]), Infinity);
    return sum + (Math.sqrt(Math.max(...a[i])) * basis.degree ** 2) / h;
  }, 0);

  const views = new WeakMap<Float64Array, Line[]>();
  function split(state: Float64Array): Line[] {
    const parts =
      views.get(state) ??
      [0, 1, 2].map((part) =>
        a[0].map((_, k) => state.subarray((part * variables + k) * size).subarray(0, size)),
      );
    views.set(state, parts);
    return parts;
  }

  function project(f: Float64Array, coefficients: Float64Array): void {
    space.load(f, coefficients);
    space.solve(massX, massY, coefficients);
  }

  /** Writes the projection of F_i(u) - time A_i ∂_i u to the place of each v_i in `result`. */
  function projectFluxes(u: Line, time: number, result: readonly Line[]): void {
    for (let k = 0; k < variables; k++) space.evaluate(u[k], values[k]);
    for (let i = 0; i < 2; i++) {
      fluxes[i](values, F, 0, points);
      for (let k = 0; k < variables; k++) {
        space.evaluate(u[k], slopeX, i);
        project(addScaled(F[k], -time * a[i][k], slopeX, F[k]), result[1 + i][k]);
      }
    }
  }

  return {
    size: 3 * variables * size,
    split,

    start(initial): Float64Array {
      const state = new Float64Array(3 * variables * size);
      const parts = split(state);
      for (const [k, table] of space.tabulate(initial).entries()) project(table, parts[0][k]);
      projectFluxes(parts[0], 0, parts);
      return state;
    },

    rate(state, _t, rate): void {
      const v = split(state);
      const change = split(rate.fill(0))[0];
      for (let k = 0; k < variables; k++) {
        space.evaluate(v[1][k], slopeX, 0);
        space.evaluate(v[2][k], slopeY, 1);
        for (let n = 0; n < points; n++) F[k][n] = -(slopeX[n] + slopeY[n]);
        project(F[k], change[k]);
      }
    },

    stiff(state, weight, rate): void {
      projectFluxes(split(state)[0], epsilon, split(rate.fill(0)));
      for (let n = variables * size; n < state.length; n++)
        rate[n] = (rate[n] - state[n]) / (epsilon + weight);
    },

    unitStep: (state) => (state.every(Number.isFinite) ? 1 / frequency : NaN),
  };
}
