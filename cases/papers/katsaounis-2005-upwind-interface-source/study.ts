import { errorNorms } from '../../../harness/analysis/norms.ts';
import type { Errors, Figure } from '../../../harness/result.ts';
import type { Model } from '../../models/model.ts';
import { unevenMesh } from '../../models/uneven-mesh.ts';
import type { Settings } from '../../problems/family.ts';
import { withinDistance } from '../compare.ts';

export const NORMS = ['l1', 'l2', 'linf'] as const;
export type Norm = (typeof NORMS)[number];
export const NORM_NAMES: Readonly<Record<Norm, string>> = { l1: 'L1', l2: 'L2', linf: 'L∞' };

export const ORDER = withinDistance(0.1, 'An order from two grids carries a share of the next term.');

/** Of the cell averages. */
export function errorsOf(
  model: Model,
  solver: string,
  cells: number,
  set: Settings = {},
  variable = 'u',
): Errors {
  const mesh = unevenMesh({ domain: [0, 1], jitter: 0, seed: 1, ...set }, cells);
  const exact = model.exact(cells, 'averages', set);
  return errorNorms(model.solve(solver, cells, set)[variable], exact[variable], mesh);
}

export interface Study {
  readonly name: string;
  readonly grids: readonly number[];
  readonly errors: readonly Errors[];
}

export function study(name: string, grids: readonly number[], errorsOn: (cells: number) => Errors): Study {
  return { name, grids, errors: grids.map((cells) => errorsOn(cells)) };
}

/** From the first grid to the one given, or the last. */
export function orderOf({ grids, errors }: Study, norm: Norm = 'l1', last = grids.length - 1): number {
  return Math.log(errors[0][norm] / errors[last][norm]) / Math.log(grids[last] / grids[0]);
}

export function errorFigure(caption: string, studies: readonly Study[]): Figure {
  return {
    caption,
    x: { label: 'cells', log: true },
    y: { label: 'L1 error', log: true },
    series: studies.map(({ name, grids, errors }) => ({
      name,
      points: grids.map((cells, k) => [cells, errors[k].l1]),
    })),
    slope: -2,
  };
}
