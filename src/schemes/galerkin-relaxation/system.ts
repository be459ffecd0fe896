import { type Law, largestEigenvalue } from '../../equations/equation.ts';
import { MassMatrix } from '../../galerkin/mass.ts';
import type { Space } from '../../galerkin/space.ts';
import { type Line, newLine } from '../../grids/line.ts';
import type { RelaxedSystem } from '../jin-xin.ts';

export interface GalerkinSetup {
  readonly law: Law;
  /** Of Lagrange elements. */
  readonly space: Space;
  /** The ends of a space that is not periodic reflect. Otherwise nothing is imposed there. */
  readonly walls?: boolean;
  /** Writes the source s of the law, from u. Both are at the Gauss points. */
  readonly source?: (u: Line, t: number, s: Line) => void;
  /** Adds further terms to the loads of u_t, from the coefficients of u and then of v. */
  readonly addLoads?: (state: Line, loads: Line) => void;
  /** Adds to the flux f at the Gauss points, from the coefficients of u: for a source in the form of a flux. */
  readonly addFlux?: (u: Line, f: Line) => void;
}

export interface GalerkinRelaxation {
  /** The relaxation time. */
  readonly epsilon: number;
  /** c = √a for each variable. */
  readonly speeds: readonly number[];
}

interface GalerkinSystem extends RelaxedSystem {
  /** ε, and c for each variable, in each element. They may be changed in place. */
  readonly epsilon: Float64Array;
  readonly speeds: Line;
  /** To be called when the faces, `epsilon` or `speeds` have changed. */
  refresh(): void;
  /** Views of a state: each variable of u, then each of v. */
  split(state: Float64Array): Line;
}

/**
 * Continuous Galerkin for the relaxation system of Jin and Xin, with no limiter and no added viscosity:
 *
 *     (u_t, φ) + (v_x, φ) = (s, φ),      ε (v_t, ψ) + (ε c² u_x, ψ) = (f(u) - v, ψ),
 *
 * which is (2.2) of Arvanitis, Katsaounis and Makridakis (2001). The stiff part is the whole of the second equation.
 * A stage knows u before it, so it costs a mass solve and no more. Where ε varies, the first term takes it at the nodes.
 */
export function galerkinRelaxation(setup: GalerkinSetup, relaxation: GalerkinRelaxation): GalerkinSystem {
  const { law, space, walls = false, source, addLoads, addFlux } = setup;
  const { size: variables, parity } = law;
  const { size, points, elements, faces, basis } = space;
  const half = variables * size;
  const epsilon = new Float64Array(elements).fill(relaxation.epsilon);
  const speeds = relaxation.speeds.map((c) => new Float64Array(elements).fill(c));
  const nodalEpsilon = new Float64Array(size);
  const viscosity = newLine(variables, elements);
  const [u, w, f] = Array.from({ length: 3 }, () => newLine(variables, points));
  const unitWeights = new Float64Array(elements).fill(-1);
  const largestSpeed = law.largestSpeed ?? largestEigenvalue(law, size);
  // A wall holds at 0 what a mirror reverses: an odd variable, and the flux of an even one.
  const masses = walls ? [new MassMatrix(space), new MassMatrix(space, true)] : [new MassMatrix(space)];
  const massOf = (sign: number): MassMatrix => masses[walls && sign < 0 ? 1 : 0];

  const views = new WeakMap<Float64Array, Line>();
  function split(state: Float64Array): Line {
    let line = views.get(state);
    if (!line) {
      line = Array.from({ length: 2 * variables }, (_, k) => state.subarray(k * size, (k + 1) * size));
      views.set(state, line);
    }
    return line;
  }

  function refresh(): void {
    for (const mass of masses) mass.factor();
    nodalEpsilon.fill(0);
    for (let e = 0; e < elements; e++) {
      for (let k = 0; k < variables; k++) viscosity[k][e] = -epsilon[e] * speeds[k][e] * speeds[k][e];
      for (let a = 0; a <= basis.degree; a++) {
        const i = space.unknown(e, a);
        nodalEpsilon[i] = Math.max(nodalEpsilon[i], epsilon[e]);
      }
    }
  }
  refresh();

  /** Writes the loads (f(u), ψ) to the places of v in `loads`, which must hold zeros. */
  function loadFlux(state: Line, loads: Line): void {
    for (let k = 0; k < variables; k++) space.evaluate(state[k], u[k]);
    law.toPrimitive(u, w, 0, points);
    law.flux(w, f, 0, points);
    addFlux?.(state, f);
    for (let k = 0; k < variables; k++) space.addLoad(f[k], loads[variables + k]);
  }

  return {
    ...{ size: 2 * half, epsilon, speeds, refresh, split },

    equilibrium(coefficients): Float64Array {
      const state = new Float64Array(2 * half);
      state.set(coefficients);
      const line = split(state);
      loadFlux(line, line);
      for (let k = 0; k < variables; k++) massOf(-parity[k]).solve(line[variables + k]);
      return state;
    },

    rate(state, t, rate): void {
      const now = split(state);
      const change = split(rate.fill(0));
      addLoads?.(now, change);
      if (source) {
        for (let k = 0; k < variables; k++) space.evaluate(now[k], u[k]);
        source(u, t, f);
      }
      for (let k = 0; k < variables; k++) {
        space.addSlopeLoad(now[variables + k], unitWeights, change[k]);
        if (source) space.addLoad(f[k], change[k]);
        massOf(parity[k]).solve(change[k]);
      }
    },

    stiff(state, weight, rate): void {
      const now = split(state);
      const change = split(rate.fill(0));
      loadFlux(now, change);
      for (let k = 0; k < variables; k++) {
        const v = now[variables + k];
        const r = change[variables + k];
        space.addSlopeLoad(now[k], viscosity[k], r);
        massOf(-parity[k]).solve(r);
        for (let i = 0; i < size; i++) r[i] = (r[i] - v[i]) / (nodalEpsilon[i] + weight);
      }
    },

    // The largest eigenvalue of the discrete derivative grows like p²/h.
    unitStep(state): number {
      if (!Number.isFinite(largestSpeed(split(state).slice(0, variables), 0, size))) return NaN;
      let step = Infinity;
      for (const c of speeds) {
        for (let e = 0; e < elements; e++) step = Math.min(step, (faces[e + 1] - faces[e]) / c[e]);
      }
      return step / basis.degree ** 2;
    },
  };
}
