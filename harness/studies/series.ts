// The order of a series of solutions that were computed elsewhere.
import { InputError } from '../../references/input-error.ts';
import { errorNorms, largest, roundOff } from '../analysis/norms.ts';
import { judgeOrder } from '../analysis/order.ts';
import { withOrders } from '../analysis/slopes.ts';
import { idealMesh } from '../files/ideal-mesh.ts';
import type { Snapshot } from '../files/snapshot.ts';
import { type Measurement, pictures, unlessTooCoarse } from '../measure.ts';
import type { Mesh } from '../mesh.ts';
import type { Domain } from '../problem.ts';
import type { Errors, Finding } from '../result.ts';
import type { Fields, Values } from '../solver.ts';
import { short } from '../words.ts';
import { SLOWEST_ORDER } from './riemann.ts';

/** What files are compared with. */
export interface Truth {
  readonly variables: readonly string[];
  readonly domain?: Domain;
  on(mesh: Mesh, values: Values): Fields;
}

export interface SeriesOptions {
  readonly claim?: number;
  readonly values?: Values;
}

export function judgeSeries(snapshots: readonly Snapshot[], truth: Truth, options: SeriesOptions): Finding {
  const series = snapshots.toSorted((a, b) => a.x.length - b.x.length);
  const twin = series.findIndex((snapshot, j) => j > 0 && snapshot.x.length === series[j - 1].x.length);
  if (twin > 0)
    throw new InputError(
      `${series[twin - 1].file} and ${series[twin].file} have the same grid. Give one file a grid.`,
    );
  const variables = truth.variables.filter((name) => series.every(({ fields }) => fields[name]));
  if (variables.length === 0)
    throw new InputError('The files have no variable in common. Name their columns with --columns.');

  const read = (values: Values): Measurement[] =>
    series.map((snapshot) => compareSnapshot(snapshot, truth, variables, values));
  const { runs, note } = options.values
    ? { runs: read(options.values), note: [] }
    : closerReading(read, variables[0]);
  const finest = runs[runs.length - 1];
  const levels = runs.map(({ level }) => level);
  const common = { variables, profiles: pictures(finest, variables) };

  if (runs.length < 3) {
    const message = `The L1 error of ${variables[0]} is ${short(finest.level.errors[variables[0]].l1)}; an order needs three grids or more.`;
    return {
      ...common,
      verdict: 'inconclusive',
      message,
      claimed: options.claim,
      levels: withOrders(levels),
      notes: note,
    };
  }
  const { finding } = judgeOrder(levels, variables, options.claim ?? SLOWEST_ORDER);
  return unlessTooCoarse({ ...finding, ...common, notes: [...note, ...(finding.notes ?? [])] }, finest);
}

/** Averages and point values differ by h² u''/24, so the wrong reading has the larger error. */
function closerReading(
  read: (values: Values) => Measurement[],
  variable: string,
): { runs: Measurement[]; note: string[] } {
  const [averages, points] = [read('averages'), read('points')];
  const [a, p] = [averages, points].map((runs) => runs[runs.length - 1].level.errors[variable].l1);
  const [name, used, other] = a <= p ? ['cell averages', a, p] : ['point values', p, a];
  const note = `Read as ${name}, because the finest L1 error of ${variable} is then ${short(used)} and otherwise ${short(other)}. Choose with --values.`;
  return { runs: a <= p ? averages : points, note: [note] };
}

function compareSnapshot(
  snapshot: Snapshot,
  truth: Truth,
  variables: readonly string[],
  values: Values,
): Measurement {
  const mesh = idealMesh(snapshot, truth.domain);
  const reference = truth.on(mesh, values);
  const errors: Record<string, Errors> = {};
  for (const name of variables) {
    const floor = Math.max(roundOff(largest(reference[name]), 10 * mesh.x.length), snapshot.resolution[name]);
    errors[name] = { ...errorNorms(snapshot.fields[name], reference[name], mesh), floor };
  }
  return { level: { cells: mesh.x.length, h: mesh.h, errors }, mesh, computed: snapshot.fields, reference };
}
