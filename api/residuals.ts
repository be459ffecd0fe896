// `residuals`: the weak local residuals of a solver's time levels, from its files or from runs of it.
import { problemNamed } from '../cases/problems/catalogue.ts';
import { checkParameter, type Settings, settle } from '../cases/problems/family.ts';
import { COURANT } from '../cases/solvers/core.ts';
import { type SolverSpec, solverOf } from '../cases/solvers/spec.ts';
import { Unsupported } from '../harness/check.ts';
import { resultsOf } from '../harness/document.ts';
import { describeReading } from '../harness/files/describe.ts';
import { place } from '../harness/files/domain.ts';
import type { ReadOptions } from '../harness/files/table.ts';
import type { Domain, Problem } from '../harness/problem.ts';
import type { BedOptions } from '../harness/residuals/bed.ts';
import { describeResiduals } from '../harness/residuals/describe.ts';
import {
  commonMesh,
  commonStep,
  inTimeOrder,
  type LevelFile,
  readLevel,
} from '../harness/residuals/files.ts';
import { levelsOfSolver, type TimeLevels } from '../harness/residuals/levels.ts';
import { weakResiduals } from '../harness/residuals/weak.ts';
import type { Results } from '../harness/result.ts';
import { stepsAt } from '../harness/simulate.ts';
import type { Values } from '../harness/solver.ts';
import { bedOn } from '../harness/variables.ts';
import { InputError } from '../references/input-error.ts';
import { lawNamed } from '../references/laws.ts';
import { checkCells } from './fields.ts';

interface Shared extends BedOptions {
  readonly problem?: string;
  readonly set?: Settings;
}

export interface FileOptions extends Shared, ReadOptions {
  /** In place of a problem. */
  readonly equation?: string;
  /** The step between the files, where they do not state their times or round them. */
  readonly dt?: number;
  readonly columns?: readonly string[];
  readonly values?: Values;
}

export interface SolverOptions extends Shared {
  readonly cells?: number;
  readonly courant?: number;
}

export async function residualsOfFiles(paths: readonly string[], options: FileOptions): Promise<Results> {
  const start = performance.now();
  if (paths.length < 2 || paths.length > 3) {
    throw new InputError(
      `Give two or three files at successive times, not ${paths.length}; or a solver: --solver ID, --module FILE or -- COMMAND.`,
    );
  }
  const { set = {} } = options;
  const asked = options.problem === undefined ? undefined : problemNamed(options.problem, set);
  const { equation, parameters } = equationOf(options, asked);
  const read: LevelFile[] = [];
  for (const path of paths) read.push(await readLevel(path, equation, parameters, options));
  const files = inTimeOrder(read);
  const { dt, notes } = commonStep(files, options.dt);
  const { domain, grids } = place(files, set.domain as Domain | undefined, asked?.domain);
  const mesh = commonMesh(files, grids);
  const problem = asked && problemNamed(asked.id, { ...set, domain });

  const [, middle] = files;
  const time = middle.time?.value ?? (set.time as number | undefined);
  if (problem?.source && time === undefined)
    throw new InputError(`The source of ${problem.id} needs the time of ${middle.file}. Give --set time=T.`);
  const values = options.values ?? middle.values ?? 'averages';
  const bed = middle.bed ?? (problem?.bed && bedOn(problem, mesh, values));
  if (equation === 'shallow-water' && !middle.bed) {
    const taken = bed ? `that of the problem is taken, as ${values}` : 'it is taken to be flat';
    notes.push(`The files have no column "bed", so ${taken}.`);
  }
  const states = files.map(({ fields }) => fields);
  const { resolution } = middle;
  const levels = { ...problem, equation, parameters, mesh, dt, time, states, bed, resolution };
  const settings = Object.entries(parameters).map(([name, value]) => `, ${name} = ${value}`);
  const reading = [...describeReading(files, grids), `Equation: ${equation}${settings.join('')}.`, ...notes];
  return resultsFor(problem?.id ?? equation, levels, options, reading, start);
}

export async function residualsOfSolver(spec: SolverSpec, options: SolverOptions): Promise<Results> {
  const start = performance.now();
  const { cells, courant = COURANT } = options;
  if (options.problem === undefined || cells === undefined)
    throw new InputError('Say what the solver is to run, as in --problem sod --cells 200.');
  checkCells(cells, 3);
  const problem = problemNamed(options.problem, options.set);
  if (problem.time === 0) throw new InputError('Residuals need a step before the time. Set a time above 0.');
  const solver = await solverOf(spec);
  const steps = Math.max(2, stepsAt(problem, cells, courant));
  const levels = await levelsOfSolver(solver, problem, cells, steps).catch((error: unknown) => {
    throw error instanceof Unsupported ? new InputError(error.message) : error;
  });
  const note = `${solver.id} ran to ${steps - 1}, ${steps} and ${steps + 1} equal steps.`;
  return resultsFor(`${problem.id}/${solver.id}`, levels, options, [note], start);
}

function equationOf(
  { equation, set = {} }: FileOptions,
  problem?: Problem,
): Pick<Problem, 'equation' | 'parameters'> {
  if (problem && equation === undefined) return problem;
  if (problem || equation === undefined)
    throw new InputError('Say what the files solve in one way: --equation NAME, or --problem NAME.');
  const { name, defaults } = lawNamed(equation);
  if (name === 'scalar')
    throw new InputError(
      'The flux of the equation scalar belongs to a problem. Give --problem NAME instead.',
    );
  const { domain: _, time: __, ...parameters } = settle(name, { ...defaults, domain: [0, 1], time: 0 }, set);
  for (const key of Object.keys(defaults)) if (key in set) checkParameter(key, set[key]);
  return { equation: name, parameters };
}

function resultsFor(
  name: string,
  levels: TimeLevels,
  options: BedOptions,
  notes: readonly string[],
  start: number,
): Results {
  if (
    levels.equation !== 'shallow-water' &&
    (options.bedSource ?? options.shore ?? options.dry) !== undefined
  )
    throw new InputError('--bed-source, --shore and --dry are for shallow water. Leave them out.');
  const finding = describeResiduals(levels, weakResiduals(levels, options));
  const check = {
    ...({ id: `residual/${name}`, kind: 'residual' } as const),
    ...finding,
    notes: [...notes, ...(finding.notes ?? [])],
    seconds: (performance.now() - start) / 1000,
  };
  return { ...resultsOf([check], start), message: 'Residuals are a diagnostic, and give no verdict.' };
}
