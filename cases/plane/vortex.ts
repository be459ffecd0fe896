import type { Box } from '../../harness/plane/mesh.ts';
import { InputError } from '../../references/input-error.ts';
import { smoothField } from '../../references/plane/field.ts';
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { strongestVortex, type Vortex, vortexState, vortexTail } from '../../references/plane/vortex.ts';
import { requirePositive } from '../problems/family.ts';
import { fromMiddle, planeFamily, sidesOf, solvedPlane } from './family.ts';

/** The usual box, of side 10, cuts the vortex off where a fifth-order scheme can see it. This one does not. */
export const isentropicVortex = planeFamily(
  'isentropic-vortex',
  'A vortex carried by a uniform stream',
  'euler',
  { domain: [-8, 8, -7, 7] as Box, time: 0.47, strength: 5, radius: 1, velocity: [1, 0.6], offset: [0, 0] },
  (frame, { strength, radius, velocity: [u, v], offset }) => {
    const { parameters, domain } = frame;
    const { gamma } = parameters;
    requirePositive({ radius });
    if (Math.abs(strength) >= strongestVortex(gamma)) {
      throw new InputError(
        `The core of this vortex is a vacuum. Set a strength below ${strongestVortex(gamma).toPrecision(4)}.`,
      );
    }
    const periods = sidesOf(domain);
    if (Math.min(...periods) < 8 * radius) {
      throw new InputError(
        `The vortex reaches its periodic images. Set a larger domain, or a radius of at most ${Math.min(...periods) / 8}.`,
      );
    }
    const vortex: Vortex = {
      gamma,
      strength,
      radius,
      periods,
      centre: fromMiddle(domain, offset),
      velocity: [u, v],
    };
    const problem = solvedPlane(frame, 'periodic', (t) =>
      smoothField((x, y) => PLANE_LAWS.euler.toConserved(vortexState(vortex, x, y, t), parameters)),
    );
    return { ...problem, accuracy: vortexTail(vortex) };
  },
);
