// The entries of a config, with every name looked up. They are plain data, to cross to a thread.
import type { SolverSpec } from '../solvers/spec.ts';
import type { Claims } from '../verify/claims.ts';
import type { CheckEntry, ProblemEntry, TimingEntry } from './schema.ts';

export interface OwnSolver {
  readonly spec: SolverSpec & { readonly name: string };
  /** What the standard battery judges; absent if the solver opts out. */
  readonly claims?: Claims;
  readonly origin: string;
}

export interface OwnCheck extends Omit<CheckEntry, 'solver' | 'problem' | 'order'> {
  readonly name: string;
  readonly solver: OwnSolver;
  readonly problem: NamedProblem;
  readonly claims: Claims;
}

export interface OwnTiming extends Omit<TimingEntry, 'reference' | 'candidate' | 'problem'> {
  readonly name: string;
  readonly reference: OwnSolver;
  readonly candidate: OwnSolver;
  readonly problem: NamedProblem;
}

export type NamedProblem = ProblemEntry & { readonly name: string };

export interface Project {
  readonly file: string;
  readonly solvers: readonly OwnSolver[];
  readonly checks: readonly OwnCheck[];
  readonly timings: readonly OwnTiming[];
}
