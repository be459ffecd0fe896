// The compact Hermite finite volumes of Li (2024) on a line: reconstruction, then a generalised Riemann problem a face.
import { admissibleStates } from '../equations/admissible.ts';
import { largestEigenvalue } from '../equations/equation.ts';
import type { FaceLaw } from '../fluxes/generalised/face-law.ts';
import { facesOf } from '../fluxes/generalised/faces-of.ts';
import { fieldsIn } from '../grids/cartesian.ts';
import { hermiteLine } from '../grids/hermite-state.ts';
import { type Line, newLine } from '../grids/line.ts';
import {
  type CompactReconstruction,
  compactPass,
  type FaceSide,
  newFaceSide,
  reachOf,
} from '../reconstruction/hermite/compact.ts';
import type { FaceSystem } from '../time/two-derivative.ts';
import type { Setup } from './finite-volume.ts';
import { fluxLimiter } from './positivity.ts';

/**
 * `faces` replaces a face state that is not admissible by its cell's average, with no derivatives. `fluxes` also
 * limits the flux of each stage, which guarantees positive averages.
 */
export const SAFEGUARDS = ['none', 'faces', 'fluxes'] as const;

export interface CompactScheme extends CompactReconstruction {
  /** None unless stated, as in the thesis. */
  readonly safeguard?: (typeof SAFEGUARDS)[number];
  /** The space derivatives within u_tt: the mean of the two sides (2-63) unless stated, or for a scalar law upwind (2-65). */
  readonly derivatives?: 'mean' | 'upwind';
}

/** For the state of hermite-state.ts. Prescribed ghosts give their gradients too. */
export function compactHermite(
  { equation, cells, h, boundary }: Pick<Setup, 'equation' | 'cells' | 'h' | 'boundary'>,
  scheme: CompactScheme,
): FaceSystem {
  const { size } = equation;
  const { safeguard = 'none', derivatives = 'mean' } = scheme;
  const law = facesOf(equation);
  if (!law) throw new RangeError(`there is no generalised Riemann solver for ${equation.name}`);
  if (derivatives === 'upwind' && size > 1) throw new RangeError('only a scalar law has one upwind side');

  const ghosts = reachOf(scheme);
  const length = cells + 2 * ghosts;
  const [from, to] = [ghosts, ghosts + cells + 1];
  const { u, V, load } = hermiteLine(equation.parity, cells, boundary, ghosts);
  const [left, right] = [newFaceSide(size, length), newFaceSide(size, length)];
  const reconstruct = compactPass(scheme, equation, h, length);
  const accelerate = secondTimeDerivative(law, derivatives, length);
  const admits = safeguard === 'none' ? undefined : admissibleStates(equation)?.conserved;
  const limiter = safeguard === 'fluxes' ? fluxLimiter(equation, length, boundary === 'periodic') : undefined;
  const largestSpeed = equation.largestSpeed ?? largestEigenvalue(equation, length);

  // The stepping passes the same few arrays again and again, so each is cut into variables once.
  const lines = new WeakMap<Float64Array, Line>();
  const lineOf = (faces: Float64Array): Line => {
    if (!lines.has(faces)) lines.set(faces, fieldsIn(faces, { cells: length }));
    return lines.get(faces) as Line;
  };

  function flatten({ q, qx, qxx }: FaceSide, face: number, cell: number): void {
    for (let k = 0; k < size; k++) {
      q[k][face] = u[k][cell];
      qx[k][face] = qxx[k][face] = 0;
    }
  }

  return {
    size: 2 * size * cells,
    faceSize: size * length,

    sample(state, t, faces, utt): void {
      load(state, t);
      reconstruct(u, V, left, right, from, to);
      for (let i = from; admits && i < to; i++) {
        if (!admits(left.q, i)) flatten(left, i, i - 1);
        if (!admits(right.q, i)) flatten(right, i, i);
      }
      const q = lineOf(faces.u);
      const qt = lineOf(faces.ut);
      law.solve(left, right, q, qt, from, to);
      law.f.value(q, lineOf(faces.f), from, to);
      law.f.addJacobian(q, qt, 1, lineOf(faces.ft.fill(0)), from, to);
      if (utt) accelerate(left, right, q, qt, lineOf(utt.fill(0)), from, to);
    },

    advance(start, t, dt, flux, value, end): void {
      const ratio = dt / h;
      if (limiter) {
        load(start, t);
        limiter.limit(u, lineOf(flux), from, to - 1, ratio);
      }
      for (let k = 0; k < size; k++) {
        for (let i = k * cells, west = k * length + from; i < (k + 1) * cells; i++, west++) {
          end[i] = start[i] - ratio * (flux[west + 1] - flux[west]);
          end[size * cells + i] = value[west + 1] - value[west];
        }
      }
    },

    unitStep(state): number {
      load(state, 0);
      return h / largestSpeed(u, from, to - 1);
    },
  };
}

/** Adds q_tt to `qtt`, by (2-61) and (2-62). */
function secondTimeDerivative(
  { size, f }: FaceLaw,
  derivatives: 'mean' | 'upwind',
  length: number,
): (left: FaceSide, right: FaceSide, q: Line, qt: Line, qtt: Line, from: number, to: number) => void {
  const [qx, qxx, qxt] = [newLine(size, length), newLine(size, length), newLine(size, length)];
  const ones = [new Float64Array(length).fill(1)];
  const speed = [new Float64Array(length)];
  return (left, right, q, qt, qtt, from, to) => {
    if (derivatives === 'upwind') {
      speed[0].fill(0);
      f.addJacobian(q, ones, 1, speed, from, to);
    }
    const [lean] = speed;
    for (let k = 0; k < size; k++) {
      const xL = left.qx[k];
      const xR = right.qx[k];
      const xxL = left.qxx[k];
      const xxR = right.qxx[k];
      const x = qx[k];
      const xx = qxx[k];
      for (let i = from; i < to; i++) {
        const share = lean[i] === 0 ? 0.5 : lean[i] > 0 ? 1 : 0;
        x[i] = share * xL[i] + (1 - share) * xR[i];
        xx[i] = share * xxL[i] + (1 - share) * xxR[i];
      }
      qxt[k].fill(0);
    }
    f.addHessian(q, qx, qx, -1, qxt, from, to);
    f.addJacobian(q, qxx, -1, qxt, from, to);
    f.addHessian(q, qx, qt, -1, qtt, from, to);
    f.addJacobian(q, qxt, -1, qtt, from, to);
  };
}
