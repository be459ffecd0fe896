// The one domain that a series of files covers.
import { InputError } from '../../references/input-error.ts';
import type { Domain } from '../problem.ts';
import { type Grid, idealGrid, LAYOUTS, type Line, spacingOf } from './ideal-mesh.ts';

export interface Placement {
  readonly domain: Domain;
  readonly grids: readonly Grid[];
  readonly fromFiles: boolean;
}

type Interval = readonly [number, number];

/** By what share an end cell's width may differ from the distance to the next centre: mildly, or failing that, by all. */
const GRADINGS = [0.5, 1];

/** On the domain that the user set; else on the problem's usual one, if the files fit it; else on their own. */
export function place(
  snapshots: readonly Line[],
  set?: Domain,
  usual?: Domain,
  { axis, example } = { axis: 'x', example: 'A,B' },
): Placement {
  const few = snapshots.find(({ rows }) => rows < 2);
  if (few) throw new InputError(`${few.file} has fewer than two values of x. Check --columns and --layout.`);
  const on = (domain: Domain, doubt = 0): Grid[] =>
    snapshots
      .flatMap((snapshot) => idealGrid(snapshot, domain, axis) ?? [])
      .map((grid) => ({ ...grid, doubt: grid.doubt + doubt }));
  const given = set ?? usual;
  const grids = given ? on(given) : [];
  if (given && grids.length === snapshots.length) return { domain: given, grids, fromFiles: false };

  const span = ({ file, x }: Line): string[] =>
    x ? [`${file} runs from ${axis} = ${x[0]} to ${x.at(-1)}`] : [];
  if (set) {
    const [misfit] = snapshots.filter((snapshot) => !idealGrid(snapshot, set)).flatMap(span);
    throw new InputError(
      `${misfit}, which is no grid on [${set.join(', ')}]. Check --set domain=${example}, and that the file is whole and has no ghost cells.`,
    );
  }
  if (!snapshots.some(({ x }) => x))
    throw new InputError(`${snapshots[0].file} has no ${axis}. Give its domain: --set domain=${example}.`);
  for (const { domain, doubt } of GRADINGS.flatMap((grading) => candidates(snapshots, grading))) {
    const own = on(domain, doubt);
    if (own.length < snapshots.length) continue;
    // Several grids confirm each other's ends. One that just misses the usual domain has more likely lost or gained rows.
    if (usual && own.length === 1 && nearly(domain, usual)) {
      throw new InputError(
        `${span(snapshots[0])}, which is not quite the problem's domain [${usual.join(', ')}]. Check that it is whole and has no ghost cells, or give --set domain=${example === 'A,B' ? domain : example}.`,
      );
    }
    return { domain, grids: own, fromFiles: true };
  }
  throw new InputError(
    `The files do not cover one domain: ${snapshots.flatMap(span).join('; ')}. Check that each is whole and has no ghost cells.`,
  );
}

const nearly = (domain: Domain, [a, b]: Domain): boolean =>
  Math.abs(domain[0] - a) + Math.abs(domain[1] - b) < (b - a) / 2;

/** The domains that all files allow in one layout, the roundest first. */
function candidates(snapshots: readonly Line[], grading: number): { domain: Domain; doubt: number }[] {
  const located = snapshots.flatMap(({ x, cells, resolution }) =>
    x ? [{ x, cells, ...spacingOf(x, resolution.x) }] : [],
  );
  const found = LAYOUTS.flatMap(({ before, after }) => {
    const ends = located.map(({ x, cells, step, uniform, digit }): Interval[] => {
      const n = x.length;
      const reach = digit * (0.5 + 1 / (n - 1)) + 1e-9 * step;
      const beyond = (end: number, inner: number, steps: number): Interval =>
        uniform
          ? round(end + steps * step * Math.sign(end - inner), reach)
          : round(
              end + steps * (end - inner),
              reach + (before === after ? grading : GRADINGS[0]) * steps * Math.abs(end - inner),
            );
      return cells && !uniform
        ? [round(cells.west[0], reach), round(cells.east[n - 1], reach)]
        : [beyond(x[0], x[1], before), beyond(x[n - 1], x[n - 2], after)];
    });
    const shared = [0, 1].map(
      (k): Interval => [Math.max(...ends.map((end) => end[k][0])), Math.min(...ends.map((end) => end[k][1]))],
    );
    if (shared.some(([low, high]) => low > high)) return [];
    const [a, b] = shared.map((interval) => roundest(interval, shared[1][1] - shared[0][0]));
    const domain: Domain = [a.value, b.value];
    return [{ domain, digits: a.digits + b.digits, doubt: Math.max(a.doubt, b.doubt) }];
  });
  return found.sort((p, q) => p.digits - q.digits);
}

const round = (centre: number, reach: number): Interval => [centre - reach, centre + reach];

/** The number of fewest digits in an interval, multiples of π/2 among them. One of over three digits stays in doubt. */
function roundest([low, high]: Interval, length: number): { value: number; digits: number; doubt: number } {
  const middle = (low + high) / 2;
  const inside = (value: number): boolean => low <= value && value <= high;
  const top = Math.floor(Math.log10(length)) + 1;
  const turns = (Math.PI / 2) * Math.round(middle / (Math.PI / 2));
  for (let digits = 0; digits < 16; digits++) {
    const value = Number(`${Math.round(middle / 10 ** (top - digits))}e${top - digits}`);
    if (inside(value)) return { value, digits, doubt: digits > 3 ? high - low : 0 };
    if (digits === 2 && inside(turns)) return { value: turns, digits, doubt: 0 };
  }
  return { value: middle, digits: 16, doubt: high - low };
}
