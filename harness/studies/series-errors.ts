// The errors of one file, and the floors under them.
import { LAWS } from '../../references/laws.ts';
import { errorNorms, largest, roundOff } from '../analysis/norms.ts';
import { ABOVE_FLOOR } from '../analysis/order.ts';
import type { Grid } from '../files/ideal-mesh.ts';
import { believable, padded } from '../files/precision.ts';
import type { Snapshot } from '../files/snapshot.ts';
import type { Measurement } from '../measure.ts';
import type { Errors } from '../result.ts';
import type { Fields, Values } from '../solver.ts';
import type { Truth } from '../truth.ts';
import { scalesOf } from '../variables.ts';

/** A solution from files, on its grid. */
export interface Stored extends Grid, Pick<Snapshot, 'fields' | 'resolution' | 'values'> {}

export function compareStored(stored: Stored, truth: Truth, values: Values, timeDoubt = 0): Measurement {
  const { mesh, fields, resolution, doubt } = stored;
  const reference = truth.on(mesh, values);
  const later = timeDoubt > 0 && truth.time ? truth.on(mesh, values, truth.time + timeDoubt) : undefined;
  const errors: Record<string, Errors> = {};
  for (const name of truth.variables.filter((variable) => variable in fields)) {
    const norms = errorNorms(fields[name], reference[name], mesh);
    const fromTime = later ? errorNorms(later[name], reference[name], mesh).l1 : 0;
    const fromX = (doubt * variation(reference[name])) / mesh.length;
    const arithmetic = roundOff(scaleOf(name, truth, reference), 10 * mesh.x.length);
    // Round numbers that are right to six digits had their trailing zeros dropped. Others were printed short.
    const hidden = believable(resolution[name], fields[name]);
    const dropped = norms.l1 <= ABOVE_FLOOR * hidden && !padded(resolution[name], fields[name]);
    const digit = dropped ? hidden : resolution[name];
    errors[name] = {
      ...norms,
      floor: Math.max(arithmetic, digit, fromTime + fromX, truth.problem?.accuracy ?? 0),
    };
  }
  return { level: { cells: mesh.x.length, h: mesh.h, errors }, mesh, computed: fields, reference };
}

/** The size of a variable, even of one that should be zero, such as the discharge of a lake. */
export function scaleOf(name: string, { problem }: Truth, reference: Fields): number {
  const own = largest(reference[name]);
  if (!problem) return own || Math.max(...Object.values(reference).map(largest)) || 1;
  const scales = scalesOf(problem);
  return Math.max(own, name === 'velocity' ? scales.speed : (scales.of[name] ?? 0));
}

/** The files' own variables. Where there is next to no mass, velocity means nothing, and momentum takes its place. */
export function judgedVariables(own: readonly string[], { problem }: Truth, finest: Measurement): string[] {
  if (!problem || !own.includes('velocity')) return [...own];
  const [mass, momentum] = LAWS[problem.equation].conserved;
  const thin = 1e-3 * largest(finest.reference[mass]);
  if (!(momentum in finest.computed) || finest.reference[mass].every((value) => value > thin))
    return [...own];
  return [...new Set(own.map((name) => (name === 'velocity' ? momentum : name)))];
}

function variation(values: Float64Array): number {
  return values.reduce((sum, value, i) => (i === 0 ? 0 : sum + Math.abs(value - values[i - 1])), 0);
}
