import { gateSuite } from '../cases/bench/gate.ts';
import { type BenchFinding, benchSuite } from '../cases/bench/suite.ts';
import { loadConfig } from '../cases/config/load.ts';
import { specOf } from '../cases/config/subject.ts';
import type { Settings } from '../cases/problems/family.ts';
import { nameOf, type SolverSpec } from '../cases/solvers/spec.ts';
import { overall } from '../harness/document.ts';
import type { CheckResult, Results } from '../harness/result.ts';
import type { PoolOptions } from '../harness/run/pool.ts';
import type { Values } from '../harness/solver.ts';
import { InputError, unknownName } from '../references/input-error.ts';
import { checkCells } from './fields.ts';
import { runSuite } from './run-suite.ts';
import type { SolverSource } from './verify.ts';

export interface BenchOptions extends Omit<PoolOptions, 'jobs'> {
  /** Text is the name of a solver in `config`, or else a core solver's id. All of the config's, if absent. */
  readonly solvers?: readonly (string | SolverSource)[];
  readonly cells: readonly number[];
  /** If absent, a quarter, a half and nine tenths of each solver's stability limit. */
  readonly courant?: readonly number[];
  /** The L1 error to price; the smallest that every solver reaches, if absent. */
  readonly error?: number;
  /** Whose error counts; the first conserved variable, if absent. */
  readonly variable?: string;
  readonly set?: Settings;
  /** The path of a config. */
  readonly config?: string;
  /** Of the commands and modules in `solvers`. */
  readonly values?: Values;
  /** Seconds for one run of those; 30, if absent. */
  readonly timeout?: number;
  /** Only ask, on each grid, whether the second of two solvers is slower than the first. */
  readonly gate?: boolean;
  /** The least slowdown that fails the gate, as a share; 0.1, if absent. */
  readonly effect?: number;
  /** The seconds within which an undecided gate samples on; 60, if absent. */
  readonly budget?: number;
}

/** Error against cost on a problem: a check that compares the solvers, then one for each. */
export async function bench(problem: string, options: BenchOptions): Promise<Results> {
  const { set, error, variable, signal, onResult } = options;
  const cells = ascending('cells', options.cells);
  for (const count of cells) checkCells(count, 3);
  const foreign = options.gate
    ? (['courant', 'error', 'variable'] as const)
    : (['effect', 'budget'] as const);
  const stray = foreign.find((key) => options[key] !== undefined);
  if (stray)
    throw new InputError(
      `--${stray} has no meaning ${options.gate ? 'with' : 'without'} --gate. Leave it out.`,
    );
  if (options.gate) return gate(problem, { ...options, cells });
  const courant = options.courant && ascending('courant', options.courant);
  if (error !== undefined && !isPositive(error))
    throw new InputError(`The error must be a number above 0; it is ${error}.`);
  const suite = benchSuite({ problem, set, specs: await specsOf(options), cells, courant, error, variable });
  const results = await runSuite(suite, { signal, onResult });
  const checks = results.checks.flatMap(({ parts = [], ...whole }: CheckResult & BenchFinding) => [
    whole,
    ...parts,
  ]);
  return { ...results, ...overall(checks), checks };
}

async function gate(problem: string, options: BenchOptions): Promise<Results> {
  const { set, cells, effect, budget, signal, onResult } = options;
  const specs = await specsOf(options);
  if (specs.length !== 2)
    throw new InputError(
      `A gate takes two solvers, the reference and then the candidate; it has ${specs.length}.`,
    );
  return runSuite(gateSuite({ problem, set, specs, cells, effect, budget }), { signal, onResult });
}

const isPositive = (value: number): boolean => Number.isFinite(value) && value > 0;

function ascending(name: string, values: readonly number[]): number[] {
  if (!Array.isArray(values) || values.length === 0 || !values.every(isPositive))
    throw new InputError(`Give ${name} as a list of numbers above 0.`);
  return [...new Set(values)].sort((a, b) => a - b);
}

async function specsOf({ solvers, config, values, timeout }: BenchOptions): Promise<SolverSpec[]> {
  const named = config === undefined ? [] : (await loadConfig(config)).solvers.map(({ spec }) => spec);
  const specFor = (solver: string | SolverSource): SolverSpec => {
    if (typeof solver !== 'string') {
      const { cwd = '.', ...source }: { cwd?: string; core?: string } = solver ?? {};
      return specOf({ ...(source.core ? {} : { values, timeout }), ...source }, cwd);
    }
    const found = named.find(({ name }) => name === solver);
    if (!found && named.length > 0 && !solver.includes('+'))
      throw unknownName('solver', solver, named.map(nameOf));
    return found ?? { core: solver };
  };
  const specs = solvers?.length ? solvers.map(specFor) : named;
  if (specs.length === 0)
    throw new InputError('Give a solver or more: --solver ID, --module FILE or -- COMMAND.');
  // Two versions of one solver often share a file name.
  const names = specs.map(nameOf);
  return specs.map((spec, j) => {
    const earlier = names.slice(0, j).filter((name) => name === names[j]).length;
    return earlier > 0 ? { ...spec, name: `${names[j]}~${earlier + 1}` } : spec;
  });
}
