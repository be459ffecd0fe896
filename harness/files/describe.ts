import { largest } from '../analysis/norms.ts';
import type { Grid } from './ideal-mesh.ts';
import { believable } from './precision.ts';
import type { Snapshot } from './snapshot.ts';

/** How each file was read, a sentence a grid. Format and columns are repeated only where they change. */
export function describeReading(
  snapshots: readonly Snapshot[],
  grids: readonly Pick<Grid, 'description'>[],
): string[] {
  const manners = snapshots.map(({ format, sources }) => {
    const columns = Object.entries(sources).map(([name, source]) =>
      name === source ? name : `${name} from ${source}`,
    );
    return `${format}; ${columns.join(', ')}`;
  });
  const files = snapshots.map((snapshot, j) => {
    const { file, time } = snapshot;
    const facts = [
      grids[j].description,
      ...(time ? [`t = ${time.value}`] : []),
      `${digitsOf(snapshot)} digits`,
    ];
    return `${file}: ${manners[j] === manners[j - 1] ? 'likewise' : manners[j]}; ${facts.join(', ')}.`;
  });
  return [...files, ...new Set(snapshots.flatMap(({ notes }) => notes))];
}

/** The domain and the time, and where each came from. */
export function describeFrame(
  { domain, time, jump }: { domain: readonly number[]; time?: number; jump?: number },
  set: object,
  inFiles: { domain: boolean; time: boolean },
): string {
  const origin = (key: 'domain' | 'time'): string =>
    key in set ? 'as set' : inFiles[key] ? 'from the files' : `the problem's own (--set ${key} changes it)`;
  const frame = [
    `Domain [${domain.join(', ')}], ${origin('domain')}`,
    ...(jump === undefined ? [] : [`jump at ${Number(jump.toPrecision(12))}`]),
    ...(time === undefined ? [] : [`t = ${time}, ${origin('time')}`]),
  ];
  return `${frame.join('; ')}.`;
}

/** Of the variable that has fewest. */
function digitsOf({ fields, resolution }: Snapshot): number {
  const digits = Object.entries(fields).map(([name, values]) =>
    Math.floor(Math.log10(largest(values) / believable(resolution[name], values)) + 1 + 1e-9),
  );
  return Math.min(17, ...digits.filter(Number.isFinite));
}
