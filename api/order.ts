import { problemNamed } from '../cases/problems/catalogue.ts';
import { checkSetting, type Settings } from '../cases/problems/family.ts';
import { resultsOf } from '../harness/document.ts';
import { readSnapshot } from '../harness/files/snapshot.ts';
import type { Domain } from '../harness/problem.ts';
import type { Results } from '../harness/result.ts';
import { judgeSeries, type SeriesOptions, type Truth } from '../harness/studies/series.ts';
import { truthOfExpressions, truthOfProblem } from '../harness/truth.ts';
import { InputError } from '../references/input-error.ts';
import type { Parameters } from '../references/laws.ts';

export interface OrderOptions extends SeriesOptions {
  /** The id of the problem that the files solve. */
  readonly problem?: string;
  /** Or their exact solution: expressions in x and t, by the name of their variable. */
  readonly exact?: Readonly<Record<string, string>>;
  readonly set?: Settings;
  /** The names of the columns in order, with `_` for one to leave out. */
  readonly columns?: readonly string[];
}

/** The errors and the order of a solver's output files, one a grid. */
export async function order(files: readonly string[], options: OrderOptions): Promise<Results> {
  const start = performance.now();
  if (files.length === 0) throw new InputError('No files. Give one for each grid.');
  const truth = truthOf(options);
  const snapshots = files.map((file) => readSnapshot(file, truth.variables, options.columns));
  const finding = judgeSeries(snapshots, truth, options);
  const id = `order/${options.problem ?? 'exact'}`;
  return resultsOf([{ id, kind: 'order', ...finding, seconds: (performance.now() - start) / 1000 }], start);
}

function truthOf({ problem, exact, set = {} }: OrderOptions): Truth {
  if (problem && !exact) return truthOfProblem(problemNamed(problem, set));
  if (problem || !exact)
    throw new InputError("Give the exact solution in one way: --problem NAME, or --exact 'NAME=EXPRESSION'.");
  for (const [key, value] of Object.entries(set)) checkSetting(key, value, key === 'domain' ? [0, 1] : 1);
  const { domain, ...parameters } = set;
  return truthOfExpressions(exact, parameters as Parameters, domain as Domain | undefined);
}
