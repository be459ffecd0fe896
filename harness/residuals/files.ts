// Time levels from a solver's output files.
import { InputError } from '../../references/input-error.ts';
import { type EquationName, LAWS, type Parameters } from '../../references/laws.ts';
import { SolverFailure } from '../check.ts';
import type { Grid } from '../files/ideal-mesh.ts';
import { plain } from '../files/names.ts';
import { adding, believable } from '../files/precision.ts';
import { readTable } from '../files/read.ts';
import { type Snapshot, snapshotOf } from '../files/snapshot.ts';
import type { ReadOptions, Table } from '../files/table.ts';
import { halfDigit } from '../files/time.ts';
import type { Mesh } from '../mesh.ts';
import { percent, short } from '../words.ts';

export interface LevelFile extends Snapshot {
  readonly bed?: Float64Array;
}

const BED_NAMES = ['bed', 'zb', 'topo', 'topography', 'bottom', 'b', 'z'];

/** A file that holds, or gives, every conserved variable. */
export async function readLevel(
  file: string,
  equation: EquationName,
  parameters: Parameters,
  options: ReadOptions & { readonly columns?: readonly string[] },
): Promise<LevelFile> {
  const law = LAWS[equation];
  const table = await readTable(file, options);
  const snapshot = snapshotOf(table, { equation }, options.columns);
  if (snapshot.breakdown) throw new SolverFailure(snapshot.breakdown);
  const { fields, resolution } = adding('conserved', snapshot, law, parameters);
  const missing = law.conserved.filter((name) => !(name in fields));
  if (missing.length > 0) {
    throw new InputError(
      `${file} has no ${missing.join(' or ')}. A residual needs the whole state: ${law.conserved.join(', ')}, or ${law.primitive.join(', ')}. Name the columns with --columns.`,
    );
  }
  const digits = law.conserved.map((name) => [name, believable(resolution[name], fields[name])]);
  return {
    ...snapshot,
    fields: Object.fromEntries(law.conserved.map((name) => [name, fields[name]])),
    resolution: { ...resolution, ...Object.fromEntries(digits) },
    ...(equation === 'shallow-water' && bedOf(table, snapshot, options.columns)),
  };
}

function bedOf(table: Table, { sources }: Snapshot, columns?: readonly string[]): Partial<LevelFile> {
  const names = columns ?? table.names ?? [];
  const [name] = BED_NAMES.flatMap((alias) => names.filter((other) => plain(other) === alias));
  if (name === undefined) return {};
  const { fields, breakdown } = snapshotOf(table, { variables: [name] }, columns);
  if (breakdown) throw new InputError(`${breakdown} Mend the bed, or leave it out with --columns.`);
  return { bed: fields[name], sources: { ...sources, bed: name } };
}

/** By their times, if all have one; otherwise as given. */
export function inTimeOrder(files: readonly LevelFile[]): LevelFile[] {
  const timed = files.every(({ time }) => time);
  return files.toSorted((a, b) => (timed ? Number(a.time?.value) - Number(b.time?.value) : 0));
}

/** Steps that differ by this share put as large a share of q_t into the residual. */
const UNEQUAL = 0.01;

/** The one step between the files: that which the user gave, if their times allow it, or else their own. */
export function commonStep(files: readonly LevelFile[], given?: number): { dt: number; notes: string[] } {
  const times = files.flatMap(({ time }) => time ?? []);
  if (times.length < files.length) {
    if (given !== undefined) return { dt: given, notes: ['The files are taken in the order given.'] };
    throw new InputError(
      `${files.find(({ time }) => !time)?.file} does not state its time. Give the files oldest first, and the step between them with --dt.`,
    );
  }
  const listed = files.map(({ file }, j) => `${file} at t = ${times[j].value}`).join(', ');
  const steps = times.slice(1).map((time, j) => ({
    dt: time.value - times[j].value,
    doubt: halfDigit(time) + halfDigit(times[j]),
  }));
  if (given !== undefined) {
    if (steps.every(({ dt, doubt }) => Math.abs(dt - given) <= doubt)) return { dt: given, notes: [] };
    throw new InputError(`The files are not --dt ${given} apart: ${listed}. Correct --dt, or leave it out.`);
  }
  if (steps.some(({ dt }) => dt === 0)) {
    throw new InputError(
      `Two files are at one time: ${listed}. Give successive time levels, or --dt if the times are rounded.`,
    );
  }
  const dt = steps.reduce((sum, step) => sum + step.dt, 0) / steps.length;
  const doubt = Math.max(...steps.map((step) => step.doubt));
  if (steps.some((step) => Math.abs(step.dt - dt) > Math.min(doubt, UNEQUAL * dt))) {
    throw new InputError(
      `The steps are unequal: ${listed}. Write three levels with a fixed step, and no shortened last one; or give two files; or --dt, if the times are rounded.`,
    );
  }
  const rounded = `The printed times fix the step, ${short(dt)}, only to ${percent(doubt / dt)}. Give it exactly with --dt.`;
  return { dt, notes: doubt > 1e-3 * dt ? [rounded] : [] };
}

/** The one uniform mesh of the files. */
export function commonMesh(files: readonly LevelFile[], grids: readonly Grid[]): Mesh {
  const { mesh, description } = grids[0];
  const { x, h } = mesh;
  const fits = (points: Float64Array): boolean =>
    points.length === x.length && points.every((point, i) => Math.abs(x[0] + i * h - point) <= 1e-6 * h);
  if (x.length < 3 || !fits(x))
    throw new InputError(`${files[0].file} has ${description}. Residuals need three or more equal cells.`);
  const other = grids.findIndex((grid) => !fits(grid.mesh.x));
  if (other < 0) return mesh;
  throw new InputError(
    `${files[0].file} has ${description}, and ${files[other].file} has ${grids[other].description}. Give time levels of one run, on one grid.`,
  );
}
