// The grid behind the printed x, whose rounding would otherwise count as the solver's error.
import { InputError } from '../../references/input-error.ts';
import { largest } from '../analysis/norms.ts';
import { type Mesh, uniformMesh } from '../mesh.ts';
import type { Domain } from '../problem.ts';
import type { Snapshot } from './snapshot.ts';

/** The places along one axis. */
export type Line = Pick<Snapshot, 'file' | 'rows' | 'x' | 'cells' | 'resolution'>;

export interface Grid<M = Mesh> {
  readonly mesh: M;
  /** For a person, as in "128 cells". */
  readonly description: string;
  /** The intervals that the grid divides the domain into. */
  readonly intervals: number;
  /** How far its points may be from the solver's. */
  readonly doubt: number;
  /** Whether the faces had to be put halfway between the points. */
  readonly guessedFaces?: boolean;
}

/** Each with the distance from its first and last points to the domain's ends, in steps. */
export const LAYOUTS = [
  { name: 'cells', before: 0.5, after: 0.5 },
  { name: 'nodes, with both ends', before: 0, after: 0 },
  { name: 'nodes, without the right end', before: 0, after: 1 },
  { name: 'nodes, without the left end', before: 1, after: 0 },
] as const;

export interface Spacing {
  /** The mean step. */
  readonly step: number;
  readonly uniform: boolean;
  /** The last stored digit of x, unless that is too coarse to be a rounding of this grid. */
  readonly digit: number;
}

export function spacingOf(x: Float64Array, resolution: number): Spacing {
  const step = (x[x.length - 1] - x[0]) / (x.length - 1);
  const single = x.every((value) => Math.fround(value) === value);
  const stored = Math.max(resolution, largest(x) * (single ? 2 ** -23 : x.length * Number.EPSILON));
  const digit = Math.min(stored, step / 4);
  const uniform = x.every((value, i) => Math.abs(x[0] + i * step - value) <= digit + 1e-6 * step);
  return { step, uniform, digit };
}

/** Nothing, if the points are no grid on this domain. */
export function idealGrid(snapshot: Line, domain: Domain, axis = 'x'): Grid | undefined {
  const { x, rows } = snapshot;
  if (!x) {
    const description = `no x, so ${rows} equal cells in the file's order`;
    return { mesh: uniformMesh(domain, rows), description, intervals: rows, doubt: 0 };
  }
  const { uniform, digit } = spacingOf(x, snapshot.resolution.x);
  if (!uniform) refuseGaps(snapshot.file, x, axis);
  if (!uniform) return unevenGrid(snapshot, x, domain, digit);
  const [a, length] = [domain[0], domain[1] - domain[0]];
  for (const { name, before, after } of LAYOUTS) {
    const intervals = rows - 1 + before + after;
    const h = length / intervals;
    const at = (i: number): number => a + (length * (i + before)) / intervals;
    if (x.some((value, i) => Math.abs(at(i) - value) > digit + 1e-6 * h)) continue;
    const faces = new Float64Array(rows + 1).map((_, i) => at(i - 0.5));
    const mesh = { x: x.map((_, i) => at(i)), faces, length, h };
    return { mesh, description: `${rows} ${name}`, intervals, doubt: 0 };
  }
  return undefined;
}

function unevenGrid({ cells }: Line, x: Float64Array, [a, b]: Domain, digit: number): Grid | undefined {
  const n = x.length;
  const grid = (faces: Float64Array, name: string, intervals: number, doubt: number): Grid => ({
    mesh: { x, faces, length: b - a, h: (b - a) / intervals },
    ...{ description: `${n} unequal ${name}`, intervals, doubt },
  });
  const near = (p: number, q: number, reach = digit): boolean => Math.abs(p - q) <= reach + 1e-7 * (b - a);
  if (cells) {
    const faces = Float64Array.from({ length: n + 1 }, (_, i) => cells.west[i] ?? cells.east[n - 1]);
    return near(faces[0], a) && near(faces[n], b) ? grid(faces, 'cells', n, digit / 2) : undefined;
  }
  const [west, east] = [x[0] - a, b - x[n - 1]];
  if (west < -digit || east < -digit || west > 1.5 * (x[1] - x[0]) || east > 1.5 * (x[n - 1] - x[n - 2]))
    return undefined;

  // If each x is the middle of its cell, each face follows from the one before, and rounding adds up as a random walk.
  const faces = new Float64Array(n + 1).fill(a);
  for (let i = 0; i < n; i++) faces[i + 1] = 2 * x[i] - faces[i];
  const drift = digit * Math.sqrt(n);
  if (near(faces[n], b, 2 * drift) && x.every((centre, i) => centre > faces[i]))
    return grid(faces, 'cells', n, digit / 2);

  const halfway = faces.map((_, i) => (i === 0 ? a : i === n ? b : (x[i - 1] + x[i]) / 2));
  const bothEnds = near(x[0], a) && near(x[n - 1], b);
  return { ...grid(halfway, 'points', bothEnds ? n - 1 : n, digit / 2), guessedFaces: true };
}

/** A lone long step in an otherwise uniform grid is a lost row or block. */
function refuseGaps(file: string, x: Float64Array, axis: string): void {
  const steps = x.slice(1).map((value, i) => value - x[i]);
  const usual = steps.toSorted()[steps.length >> 1];
  const isUsual = (step = usual): boolean => Math.abs(step / usual - 1) < 0.05;
  const gap = steps.findIndex(
    (step, i) => step > 1.9 * usual && isUsual(steps[i - 1]) && isUsual(steps[i + 1]),
  );
  if (gap < 0 || steps.some((step) => step < 1.9 * usual && !isUsual(step))) return;
  throw new InputError(
    `${file}: rows are missing between ${axis} = ${x[gap]} and ${x[gap + 1]}. Give every row, and every block of the grid.`,
  );
}
