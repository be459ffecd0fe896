import type { RiemannSolution } from '../references/exact/riemann.ts';
import type { EquationName, Parameters, State } from '../references/laws.ts';
import type { Evolution, Profile } from '../references/profile.ts';

export type Domain = readonly [number, number];

/** `prescribed` fills the ghost cells from the exact solution. */
export type Boundary = 'periodic' | 'outflow' | 'wall' | 'prescribed';

/** An initial-boundary value problem, from t = 0 to `time`, in conserved variables. It knows no grid and no scheme. */
export interface Problem {
  readonly id: string;
  readonly equation: EquationName;
  readonly parameters: Parameters;
  readonly domain: Domain;
  readonly time: number;
  readonly boundary: Boundary;
  readonly initial: Profile;
  readonly exact?: Evolution;
  /** How far `exact` may be from the truth, if by more than round-off. */
  readonly accuracy?: number;
  /** Shallow water: a profile with one component. Flat if absent. */
  readonly bed?: Profile;
  /** Added to the right-hand side. */
  readonly source?: (x: number, t: number) => State;
  /** For a Riemann problem, where the jump starts and the waves that leave it. */
  readonly riemann?: RiemannSolution & { readonly jump: number };
  /** The same as text, for solvers that evaluate expressions in x, t and the parameters. */
  readonly expressions?: Expressions;
}

export interface Expressions {
  readonly bed?: string;
  readonly source?: readonly string[];
  readonly exact?: readonly string[];
}

/** A problem whose exact solution starts from its initial data. */
export function solved(problem: Omit<Problem, 'initial'> & { readonly exact: Evolution }): Problem {
  return { ...problem, initial: problem.exact(0) };
}
