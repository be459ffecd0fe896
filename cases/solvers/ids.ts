// What the solvers with plain names share: a line in `fluxcheck list`, and options as in NAME:KEY=VALUE.
import type { Solver } from '../../harness/solver.ts';

export interface NamedSolver extends Solver {
  readonly description: string;
}

/** Split at the first "=". The value is empty if there is none. */
export function keyAndValue(option: string): [key: string, value: string] {
  const [key, ...rest] = option.split('=');
  return [key, rest.join('=')];
}
