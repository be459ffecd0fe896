// The results document: all that a run leaves behind, and all that a report may know.
import type { FieldMap, Figure, Picture, Table } from './drawings.ts';
import type { TableauFacts } from './tableau/facts.ts';

export * from './drawings.ts';

export const FORMAT = 1;

export type Verdict = 'pass' | 'fail' | 'inconclusive' | 'skipped';

export type Kind =
  | 'manufactured'
  | 'riemann'
  | 'balance'
  | 'asymptotic'
  | 'uniform'
  | 'property'
  | 'order'
  | 'tableau'
  | 'residual'
  | 'efficiency'
  | 'reproduction'
  | 'fault';

export type Cause =
  | 'space-order'
  | 'time-order'
  | 'stage-time'
  | 'final-time'
  | 'boundary'
  | 'averages-for-points'
  | 'wrong-equation'
  | 'conservation'
  | 'entropy'
  | 'asymmetry'
  /** In the plane, x and y are treated differently. */
  | 'axes'
  | 'balance'
  | 'positivity'
  | 'oscillation'
  | 'instability'
  | 'stiff-limit'
  | 'order-reduction'
  | 'round-off'
  | 'crash'
  /** A fault in fluxcheck itself. */
  | 'internal';

/** L1 and L2 are divided by the domain's measure. */
export interface Norms {
  readonly l1: number;
  readonly l2: number;
  readonly linf: number;
}

export interface Errors extends Norms {
  /** Where the error is largest. */
  readonly at?: number;
  readonly atY?: number;
  /** An L1 error of this size is round-off or print precision. */
  readonly floor?: number;
}

/** One run of a solver, measured. */
export interface Level {
  readonly cells: number;
  readonly h: number;
  readonly shape?: readonly number[];
  readonly dt?: number;
  readonly epsilon?: number;
  readonly courant?: number;
  readonly seconds?: number;
  /** Of repeated timings, whose median is then `seconds`. */
  readonly spread?: readonly [number, number];
  /** Of the right-hand side. */
  readonly evaluations?: number;
  readonly errors: Readonly<Record<string, Errors>>;
  /** The signed orders from the level before to this one. */
  readonly orders?: Readonly<Record<string, Partial<Norms>>>;
}

/** One of several conditions that a check joins. */
export interface Criterion {
  readonly name: string;
  readonly passed: boolean;
  readonly detail: string;
}

/** A number, or the word that stands in its place, such as "unstable". */
export type Reading = number | string;

export interface Comparison {
  readonly label: string;
  readonly printed: Reading;
  /** Where `printed` comes from, if not from the paper: another implementation, or an exact solution or analysis. */
  readonly origin?: 'independent' | 'theory';
  readonly computed: Reading;
  /** If not, it is only shown, and the fields below are absent. */
  readonly asserted: boolean;
  readonly holds?: boolean;
  /** As in "within 1%". A refutation asserts "not within 1%". */
  readonly rule?: string;
  readonly reason?: string;
}

export type Outcome = 'reproduced' | 'corrected' | 'refuted' | 'not-checkable';

/** The paper that a check reproduces. */
export interface Source {
  readonly id: string;
  readonly title: string;
  readonly citation: string;
}

export interface Counterexample {
  /** `--seed` with this value finds it again. */
  readonly seed: number;
  readonly shrinks: number;
  readonly input: unknown;
}

/** Why a failure has the cause that it was given. */
export interface Diagnosis {
  /** What each experiment showed. */
  readonly evidence: readonly string[];
  /** Where to look in the solver. */
  readonly likelyMistake: string;
}

/** What the battery made of a solver that is known to be right, or to hold one mistake. */
export interface BatteryRecord {
  readonly equation: string;
  /** The true cause of a planted fault; absent for a correct solver. */
  readonly expected?: Cause;
  /** The cause that the first failed check gave. */
  readonly diagnosed?: Cause;
  readonly checks: readonly Pick<CheckResult, 'id' | 'verdict' | 'cause'>[];
}

/** What a benchmark learnt of one solver, beside its levels. */
export interface Efficiency {
  readonly solver: string;
  /** The largest Courant number that was found stable. */
  readonly stableCourant?: number;
  /** The copies of the state that the time integrator holds. */
  readonly registers?: number;
  readonly unstable: readonly {
    readonly cells: number;
    readonly courant?: number;
    readonly reason: string;
  }[];
}

/** One random sample of a percolation problem. `report` fits the threshold to those of one ensemble. */
export interface Realisation {
  /** The path that the ids of its checks share. */
  readonly ensemble: string;
  /** Of the box. */
  readonly side: number;
  readonly density: number;
  readonly spans: boolean;
  /** What a paper found, to show beside the fit. */
  readonly printed?: { readonly threshold: number; readonly exponent: number };
}

