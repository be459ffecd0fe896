// The compact Hermite finite volumes of Li (2024) on a line: reconstruction, then a generalised Riemann problem a face.
import { admissibleStates } from '../../equations/admissible.ts';
import { largestEigenvalue } from '../../equations/equation.ts';
import { facesOf } from '../../fluxes/generalised/faces-of.ts';
import { type Derivatives, secondRate } from '../../fluxes/generalised/second-rate.ts';
import { fieldsIn } from '../../grids/cartesian.ts';
import { hermiteLine } from '../../grids/hermite/state.ts';
import type { Line } from '../../grids/line.ts';
import {
  type CompactReconstruction,
  compactPass,
  type FaceSide,
  newFaceSide,
  reachOf,
} from '../../reconstruction/hermite/compact.ts';
import type { FaceSystem } from '../../time/two-derivative.ts';
import type { Setup } from '../finite-volume.ts';
import { fluxLimiter } from '../positivity.ts';

/**
 * `faces` replaces a face state that is not admissible by its cell's average, with no derivatives. `fluxes` also
 * limits the flux of each stage, which guarantees positive averages.
 */
export const SAFEGUARDS = ['none', 'faces', 'fluxes'] as const;

export interface CompactScheme extends CompactReconstruction {
  /** None unless stated, as in the thesis. */
  readonly safeguard?: (typeof SAFEGUARDS)[number];
  /** The mean unless stated. */
  readonly derivatives?: Derivatives;
}

/** For the state of grids/hermite/state.ts. Prescribed ghosts give their gradients too. */
export function compactHermite(
  { equation, cells, h, boundary }: Pick<Setup, 'equation' | 'cells' | 'h' | 'boundary'>,
  scheme: CompactScheme,
): FaceSystem {
  const { size } = equation;
  const { safeguard = 'none', derivatives = 'mean' } = scheme;
  const law = facesOf(equation);
  if (!law) throw new RangeError(`there is no generalised Riemann solver for ${equation.name}`);

  const ghosts = reachOf(scheme);
  const length = cells + 2 * ghosts;
  const [from, to] = [ghosts, ghosts + cells + 1];
  const { u, V, load } = hermiteLine(equation.parity, cells, boundary, ghosts);
  const [left, right] = [newFaceSide(size, length), newFaceSide(size, length)];
  const reconstruct = compactPass(scheme, equation, h, length);
  const accelerate = secondRate(law, derivatives, length);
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
      if (utt) accelerate(left, right, q, qt, lineOf(utt), from, to);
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
