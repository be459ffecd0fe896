// A periodic problem on the line, laid at an angle to the grid. Every flux of the plane then has a part in it.
import type { Parameters, State } from '../../references/laws.ts';
import { type Field, piecewiseField, smoothField } from '../../references/plane/field.ts';
import { planeLawNamed } from '../../references/plane/laws.ts';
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

/** No side of the box is at 0, so that a solver must use all four. */
const [WEST, SOUTH] = [-0.7, 0.4];

/** The place on the line of a point in the plane. */
export function placeOnLine(
  { domain: [a, b] }: Problem,
  { degrees }: Slant,
): (x: number, y: number) => number {
  const [nx, ny] = normalOf(degrees);
  return (x, y) => {
    const s = nx * (x - WEST) + ny * (y - SOUTH);
    return a + s - (b - a) * Math.floor(s / (b - a));
  };
}

function normalOf(degrees: number): [number, number] {
  return [Math.cos((Math.PI * degrees) / 180), Math.sin((Math.PI * degrees) / 180)];
}

/** The box holds one period along each axis. */
export function lifted(line: Problem, slant: Slant): PlaneProblem {
  const { id, exact, bed, breaks } = line;
  const law = planeLawNamed(line.equation);
  const parameters = { ...law.defaults, ...(slant.speeds ?? line.parameters) };
  const [nx, ny] = normalOf(slant.degrees);
  const length = line.domain[1] - line.domain[0];
  const place = placeOnLine(line, slant);
  // A scalar flux has a direction of its own, and its part along the line sets the pace.
  const pace =
    law.conserved.length > 1
      ? 1
      : law.flux([1], [nx, ny], parameters)[0] / law.flux([1], [1, 0], { speed_y: 0, ...line.parameters })[0];

  function turned([mass, along, energy]: State, v: number): State {
    if (along === undefined) return [mass];
    const state = [mass, along * nx - mass * v * ny, along * ny + mass * v * nx];
    return energy === undefined ? state : [...state, energy + (mass * v * v) / 2];
  }
  function fieldAt(t: number): Field {
    const profile = exact?.(pace * t) ?? line.initial;
    const at = (x: number, y: number): State => {
      const s = place(x, y);
      return turned(profile.at(s), slant.across?.(s, t) ?? 0);
    };
    const jumps = breaks?.(pace * t);
    const piece = (x: number, y: number): number => jumps?.filter((s) => s < place(x, y)).length ?? 0;
    return alongFronts(jumps ? piecewiseField(at, piece) : smoothField(at), place, length);
  }

  return {
    ...{ id, parameters, equation: law.name, time: line.time / Math.abs(pace) },
    domain: [WEST, WEST + length / Math.abs(nx), SOUTH, SOUTH + length / Math.abs(ny)],
    boundary: ['periodic', 'periodic'],
    initial: fieldAt(0),
    exact: exact && fieldAt,
    roughness: breaks && 'jump',
    bed:
      bed &&
      alongFronts(
        smoothField((x, y) => bed.at(place(x, y))),
        place,
        length,
      ),
  };
}

/** Equal rectangles on one front have one average, so a grid needs about as many as it has cells in a few rows. */
function alongFronts({ at, average }: Field, place: (x: number, y: number) => number, length: number): Field {
  const known = new Map<string, State>();
  const tick = (distance: number): number => Math.round((2 ** 29 * distance) / length);
  return {
    at,
    average(cell) {
      const [[west, south], , [east, north]] = cell;
      const key = `${tick(place(west, south))} ${tick(east - west)} ${tick(north - south)}`;
      const mean = known.get(key) ?? average(cell);
      known.set(key, mean);
      return mean;
    },
  };
}