/** What a check found. */
export interface Finding {
  readonly verdict: Verdict;
  /** One sentence for a person. */
  readonly message: string;
  readonly claimed?: number;
  readonly observed?: number;
  /** How values with no exact solution behave under refinement. */
  readonly convergence?: 'monotone' | 'oscillatory' | 'divergent' | 'unchanged';
  /** Richardson's extrapolation of a quantity to h = 0. */
  readonly limit?: number;
  /** Richardson's estimate of the finest grid's error; in L1 for a field. */
  readonly estimatedError?: number;
  /** The grid convergence index of the finest grid, as a share: 0.02 is 2%. */
  readonly index?: number;
  readonly cause?: Cause;
  /** Of a paper's claim; absent if the check did not establish it. */
  readonly outcome?: Outcome;
  readonly paper?: Source;
  /** The variables on which the verdict rests. */
  readonly variables?: readonly string[];
  /** Coarsest first. */
  readonly levels?: readonly Level[];
  /** Every run of a sweep over epsilon; `levels` then holds the worst error of each grid. */
  readonly sweep?: readonly Level[];
  /** The errors of a typed table, which names no norms and so has no levels. */
  readonly typedErrors?: readonly { readonly name: string; readonly h: number; readonly value: number }[];
  readonly criteria?: readonly Criterion[];
  readonly profiles?: readonly Picture[];
  readonly efficiency?: Efficiency;
  readonly tableau?: TableauFacts;
  /** The solvers that reach an L1 error in the fewest seconds: several in a tie, none if none reached it. */
  readonly cheapest?: {
    readonly variable: string;
    readonly error: number;
    readonly solvers: readonly string[];
  };
  readonly maps?: readonly FieldMap[];
  readonly figures?: readonly Figure[];
  readonly tables?: readonly Table[];
  readonly comparisons?: readonly Comparison[];
  readonly counterexample?: Counterexample;
  readonly diagnosis?: Diagnosis;
  readonly battery?: BatteryRecord;
  readonly realisation?: Realisation;
  /** A shell command that repeats the one failing run, whose files are kept. */
  readonly replay?: string;
  /** Warnings, and choices made on the user's behalf. */
  readonly notes?: readonly string[];
  /** A negative control: it passes only because the harness caught the scheme. */
  readonly control?: boolean;
}

export interface CheckResult extends Finding {
  readonly id: string;
  readonly kind: Kind;
  readonly seconds: number;
  /** The solver that it judged; the first, if it ran several. */
  readonly solver?: string;
  /** Taken from the cache; its seconds are those of the run that computed it. */
  readonly cached?: boolean;
  /** It has no result, because its run was interrupted or lost, or its shard is missing. */
  readonly unfinished?: boolean;
}

/** How a check differs from the same one in a baseline. */
export interface Change {
  readonly id: string;
  readonly type: 'regression' | 'improvement' | 'note';
  readonly what: 'verdict' | 'order' | 'error' | 'work' | 'seconds' | 'vanished' | 'skipped' | 'new';
  readonly message: string;
  readonly before?: number;
  readonly after?: number;
}

/** What the user asked to run, so that a check left out is not taken for one that vanished. */
export interface Selection {
  readonly globs: readonly string[];
  /** The ids of the checks that exist, and that the globs, the tier or the shard left out. */
  readonly omitted: readonly string[];
}

/** One check through the runs of a trend: an entry a run, null where that run has none. */
export interface CheckHistory {
  readonly id: string;
  readonly verdicts: readonly (Verdict | null)[];
  readonly order: readonly (number | null)[];
  /** The variable whose error moved most. */
  readonly variable?: string;
  /** Its L1 error on the finest grid. */
  readonly error: readonly (number | null)[];
  /** Evaluations of the right-hand side on the finest grid. */
  readonly work: readonly (number | null)[];
  readonly seconds: readonly (number | null)[];
}

export interface Trend {
  /** Oldest first. */
  readonly runs: readonly {
    readonly created?: string;
    readonly verdict: Exclude<Verdict, 'skipped'>;
    readonly counts: Readonly<Record<Verdict, number>>;
  }[];
  /** Those that moved, the most telling first. */
  readonly checks: readonly CheckHistory[];
  /** Older runs, and further checks that moved, which were left out to bound the size. */
  readonly omitted: { readonly runs: number; readonly checks: number };
}

/** Which part of a run a document holds, and what the other parts must agree on. */
export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
  /** The checks of all the shards, in the order of an unsharded run. */
  readonly selection: readonly Pick<CheckResult, 'id' | 'kind'>[];
  /** A digest of the solvers' descriptions and claims. */
  readonly subject: string;
}

export interface Results {
  readonly format: typeof FORMAT;
  readonly verdict: Exclude<Verdict, 'skipped'>;
  /** Why the verdict is not simply that of the checks. */
  readonly message?: string;
  readonly created: string;
  readonly seconds: number;
  readonly seed?: number;
  readonly environment: {
    readonly fluxcheck: string;
    readonly node: string;
    readonly processor: string;
    readonly system?: string;
    readonly cores?: number;
  };
  /** The words of the command line that made it. */
  readonly command?: readonly string[];
  readonly checks: readonly CheckResult[];
  readonly selection?: Selection;
  readonly shard?: Shard;
  /** Present if the run was compared with a baseline. A regression makes the verdict fail. */
  readonly changes?: readonly Change[];
  /** Of several dated runs. */
  readonly trend?: Trend;
}
