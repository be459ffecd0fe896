// The order of a series of solutions that have no exact one, from the change between each grid and the next.
import { InputError } from '../../references/input-error.ts';
import { LAWS } from '../../references/laws.ts';
import { errorNorms, integral, largest, roundOff } from '../analysis/norms.ts';
import {
  aboveFloor,
  apparentOrder,
  BLIND_SPOT,
  type Change,
  judgeChanges,
  remainingError,
  SAFETY,
} from '../analysis/richardson.ts';
import { transfer } from '../analysis/transfer.ts';
import type { Mesh } from '../mesh.ts';
import type { Errors, Finding, Level, Norms, Table } from '../result.ts';
import type { Fields, Values } from '../solver.ts';
import { percent, short } from '../words.ts';

export interface Solution {
  readonly mesh: Mesh;
  readonly fields: Fields;
  /** The size of the last printed digit of each field. */
  readonly resolution: Readonly<Record<string, number>>;
}

interface FieldChange extends Change {
  readonly norms: Errors;
}

interface Study {
  readonly variable: string;
  readonly changes: readonly FieldChange[];
  readonly finding: Finding;
}

const DERIVED = ['velocity', 'pressure', 'surface'];
const WORDS = { averages: 'cell averages', points: 'point values' } as const;
const LEVELS = 'The error listed for a grid is its difference from the next finer one.';

export function selfConvergence(
  solutions: readonly Solution[],
  options: { readonly values?: Values; readonly claim?: number },
): Finding {
  const series = solutions.toSorted((a, b) => b.mesh.h - a.mesh.h);
  checkGrids(series.map(({ mesh }) => mesh));
  const shared = Object.keys(series[0].fields).filter(
    (name) => name !== 'bed' && series.every(({ fields }) => fields[name]),
  );
  // The other variables follow from the conserved ones, and made from averages they are only of second order.
  const law = Object.values(LAWS).find(
    ({ conserved }) => conserved.length > 1 && conserved.every((name) => shared.includes(name)),
  );
  const variables = law ? shared.filter((name) => !DERIVED.includes(name)) : shared;
  if (variables.length === 0)
    throw new InputError('The files have no variable in common. Name their columns with --columns.');

  const read = (values: Values): Study[] =>
    variables.map((variable) => study(series, variable, values, options.claim));
  const readings = { averages: read('averages'), points: read('points') };
  const { values, notes } = options.values ? { values: options.values, notes: [] } : closer(readings);
  const other = values === 'points' ? 'averages' : 'points';
  const [finding, otherwise] = [worst(readings[values]), worst(readings[other])];
  // One function, sampled on every grid and read in the wrong way, shows a perfect second order.
  const illusion = otherwise.convergence === 'unchanged' && finding.convergence !== 'unchanged';
  if (illusion || (otherwise.verdict === 'pass' && finding.verdict !== 'pass'))
    notes.push(`Read as ${WORDS[other]} (--values ${other}): ${otherwise.message}`);
  return {
    ...finding,
    ...(illusion && finding.verdict === 'pass' && { verdict: 'inconclusive' }),
    variables,
    levels: levelsOf(series, readings[values]),
    tables: [estimates(readings[values])],
    notes: [...notes, ...(finding.notes ?? []), LEVELS, BLIND_SPOT],
  };
}

function checkGrids(meshes: readonly Mesh[]): void {
  if (meshes.length < 2 || meshes.some(({ x }) => x.length < 2))
    throw new InputError(
      'With no exact solution, grids are compared with each other. Give three or more, or --problem or --exact.',
    );
  for (const [j, fine] of meshes.slice(1).entries()) {
    const { x, faces, h } = meshes[j];
    const n = x.length;
    if (n === fine.x.length || h === fine.h)
      throw new InputError(`Two files have the same grid, of ${n} cells. Give one file a grid.`);
    // The faces of a grid of nodes reach half a cell past the domain.
    const near = (a: number, b: number, width: number): boolean => Math.abs(a - b) <= 0.6 * width;
    const [start, end] = [fine.faces[0], fine.faces[fine.x.length]];
    if (!near(faces[0], start, faces[1] - faces[0]) || !near(faces[n], end, faces[n] - faces[n - 1]))
      throw new InputError(
        `The grid of ${n} cells covers ${short(faces[0])} to ${short(faces[n])}, and that of ${fine.x.length} covers ${short(start)} to ${short(end)}. Give solutions on one domain.`,
      );
  }
}

