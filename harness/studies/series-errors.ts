// The errors of one file, and the floors under them.
import { largest, roundOff } from '../analysis/norms.ts';
import { ABOVE_FLOOR } from '../analysis/order.ts';
import type { Grid } from '../files/ideal-mesh.ts';
import { believable, padded } from '../files/precision.ts';
import type { Snapshot } from '../files/snapshot.ts';
import type { Measured } from '../measure.ts';
import type { Mesh } from '../mesh.ts';
import type { Errors } from '../result.ts';
import type { Fields, Values } from '../solver.ts';
import type { Compared, Places, Truth } from '../truth.ts';

/** A solution from files, on its grid. */
export interface Stored<M = Mesh> extends Grid<M>, Pick<Snapshot, 'fields' | 'resolution' | 'values'> {}

export function compareStored<M extends Places>(
  stored: Stored<M>,
  truth: Truth<M>,
  values: Values,
  timeDoubt = 0,
): Compared<M> {
  const { mesh, fields, resolution, doubt } = stored;
  const reference = truth.on(mesh, values);
  const later = timeDoubt > 0 && truth.time ? truth.on(mesh, values, truth.time + timeDoubt) : undefined;
  const errors: Record<string, Errors> = {};
  for (const name of truth.variables.filter((variable) => variable in fields)) {
    const norms = truth.space.norms(fields[name], reference[name], mesh);
    const fromTime = later ? truth.space.norms(later[name], reference[name], mesh).l1 : 0;
    const fromX = doubt * truth.space.gradient(reference[name], mesh);
    const arithmetic = roundOff(
      scaleOf(name, truth, reference),
      10 * (mesh.shape ? Math.max(...mesh.shape) : mesh.x.length),
    );
    // Round numbers that are right to six digits had their trailing zeros dropped. Others were printed short.
    const hidden = believable(resolution[name], fields[name]);
    const dropped = norms.l1 <= ABOVE_FLOOR * hidden && !padded(resolution[name], fields[name]);
    const digit = dropped ? hidden : resolution[name];
    errors[name] = {
      ...norms,
      floor: Math.max(arithmetic, digit, fromTime + fromX, truth.physics?.accuracy ?? 0),
    };
  }
  const level = { cells: mesh.x.length, ...(mesh.shape && { shape: mesh.shape }), h: mesh.h, errors };
  return { level, mesh, computed: fields, reference };
}

/** The size of a variable, even of one that should be zero, such as the discharge of a lake. */
export function scaleOf(name: string, { physics }: Pick<Truth, 'physics'>, reference: Fields): number {
  const own = largest(reference[name]);
  if (!physics) return own || Math.max(...Object.values(reference).map(largest)) || 1;
  const scales = physics.scales();
  return Math.max(own, name.startsWith('velocity') ? scales.speed : (scales.of[name] ?? 0));
}

/** The files' own variables. Where there is next to no mass, velocity means nothing, and momentum takes its place. */
export function judgedVariables(
  own: readonly string[],
  { physics }: Pick<Truth, 'physics'>,
  finest: Measured,
): string[] {
  if (!physics) return [...own];
  const { conserved, primitive } = physics.law;
  const mass = finest.reference[conserved[0]];
  const thin = 1e-3 * largest(mass);
  if (mass.every((value) => value > thin)) return [...own];
  const standIn = (name: string): string => {
    const momentum = conserved[primitive.indexOf(name)];
    return name.startsWith('velocity') && momentum in finest.computed ? momentum : name;
  };
  return [...new Set(own.map(standIn))];
}
