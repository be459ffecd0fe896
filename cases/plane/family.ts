import type { Box } from '../../harness/plane/mesh.ts';
import type { PlaneProblem } from '../../harness/plane/problem.ts';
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
