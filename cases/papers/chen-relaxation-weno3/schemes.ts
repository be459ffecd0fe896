import type { Figure } from '../../../harness/result.ts';
import type { Solver } from '../../../harness/solver.ts';
import { solverNamed } from '../../solvers/catalogue.ts';
import { type Drawn, profileFigure } from '../shock-runs.ts';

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

export const VARIABLES = ['density', 'velocity', 'pressure'] as const;

/** The paper draws each experiment in three figures, from number `first` on. */
export function redraw(first: number, what: string, reference: Drawn, runs: readonly Drawn[]): Figure[] {
  return VARIABLES.map((variable, k) =>
    profileFigure(`Figure ${first + k}: ${variable} of ${what}`, variable, reference, runs),
  );
}
