// `order` on a solver that it runs itself.
import { familyNamed } from '../cases/problems/catalogue.ts';
import { readTable } from '../harness/files/read.ts';
import type { Finding, Results } from '../harness/result.ts';
import { InputError } from '../references/input-error.ts';
import { type DrivenRun, type DriveOptions, drive, placeholdersOfDrive } from './drive.ts';
import { askedProblem, judgeFiles, type OrderOptions, orderResults } from './order.ts';

/** Runs a command on each grid, and judges the files that it writes. */
export async function orderDriven(options: OrderOptions & Omit<DriveOptions, 'problem'>): Promise<Results> {
  const start = performance.now();
  const used = placeholdersOfDrive({ ...options, problem: undefined });
  const defaults = options.problem === undefined ? undefined : familyNamed(options.problem).defaults;
  const forSolver = (key: string): boolean =>
    defaults !== undefined && !(key in defaults) && [...used].some((name) => name.split('.')[0] === key);
  const set = Object.fromEntries(Object.entries(options.set ?? {}).filter(([key]) => !forSolver(key)));
  const problem = askedProblem({ ...options, set });

  // What the solver was told is what it is held to. What its deck fixes comes from its files.
  const told = {
    ...(problem && used.has('time') && { time: problem.time }),
    ...(problem &&
      ['xmin', 'xmax', 'length', 'initial'].some((name) => used.has(name)) && { domain: problem.domain }),
  };
  const judge = (runs: DrivenRun[]): Promise<Finding> =>
    judgeRuns(runs, { ...options, set: { ...told, ...set } });
  return orderResults(await drive({ ...options, problem }, judge), options, start);
}

async function judgeRuns(runs: readonly DrivenRun[], options: OrderOptions): Promise<Finding> {
  const files: string[] = [];
  for (const run of runs) files.push(...(await finalFiles(run.files, options)));
  const finding = await judgeFiles(files, options, (snapshots, { grids }) => {
    // A code on nodes may take the number as its points or as its intervals.
    const fits = (cells: number, j: number): boolean =>
      [snapshots[j].rows, grids[j].intervals].includes(cells);
    if (grids.length === runs.length && runs.every(({ cells }, j) => fits(cells, j))) return;
    throw new InputError(
      `The solver was asked for ${runs.map(({ cells }) => cells).join(', ')} cells, and its files have ${snapshots.map(({ rows }) => rows).join(', ')} rows. Check where {cells} stands in the deck or the command, and --read.`,
    );
  });
  const levels = finding.levels?.map((level, j) => ({ ...level, seconds: runs[j].seconds }));
  return { ...finding, levels };
}

/** Of a run's outputs at several times, those nearest to the time set, or else the last. */
async function finalFiles(files: readonly string[], options: OrderOptions): Promise<readonly string[]> {
  if (files.length === 1) return files;
  const times: (number | undefined)[] = [];
  for (const file of files) times.push((await readTable(file, options)).time?.value);
  const known = times.filter((time) => time !== undefined);
  const aim = (options.set?.time as number | undefined) ?? Math.max(...known);
  const [nearest] = known.toSorted((a, b) => Math.abs(a - aim) - Math.abs(b - aim));
  return files.filter((_, j) => times[j] === undefined || times[j] === nearest);
}
