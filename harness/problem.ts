import type { RiemannSolution } from '../references/exact/riemann/waves.ts';
import {
  type EquationName,
  LAWS,
  mirrorParameters,
  mirrorState,
  type Parameters,
  type State,
} from '../references/laws.ts';
import type { Evolution, Profile } from '../references/profile.ts';
import { mirrorTerms, type Terms } from '../references/terms.ts';

export type Domain = readonly [number, number];

/** `prescribed` fills the ghost cells from the exact solution. */
export type Boundary = 'periodic' | 'outflow' | 'wall' | 'prescribed';

/** At the two ends of one axis of the plane. */
export type Side = Exclude<Boundary, 'prescribed'>;

/**
 * An end of an open channel. Subcritical flow takes one of the two values, and supercritical inflow both.
 * The discharge is positive towards +x. A depth alone holds only for as long as the outflow is subcritical.
 */
export type ChannelEnd =
  | { readonly discharge: number; readonly depth?: number }
  | { readonly discharge?: undefined; readonly depth: number };

/** `outflow` is a free end: nothing is imposed. */
export type End = Exclude<Boundary, 'periodic'> | ChannelEnd;

export interface Ends {
  readonly west: End;
  readonly east: End;
}

/** An initial-boundary value problem, from t = 0 to `time`, in conserved variables. It knows no grid and no scheme. */
export interface Problem {
  readonly id: string;
  readonly equation: EquationName;
  /** For the equation `scalar`: an expression in u. */
  readonly flux?: string;
  readonly parameters: Parameters;
  readonly domain: Domain;
  readonly time: number;
  readonly boundary: Boundary;
  /** Ends that differ, or those of a channel. They take the place of `boundary`, which is then `outflow`. */
  readonly ends?: Ends;
  readonly terms?: Terms;
  readonly initial: Profile;
  readonly exact?: Evolution;
  /** The exact solution is the same at all times. */
  readonly steady?: boolean;
  /** Where the exact solution has its jumps and kinks at time `t`: all of them. */
  breaks?(t: number): readonly number[];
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

/** The problem seen in a mirror at the middle of its domain; or at x = 0, if x is a radius. */
export function mirrorImage(problem: Problem): Problem {
  const { id, equation, parameters, domain, time, boundary, initial, exact, bed, source } = problem;
  const law = LAWS[equation];
  const { ends, terms, steady, breaks, accuracy } = problem;
  const across = (x: number): number => (terms?.symmetry ? 0 : domain[0] + domain[1]) - x;
  const reflect = (profile: Profile): Profile => ({
    at: (x) => mirrorState(law, profile.at(across(x))),
    average: (a, b) => mirrorState(law, profile.average(across(b), across(a))),
  });
  return {
    ...{ id, equation, time, boundary, steady, accuracy },
    domain: terms?.symmetry ? [across(domain[1]), across(domain[0])] : domain,
    ends: ends && { west: mirrorEnd(ends.east), east: mirrorEnd(ends.west) },
    terms: terms && mirrorTerms(terms),
    breaks: breaks && ((t) => breaks(t).map(across).reverse()),
    flux: problem.flux && `-(${problem.flux})`,
    parameters: mirrorParameters(law, parameters),
    initial: reflect(initial),
    exact: exact && ((t) => reflect(exact(t))),
    bed: bed && reflect(bed),
    source: source && ((x, t) => mirrorState(law, source(across(x), t))),
  };
}

function mirrorEnd(end: End): End {
  return typeof end === 'string' || !end.discharge ? end : { ...end, discharge: -end.discharge };
}

/** Whether the ghost cells of either end come from the exact solution. */
export function isPrescribed({ boundary, ends }: Pick<Problem, 'boundary' | 'ends'>): boolean {
  return (ends ? [ends.west, ends.east] : [boundary]).includes('prescribed');
}
