import type { PlaneProblem } from '../../harness/plane/problem.ts';
import { InputError } from '../../references/input-error.ts';
import { compile, programOf } from '../../references/manufactured/program.ts';
import { parse } from '../../references/manufactured/symbolic.ts';
import { type Field, type Point, smoothField } from '../../references/plane/field.ts';
import { ringedField } from '../../references/plane/slices.ts';
import { requirePositive } from '../problems/family.ts';
import { LAKE_LEVEL } from '../problems/lakes.ts';
import {
  fromMiddle,
  OBLONG,
  onDomain,
  type PlaneFamily,
  type PlaneFrame,
  planeFamily,
  sidesOf,
  solvedPlane,
} from './family.ts';

export interface LakeBed {
  /** An expression in x and y. */
  readonly text: string;
  /** The circles on which it has its steps, kinks and shores. */
  readonly rings?: { readonly centre: Point; readonly radii: readonly number[] };
}

/** Still water between walls, with its surface at `LAKE_LEVEL`. */
function planeLake(frame: PlaneFrame, { text, rings }: LakeBed): PlaneProblem {
  const bed = compile(programOf([parse(text)], ['x', 'y']));
  const fieldOf = (at: Field['at']): Field =>
    rings ? ringedField(at, rings.centre, rings.radii) : smoothField(at);
  const water = fieldOf((x, y) => [Math.max(0, LAKE_LEVEL - bed(x, y)[0]), 0, 0]);
  return { ...solvedPlane(frame, 'wall', () => water), bed: fieldOf(bed), expressions: { bed: text } };
}

/** `height` is that of the bed's highest point, or near it. */
function lake(
  name: string,
  title: string,
  height: number,
  build: (frame: PlaneFrame, height: number) => PlaneProblem,
): PlaneFamily {
  const own = { domain: OBLONG, time: 0.11, height };
  return planeFamily(`lake-${name}-2d`, title, 'shallow-water', own, (frame, settings) => {
    requirePositive({ height: settings.height });
    return build(frame, settings.height);
  });
}

/** A bed that is an expression in `R`, the squared distance from a point off the middle, and is level from R = 1 on. */
function roundLake(frame: PlaneFrame, shape: string, edges: readonly number[]): PlaneProblem {
  const [width, height] = sidesOf(frame.domain);
  const centre = fromMiddle(frame.domain, [-0.07 * width, 0.03 * height]);
  const radius = 0.37 * Math.min(width, height);
  const R = `(((x - (${centre[0]}))^2 + (y - (${centre[1]}))^2)/${radius ** 2})`;
  const radii = edges.filter((edge) => edge > 0).map((edge) => radius * Math.sqrt(edge));
  return planeLake(frame, { text: shape.replaceAll('R', R), rings: { centre, radii } });
}

export const PLANE_LAKES: readonly PlaneFamily[] = [
  lake('smooth', 'A lake at rest over a smooth bed', 0.7, (frame, height) => {
    if (height > LAKE_LEVEL)
      throw new InputError(
        `This bed stays under water. Set a height of at most ${LAKE_LEVEL}, or use lake-emerged-2d.`,
      );
    const text = `${height}*sin(X)^4*sin(Y)^2*(0.8 + 0.2*sin(2*X + 4*Y))`;
    return planeLake(frame, { text: onDomain(text, frame.domain, Math.PI) });
  }),
  lake('stepped', 'A lake at rest over round steps', 0.7, (frame, height) => ({
    ...roundLake(frame, `R < 0.3 ? ${height} : R < 1 ? -0.3 : 0`, [0.3, 1]),
    roughness: 'jump',
  })),
  lake('emerged', 'A lake at rest round an island', 1.4, (frame, height) => ({
    ...roundLake(frame, `${height}*max(0, 1 - R)`, [1 - LAKE_LEVEL / height, 1]),
    roughness: 'shore',
  })),
];
