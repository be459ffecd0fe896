// A periodic problem on the line, laid at an angle to the grid. Every flux of the plane then has a part in it.
import { LAWS, type Parameters, type State } from '../../references/laws.ts';
import { type Field, smoothField } from '../../references/plane/field.ts';
import { planeLawNamed } from '../../references/plane/laws.ts';
import { type Stripes, turned } from '../../references/plane/oblique.ts';
import type { Problem } from '../problem.ts';
import type { PlaneProblem } from './problem.ts';

export interface Slant {
  /** From the x axis to the line. Along neither axis. */
  readonly degrees: number;
  /** The velocity along the fronts, which the flow must only carry. */
  readonly across?: (s: number, t: number) => number;
  /** For advection, the two speeds. */
  readonly speeds?: Parameters;
}

type Frame = Pick<PlaneProblem, 'domain' | 'boundary'>;

/** No side of the box is at 0, so that a solver must use all four. */
const [WEST, SOUTH] = [-0.7, 0.4];

/** Fronts a `period` apart, and the periodic box that holds one period along each axis. */
export function slanted(degrees: number, period: number): { stripes: Stripes; frame: Frame } {
  const [nx, ny] = [Math.cos((Math.PI * degrees) / 180), Math.sin((Math.PI * degrees) / 180)];
  return {
    stripes: { normal: [nx, ny], period, origin: nx * WEST + ny * SOUTH },
    frame: {
      domain: [WEST, WEST + period / Math.abs(nx), SOUTH, SOUTH + period / Math.abs(ny)],
      boundary: ['periodic', 'periodic'],
    },
  };
}

/** How far a point is through its period, from 0 to 1. */
export function phaseOf({ normal: [nx, ny], period, origin }: Stripes, x: number, y: number): number {
  const turns = (nx * x + ny * y - origin) / period;
  return turns - Math.floor(turns);
}

export function lifted(line: Problem, slant: Slant): PlaneProblem {
  const { id, exact, bed } = line;
  const law = planeLawNamed(line.equation);
  const parameters = { ...law.defaults, ...(slant.speeds ?? line.parameters) };
  const { stripes, frame } = slanted(slant.degrees, line.domain[1] - line.domain[0]);
  // A scalar flux has a direction of its own, and its part along the line sets the pace.
  const pace =
    law.conserved.length > 1
      ? 1
      : law.flux([1], stripes.normal, parameters)[0] / LAWS[law.name].flux([1], line.parameters)[0];

  const laid = (state: (s: number) => State): Field =>
    alongFronts(
      stripes,
      smoothField((x, y) => state(line.domain[0] + stripes.period * phaseOf(stripes, x, y))),
    );
  function fieldAt(t: number): Field {
    const profile = exact?.(pace * t) ?? line.initial;
    return laid((s) => {
      const [mass, along, energy] = profile.at(s);
      if (along === undefined) return [mass];
      const v = slant.across?.(s, t) ?? 0;
      const state = turned([mass, along, mass * v], stripes.normal);
      return energy === undefined ? state : [...state, energy + (mass * v * v) / 2];
    });
  }

  return {
    ...{ ...frame, id, parameters, equation: law.name, time: line.time / Math.abs(pace) },
    initial: fieldAt(0),
    exact: exact && fieldAt,
    bed: bed && laid((s) => bed.at(s)),
  };
}

/** Equal rectangles on one front have one average, so a grid needs only as many as it has cells in a few rows. */
export function alongFronts(stripes: Stripes, { at, average }: Field): Field {
  const known = new Map<number, State>();
  let [width, height] = [0, 0];
  return {
    at,
    average(cell) {
      const [first, opposite] = [cell[0], cell[2]];
      const [dx, dy] = [opposite[0] - first[0], opposite[1] - first[1]];
      if (Math.abs(dx - width) + Math.abs(dy - height) > 1e-9 * dx) {
        [width, height] = [dx, dy];
        known.clear();
      }
      const front = Math.round(2 ** 29 * phaseOf(stripes, first[0], first[1]));
      const mean = known.get(front) ?? average(cell);
      known.set(front, mean);
      return mean;
    },
  };
}
