import type { RiemannSolution } from '../references/exact/riemann.ts';
import {
  type EquationName,
  LAWS,
  mirrorParameters,
  mirrorState,
  type Parameters,
  type State,
} from '../references/laws.ts';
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

/** The problem seen in a mirror at the middle of its domain. */
export function mirrorImage(problem: Problem): Problem {
  const { id, equation, parameters, domain, time, boundary, initial, exact, bed, source } = problem;
  const law = LAWS[equation];
  const across = (x: number): number => domain[0] + domain[1] - x;
  const reflect = (profile: Profile): Profile => ({
    at: (x) => mirrorState(law, profile.at(across(x))),
    average: (a, b) => mirrorState(law, profile.average(across(b), across(a))),
  });
  return {
    ...{ id, equation, domain, time, boundary },
    parameters: mirrorParameters(law, parameters),
    initial: reflect(initial),
    exact: exact && ((t) => reflect(exact(t))),
    bed: bed && reflect(bed),
    source: source && ((x, t) => mirrorState(law, source(across(x), t))),
  };
}
