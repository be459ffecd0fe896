import type { Box } from '../../harness/plane/mesh.ts';
import type { PlaneProblem } from '../../harness/plane/problem.ts';
import type { Side } from '../../harness/problem.ts';
import type { Field, Point } from '../../references/plane/field.ts';
import { PLANE_LAWS, type PlaneEquation } from '../../references/plane/laws.ts';
import { parametersIn, type Settings, settle } from '../problems/family.ts';

/** A named problem in two dimensions, and what can be set on it. */
export interface PlaneFamily {
  readonly id: string;
  readonly title: string;
  readonly equation: PlaneEquation;
  readonly defaults: Settings;
  make(settings?: Settings): PlaneProblem;
}

export interface PlaneBasics extends Settings {
  readonly time: number;
  readonly domain: Box;
}

/** The part of a problem that every family gets alike from its settings. */
export type PlaneFrame = Pick<PlaneProblem, 'id' | 'equation' | 'parameters' | 'domain' | 'time'>;

export function planeFamily<Own extends PlaneBasics>(
  id: string,
  title: string,
  equation: PlaneEquation,
  own: Own,
  build: (frame: PlaneFrame, settings: Own, given: Settings) => PlaneProblem,
): PlaneFamily {
  const defaults = { ...PLANE_LAWS[equation].defaults, ...own };
  const make = (given: Settings = {}): PlaneProblem => {
    const settings = settle(id, defaults, given);
    const parameters = parametersIn(settings, PLANE_LAWS[equation].defaults);
    return build({ id, equation, parameters, domain: settings.domain, time: settings.time }, settings, given);
  };
  return { id, title, equation, defaults, make };
}

/** Its sides differ and no corner is at the origin, so that a solver which takes x for y is found out. */
export const OBLONG: Box = [-0.3, 0.9, 0.2, 0.9];

/** A problem with one kind of side all round, whose exact solution starts from its initial data. */
export function solvedPlane(frame: PlaneFrame, side: Side, exact: (t: number) => Field): PlaneProblem {
  return { ...frame, boundary: [side, side], initial: exact(0), exact };
}

export function sidesOf([west, east, south, north]: Box): Point {
  return [east - west, north - south];
}

/** The point that is `offset` from the middle of the domain. */
export function fromMiddle([west, east, south, north]: Box, offset: readonly number[]): Point {
  return [(west + east) / 2 + offset[0], (south + north) / 2 + offset[1]];
}

/** The distance from a point to the nearest side. */
export function clearance([west, east, south, north]: Box, [x, y]: Point): number {
  return Math.min(x - west, east - x, y - south, north - y);
}

/** Expressions in `X` and `Y`, which run from 0 to `span` over the domain, as expressions in x and y. */
export function onDomain(text: string, domain: Box, span: number): string {
  const [width, height] = sidesOf(domain);
  return text
    .replace(/\bX\b/g, `(${span / width}*(x - (${domain[0]})))`)
    .replace(/\bY\b/g, `(${span / height}*(y - (${domain[2]})))`);
}
