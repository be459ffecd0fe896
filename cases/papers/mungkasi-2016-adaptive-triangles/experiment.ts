// The two dam breaks of section 4, and what is measured on them.
import { type PlaneMesh, planeIntegral } from '../../../harness/plane/mesh.ts';
import { lookUp } from '../../../references/input-error.ts';
import type { Field } from '../../../references/plane/field.ts';
import { INITIAL_CELLS, STEP } from '../../../references/published/mungkasi-2016-adaptive-triangles.ts';
import type { Watcher } from '../../../src/schemes/triangles/adaptive.ts';
import type { Water } from '../../../src/schemes/triangles/first-order.ts';
import { type DamSettings, PLANAR_DAM, RADIAL_DAM, stillWater } from '../../models/triangle-dams.ts';
import { planeMeshOf, runOnTriangles, TRIANGLE_METHODS } from '../../models/triangle-runs.ts';

export const DAMS = { planar: PLANAR_DAM, radial: RADIAL_DAM };
export type DamName = keyof typeof DAMS;
export const NAMES: readonly DamName[] = ['planar', 'radial'];

/** What differs from the paper's run. */
export interface Variation extends Partial<DamSettings> {
  readonly method?: string;
  /** The squares along a side of the initial mesh. */
  readonly side?: number;
}

export interface DamRun {
  readonly start: Water;
  readonly end: Water;
  readonly steps: number;
  /** The triangles, summed over the steps; one that is redone counts once. */
  readonly updates: number;
}

export function breakDam(name: DamName, variation: Variation = {}, watch?: Watcher): DamRun {
  const { method = 'adaptive', side = Math.sqrt(INITIAL_CELLS / 2), ...set } = variation;
  const settings = { ...DAMS[name].defaults, dt: STEP, ...set };
  let [steps, updates] = [0, 0];
  const [start, end] = runOnTriangles({
    settings,
    method: lookUp('method', method, TRIANGLE_METHODS, ({ id }) => id),
    shape: [side, side],
    initial: stillWater(DAMS[name], settings),
    watch(stepped, tolerance, adapted): void {
      steps++;
      updates += stepped.production.length;
      watch?.(stepped, tolerance, adapted);
    },
  });
  return { start, end, steps, updates };
}

const references: Partial<Record<DamName, Field>> = {};

export function exactOf(name: DamName): Field {
  references[name] ??= DAMS[name].exact(DAMS[name].defaults);
  return references[name];
}

export interface Measured extends DamRun {
  readonly mesh: PlaneMesh;
  readonly cells: number;
  /** Of h, against the reference at the centroids. */
  readonly errors: Float64Array;
  /** The integral of their size. */
  readonly error: number;
}

export function measureDam(name: DamName, variation?: Variation, watch?: Watcher): Measured {
  const run = breakDam(name, variation, watch);
  const mesh = planeMeshOf(run.end);
  const errors = run.end.q[0].map((h, i) => h - exactOf(name).at(mesh.x[i], mesh.y[i])[0]);
  return { ...run, mesh, errors, cells: errors.length, error: planeIntegral(errors.map(Math.abs), mesh) };
}
