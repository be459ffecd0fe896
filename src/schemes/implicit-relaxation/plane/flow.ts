import type { Torus } from '../../../galerkin/torus.ts';
import { viewsOf } from '../../../grids/line.ts';
import { type Gas, VARIABLES } from './gas.ts';

/** U_t + div F(U) = div (D(U) grad U) + G. */
export interface Flow {
  readonly torus: Torus;
  readonly gas: Gas;
  /** The functions of U, end to end. A step advances them in place. */
  readonly state: Float64Array;
  /** G, laid out as the state. It depends on place alone. */
  readonly source?: Float64Array;
}

/** Views of each variable's function. */
export function variablesIn(state: Float64Array): Float64Array[] {
  return viewsOf(state, state.length / VARIABLES);
}

/** The L2 projection of a state that is given at each place. */
export function projected(torus: Torus, at: (x: number, y: number) => readonly number[]): Float64Array {
  const state = new Float64Array(VARIABLES * 2 * torus.modes);
  const tables = torus.tabulate(at);
  for (const [k, f] of variablesIn(state).entries()) torus.addProjection(tables[k], f);
  return state;
}

export function arrays(count: number, length: number): Float64Array[] {
  return Array.from({ length: count }, () => new Float64Array(length));
}
