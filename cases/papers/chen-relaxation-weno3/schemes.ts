import type { Solver } from '../../../harness/solver.ts';
import { solverNamed } from '../../solvers/catalogue.ts';

export const COURANT = 0.75;

/** WENO3 blends lines, so the centre value in Simpson's rule (11) is the cell average unless it is repaired. */
const SCHEMES = {
  RW3: 'weno3+jin-xin:source=flat',
  'RW3, repaired': 'weno3+jin-xin',
  'RW3, f(ū)': 'weno3+jin-xin:source=mean',
  RCW3: 'cweno3+jin-xin',
} as const;

export type Name = keyof typeof SCHEMES;

/** The paper cites its IMEX pair and does not print it. SSP3(4,3,3) of the cited Pareschi and Russo stands in. */
export function scheme(name: Name, a: readonly number[], integrator = 'ssp433'): Solver {
  return solverNamed(`${SCHEMES[name]}:tau=1e-7:a=${a}+${integrator}`);
}
