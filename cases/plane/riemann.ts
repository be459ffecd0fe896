// Riemann problems at an angle to the grid. Periodic stripes need no boundary values, which no plain side could give.
import type { PlaneProblem } from '../../harness/plane/problem.ts';
import { InputError } from '../../references/input-error.ts';
import type { State } from '../../references/laws.ts';
import { PLANE_LAWS, type PlaneEquation } from '../../references/plane/laws.ts';
import { riemannStripes } from '../../references/plane/oblique.ts';
import { admissible } from '../problems/riemann.ts';
import { OBLONG, type PlaneFamily, type PlaneFrame, planeFamily, solvedPlane } from './family.ts';
import { stripesOn } from './stripes.ts';

export interface ObliqueJump {
  /** Primitive states. The two velocities are along the normal, and a quarter turn anticlockwise from it. */
  readonly left: number | State;
  readonly right: number | State;
  /** How often the pair of stripes repeats along x and along y. */
  readonly periods: readonly number[];
}

/** Of a period. It keeps the jumps off the centres of cells, where round-off would choose a point value's side. */
const SHIFT = 1 / Math.PI;

function obliqueRiemann(frame: PlaneFrame, jump: ObliqueJump): PlaneProblem {
  const { equation, parameters, domain, time } = frame;
  const law = PLANE_LAWS[equation];
  const [left, right] = (['left', 'right'] as const).map((side) =>
    admissible(law, parameters, side, [jump[side]].flat()),
  );
  if (law.positive.length > 0 && left[0] === 0 && right[0] === 0)
    throw new InputError(`Both states are empty. Give left or right a ${law.primitive[0]} above 0.`);
  const { exact, meeting } = riemannStripes(
    law,
    parameters,
    stripesOn(domain, jump.periods, SHIFT),
    left,
    right,
  );
  if (time > meeting) {
    throw new InputError(
      `The waves of neighbouring jumps meet at t = ${meeting.toPrecision(4)}. Set an earlier time or a larger domain.`,
    );
  }
  return { ...solvedPlane(frame, 'periodic', exact), roughness: 'jump' };
}

function oblique(
  equation: PlaneEquation,
  name: string,
  title: string,
  own: ObliqueJump & { readonly time: number },
): PlaneFamily {
  return planeFamily(`oblique-${name}`, title, equation, { domain: OBLONG, ...own }, obliqueRiemann);
}

// biome-ignore format: a table
export const OBLIQUE_RIEMANN: readonly PlaneFamily[] = [
  oblique('advection', 'step', 'Moving stripes',
    { left: 1, right: 0.2, periods: [1, 1], time: 0.13 }),
  oblique('burgers', 'burgers', 'Shocks, and fans through the sonic point',
    { left: 1, right: -0.4, periods: [1, 1], time: 0.19 }),
  oblique('euler', 'sod', "Stripes of Sod's states",
    { left: [1, 0, 0, 1], right: [0.125, 0, 0, 0.1], periods: [1, 1], time: 0.071 }),
  oblique('euler', 'shear', 'Shock tubes with a jump in the tangential velocity',
    { left: [1, 0.3, 0.5, 1], right: [0.4, 0.1, -0.3, 0.35], periods: [1, -1], time: 0.083 }),
  oblique('shallow-water', 'dam-break', 'Dam breaks with a jump in the tangential velocity',
    { left: [1, 0.4, 0.8], right: [0.4, 0.2, -0.5], periods: [1, 1], time: 0.037 }),
];
