// `order` on a solver that it runs itself.
import { PLANE_PROBLEMS } from '../cases/plane/catalogue.ts';
import { familyNamed } from '../cases/problems/catalogue.ts';
import { lawIn } from '../harness/files/names.ts';
import { readTable } from '../harness/files/read.ts';
import { countsOf } from '../harness/mesh.ts';
import { type Box, shapeOf } from '../harness/plane/mesh.ts';
import type { Finding, Results } from '../harness/result.ts';
import { InputError } from '../references/input-error.ts';
import type { EquationName } from '../references/laws.ts';
import { type DrivenRun, type DriveOptions, drive, placeholdersOfDrive } from './drive.ts';
import { askedProblem, judgeFiles, type OrderOptions, orderResults } from './order.ts';
import { askedPlaneProblem, inPlane, judgePlaneFiles } from './order-plane.ts';

/** Runs a command on each grid, and judges the files that it writes. */
export async function orderDriven(options: OrderOptions & Omit<DriveOptions, 'problem'>): Promise<Results> {
  const start = performance.now();
  const used = placeholdersOfDrive({ ...options, problem: undefined });
  const id = options.problem;
  const defaults =
    id === undefined
      ? undefined
      : (PLANE_PROBLEMS.find((family) => family.id === id) ?? familyNamed(id)).defaults;
  const forSolver = (key: string): boolean =>
    defaults !== undefined && !(key in defaults) && [...used].some((name) => name.split('.')[0] === key);
  const set = Object.fromEntries(Object.entries(options.set ?? {}).filter(([key]) => !forSolver(key)));
  const plane = inPlane(options);
  const problem = (plane ? askedPlaneProblem : askedProblem)({ ...options, set });
  const box = (problem?.domain ?? set.domain ?? [0, 1, 0, 1]) as Box;
  const cells = options.cells
    .map((grid) => countsOf(id ?? 'The solution', grid, plane ? 2 : 1))
    .map((counts) => (plane ? shapeOf(box, counts) : counts));
  const toldY = ['ny', 'dy', 'initial'].some((name) => used.has(name));
  if (!toldY && options.cells.some((grid) => [grid].flat().length > 1))
    throw new InputError(
      'Nothing tells the solver its cells along y. Put {ny} or {dy} in the command or in a --template.',
    );

  // What the solver was told is what it is held to. What its deck fixes comes from its files.
  const told = {
    ...(problem && used.has('time') && { time: problem.time }),
    ...(problem &&
      ['xmin', 'xmax', 'ymin', 'ymax', 'length', 'initial'].some((name) => used.has(name)) && {
        domain: problem.domain,
      }),
  };
  const judge = async (runs: DrivenRun[]): Promise<Finding> => {
    const answers = problem && used.has('initial') && used.has('output') && !options.columns;
    const columns = answers
      ? await likeInitial(runs[0].files[0], problem.equation, options)
      : options.columns;
    return judgeRuns(runs, { ...options, columns, set: { ...told, ...set } }, toldY);
  };
  return orderResults(await drive({ ...options, cells, problem }, judge), options, start);
}

/** A solver written for `verify` answers in the columns of `{initial}`, and need not name them. */
async function likeInitial(
  file: string,
  equation: EquationName,
  options: OrderOptions,
): Promise<string[] | undefined> {
  const plane = inPlane(options);
  const { names, columns } = await readTable(file, { ...options, plane });
  const usual = [...(plane ? ['x', 'y'] : ['x']), ...lawIn(equation, plane).conserved];
  return !names && columns.length === usual.length ? usual : undefined;
}

async function judgeRuns(
  runs: readonly DrivenRun[],
  options: OrderOptions,
  toldY: boolean,
): Promise<Finding> {
  const files: string[] = [];
  for (const run of runs) files.push(...(await finalFiles(run.files, options)));
  const misfit = (found: string): InputError =>
    new InputError(
      `The solver was asked for ${runs.map(({ cells, cellsAlongY }) => (toldY && cellsAlongY ? `${cells}x${cellsAlongY}` : cells)).join(', ')} cells, and its files have ${found}. Check where {cells} stands in the deck or the command, and --read.`,
    );
  // A code on nodes may take the number as its points or as its intervals. A mesher may take it as it likes.
  const finding = inPlane(options)
    ? await judgePlaneFiles(files, options, (series) => {
        const fits = ({ cells, cellsAlongY }: DrivenRun, j: number): boolean => {
          const { mesh, steps } = series[j];
          return (
            !steps ||
            [mesh.shape ?? [], steps].some(([nx, ny]) => nx === cells && (!toldY || ny === cellsAlongY))
          );
        };
        if (series.length === runs.length && runs.every(fits)) return;
        throw misfit(series.map(({ mesh, rows }) => mesh.shape?.join('x') ?? rows).join(', '));
      })
    : await judgeFiles(files, options, (snapshots, { grids }) => {
        const fits = ({ cells }: DrivenRun, j: number): boolean =>
          [snapshots[j].rows, grids[j].intervals].includes(cells);
        if (grids.length === runs.length && runs.every(fits)) return;
        throw misfit(`${snapshots.map(({ rows }) => rows).join(', ')} rows`);
      });
  const levels = finding.levels?.map((level, j) => ({ ...level, seconds: runs[j].seconds }));
  return { ...finding, levels };
}

/** Of a run's outputs at several times, those nearest to the time set, or else the last. */
async function finalFiles(files: readonly string[], options: OrderOptions): Promise<readonly string[]> {
  if (files.length === 1) return files;
  const times: (number | undefined)[] = [];
  for (const file of files)
    times.push((await readTable(file, { ...options, plane: inPlane(options) })).time?.value);
  const known = times.filter((time) => time !== undefined);
  const aim = (options.set?.time as number | undefined) ?? Math.max(...known);
  const [nearest] = known.toSorted((a, b) => Math.abs(a - aim) - Math.abs(b - aim));
  return files.filter((_, j) => times[j] === undefined || times[j] === nearest);
}