function study(series: readonly Solution[], variable: string, values: Values, claim?: number): Study {
  let previous: Float64Array | undefined;
  const changes = series.slice(1).map((fine, j): FieldChange => {
    const { mesh, fields } = series[j];
    const moved = transfer(fine.fields[variable], fine.mesh, mesh, values);
    const floor = Math.max(floorOf(series[j], variable), floorOf(fine, variable), moved.error);
    const norms = { ...errorNorms(moved.values, fields[variable], mesh), floor };
    const change = moved.values.map((value, i) => value - fields[variable][i]);
    const reversed =
      previous !== undefined &&
      opposed(previous, transfer(change, mesh, series[j - 1].mesh, values).values, floor);
    previous = change;
    return { coarse: mesh.h, fine: fine.mesh.h, size: norms.l1, floor, reversed, norms };
  });
  const finding = judgeChanges(changes, variable, claim);
  if (finding.convergence !== 'monotone' || !finding.observed) return { variable, changes, finding };

  const { mesh, fields } = series[series.length - 1];
  const last = aboveFloor(changes).at(-1) as Change;
  const estimatedError = remainingError(last, finding.observed);
  const index = (SAFETY * estimatedError * mesh.length) / integral(fields[variable].map(Math.abs), mesh);
  const message = `${finding.message} Its L1 error is about ${short(estimatedError)} at h = ${short(last.fine)}, and the grid convergence index ${percent(index)}.`;
  return { variable, changes, finding: { ...finding, estimatedError, index, message } };
}

function floorOf({ mesh, fields, resolution }: Solution, variable: string): number {
  const steps = 10 * mesh.x.length;
  const own = largest(fields[variable]);
  // A field that should be zero holds the round-off of the others.
  const noise = roundOff(Math.max(...Object.values(fields).map(largest)), steps);
  return Math.max(own < noise ? noise : roundOff(own, steps), resolution[variable] ?? 0);
}

/**
 * Whether two changes have opposite signs, both in most places and in most of their weight. A shock alone flips the
 * sign in a few heavy cells, by where it happens to fall.
 */
function opposed(a: Float64Array, b: Float64Array, floor: number): boolean {
  let [votes, product, weight] = [0, 0, 0];
  for (let i = 0; i < a.length; i++) {
    if (Math.min(Math.abs(a[i]), Math.abs(b[i])) > floor) votes += Math.sign(a[i] * b[i]);
    product += a[i] * b[i];
    weight += Math.abs(a[i] * b[i]);
  }
  return votes < -a.length / 4 && product < -weight / 2;
}

/** Averages and point values differ by h² u''/24, so the wrong reading has the larger changes. */
function closer(readings: Readonly<Record<Values, readonly Study[]>>): { values: Values; notes: string[] } {
  const finest = (values: Values, k: number): number => readings[values][k].changes.at(-1)?.size ?? 0;
  const varies = (_: Study, k: number): boolean =>
    Object.values(readings).some((studies) => aboveFloor(studies[k].changes).length > 0);
  const k = Math.max(0, readings.points.findIndex(varies));
  const [a, p] = [finest('averages', k), finest('points', k)];
  const values = a <= p ? 'averages' : 'points';
  const note = `Read as ${WORDS[values]}, because the finest two grids then differ by ${short(Math.min(a, p))} in ${readings.points[k].variable}, and otherwise by ${short(Math.max(a, p))}. Choose with --values.`;
  return { values, notes: [note] };
}

/** A variable that has stopped changing does not hold back one that shows an order. */
function worst(studies: readonly Study[]): Finding {
  const rank = ({ finding, changes }: Study): number => {
    if (finding.verdict === 'fail') return 0;
    if (finding.convergence === 'unchanged') return 4;
    if (finding.cause === 'round-off' && aboveFloor(changes)[0] !== changes.at(-1)) return 3;
    return finding.verdict === 'pass' ? 2 : 1;
  };
  const order = ({ finding }: Study): number => finding.observed ?? 0;
  return studies.toSorted((a, b) => rank(a) - rank(b) || order(a) - order(b))[0].finding;
}

function levelsOf(series: readonly Solution[], studies: readonly Study[]): Level[] {
  const each = <T>(of: (changes: readonly FieldChange[]) => T): Record<string, T> =>
    Object.fromEntries(studies.map(({ variable, changes }) => [variable, of(changes)]));
  const orders = (first: FieldChange, second: FieldChange): Partial<Norms> =>
    Object.fromEntries(
      (['l1', 'l2', 'linf'] as const)
        .map((norm) => [
          norm,
          apparentOrder({ ...first, size: first.norms[norm] }, { ...second, size: second.norms[norm] }),
        ])
        .filter(([, order]) => Number.isFinite(order) && aboveFloor([first, second]).length === 2),
    );
  return series.slice(0, -1).map(({ mesh }, j) => ({
    cells: mesh.x.length,
    h: mesh.h,
    errors: each((changes) => changes[j].norms),
    orders: j > 0 ? each((changes) => orders(changes[j - 1], changes[j])) : undefined,
  }));
}

function estimates(studies: readonly Study[]): Table {
  const rows = (show: (value: number) => string): string[][] =>
    studies.map(({ variable, finding: { convergence = '', observed, estimatedError, index } }) => [
      variable,
      convergence,
      ...[observed, estimatedError, index && 100 * index].map((v) => (v === undefined ? '' : show(v))),
    ]);
  const head = ['variable', 'convergence', 'order', 'estimated L1 error', 'index (%)'];
  return { caption: 'Richardson extrapolation', head, rows: rows(short), unrounded: rows(String) };
}
