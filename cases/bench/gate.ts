// A user's timing gate as a check.
import { type GateOptions, timingGate } from '../../harness/bench/timing-gate.ts';
import type { Check } from '../../harness/check.ts';
import type { Suite } from '../../harness/run/suite.ts';
import { problemNamed } from '../problems/catalogue.ts';
import type { Settings } from '../problems/family.ts';
import type { SolverSpec } from '../solvers/spec.ts';
import { solversFor } from './suite.ts';

interface Options extends Omit<GateOptions, 'cells'> {
  readonly problem: string;
  readonly set?: Settings;
  /** The reference, then the candidate. */
  readonly specs: readonly SolverSpec[];
  readonly cells: readonly number[];
}

export function gateSuite(options: Options): Suite {
  return { module: import.meta.url, options };
}

export async function checksOf({ problem: name, set, specs, ...options }: Options): Promise<Check[]> {
  const problem = problemNamed(name, set);
  const [reference, candidate] = await solversFor(name, problem, specs);
  return options.cells.map((cells) => ({
    id: `efficiency/gate/${name}/${cells}`,
    kind: 'efficiency',
    exclusive: true,
    run: () => timingGate(reference, candidate, problem, { ...options, cells }),
  }));
}
