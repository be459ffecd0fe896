// Measures of a run, which the claims on bumps and on networks share.
import type { Criterion } from '../../../harness/result.ts';
import type { Fields } from '../../../harness/solver.ts';
import type { BoxMesh } from '../../models/box.ts';
import { type ChemotaxisSettings, evolve, type RunOptions } from '../../models/chemotaxis.ts';
import { criterion } from '../paper.ts';

export const total = (values: Float64Array): number => values.reduce((a, b) => a + b, 0);
export const largest = (values: Float64Array): number => values.reduce((a, b) => Math.max(a, Math.abs(b)), 0);

/** A site is occupied where n is above this. */
export const LEVEL = 0.35;
export const occupiedBy = (density: Float64Array): Uint8Array =>
  Uint8Array.from(density, (n) => Number(n > LEVEL));

export function below(name: string, value: number, limit: number): Criterion {
  return criterion(name, Math.abs(value) < limit, `is ${value.toExponential(1)}, and may reach ${limit}`);
}

/** The fields at each of the rising `times`, from this density at rest at the first. */
export function history(
  settings: ChemotaxisSettings,
  mesh: BoxMesh,
  density: Float64Array,
  times: readonly number[],
  options?: RunOptions,
): Fields[] {
  let fields: Fields = { density };
  return times.map((t, k) => {
    ({ fields } = evolve({ ...settings, time: t - (times[k - 1] ?? t) }, mesh, fields, options));
    return fields;
  });
}

/** Σ p²/2n over the cells. */
export function kineticEnergy({ density, attractant: _, ...momenta }: Fields, floor: number): number {
  return Object.values(momenta).reduce(
    (sum, p) => sum + total(p.map((value, i) => value ** 2 / (2 * Math.max(density[i], floor)))),
    0,
  );
}
