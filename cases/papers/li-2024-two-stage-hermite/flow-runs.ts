// Runs of the flows with shocks in the plane, and what is read from any of them.
import { fieldMap } from '../../../harness/plane/maps.ts';
import { type CartesianMesh, cartesianMesh, shapeOf } from '../../../harness/plane/mesh.ts';
import type { Criterion, FieldMap } from '../../../harness/result.ts';
import type { Fields } from '../../../harness/solver.ts';
import { short } from '../../../harness/words.ts';
import { type Flow, type FlowScheme, type FlowSettings, runFlow } from '../../models/plane-shocks/flow.ts';
import { type Tolerance, withinDistance } from '../compare.ts';
import { type Claim, criterion, type Evidence, reproduced } from '../paper.ts';

export interface FlowRun {
  readonly name: string;
  readonly mesh: CartesianMesh;
  readonly fields: Fields;
}

/** The thesis's. */
const COURANTS = { whc4: 0.6, hhc4: 0.6, whc8: 0.5, hhc8: 0.5 };

export function flowRun<Own extends FlowSettings>(
  flow: Flow<Own>,
  scheme: FlowScheme,
  cells: number,
): FlowRun {
  const { defaults } = flow;
  const mesh = cartesianMesh(defaults.domain, shapeOf(defaults.domain, [cells]));
  const name = scheme.toUpperCase().replace(/\d/, '-$&');
  return { name, mesh, fields: runFlow(flow, defaults, mesh, scheme, COURANTS[scheme]) };
}

/** On a coarse grid in the full tier, and on the thesis's in the long one. */
export function atTwoSizes(
  path: string,
  [coarse, printed]: readonly number[],
  gather: (cells: number, coarse: boolean) => Evidence,
): Claim[] {
  return [
    reproduced(`${path}/coarse`, () => gather(coarse, true)),
    reproduced(`${path}/printed-size`, () => gather(printed, false), 'long'),
  ];
}

export const SAFEGUARD = 'The thesis names no positivity safeguard. These runs limit face states and fluxes.';

/** Solid cells are NaN, and count for nothing. */
export function positivity({ name, fields }: FlowRun): Criterion {
  const least = Math.min(
    ...[fields.density, fields.pressure].map((field) =>
      field.reduce((a, b) => (Number.isNaN(b) ? a : Math.min(a, b))),
    ),
  );
  return criterion(`least density or pressure of ${name}`, least > 0, `is ${short(least)}`);
}

export function densityMaps(figure: string, runs: readonly FlowRun[]): FieldMap[] {
  return runs.map(({ name, mesh, fields }) =>
    fieldMap(`Figure ${figure}: density by ${name} on ${mesh.shape.join(' × ')} cells`, mesh, fields.density),
  );
}

export function row(field: Float64Array, { shape: [nx] }: CartesianMesh, j: number): Float64Array {
  return field.subarray(j * nx, (j + 1) * nx);
}

/** The last x at which a row passes `level`, by linear interpolation; NaN if it never does. */
export function crossing(values: Float64Array, level: number, { x, dx }: CartesianMesh): number {
  const i = values.findLastIndex((value, n) => (value - level) * (values[n + 1] - level) <= 0);
  return x[i] + (dx * (level - values[i])) / (values[i + 1] - values[i]);
}

export function withinCells(count: number, { dx }: CartesianMesh, reason: string): Tolerance {
  return { ...withinDistance(count * dx, reason), rule: `within ±${short(count * dx)}` };
}

export const CAPTURED = 'The middle of a captured jump is known to a cell.';

export const ORDERS = [
  { suffix: '', schemes: ['whc4', 'hhc4'], sizes: [40, 400] },
  { suffix: '-2', schemes: ['whc8', 'hhc8'], sizes: [24, 300] },
] as const;
