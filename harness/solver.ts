import type { EquationName, Parameters } from '../references/laws.ts';
import type { PlaneEquation } from '../references/plane/laws.ts';
import type { Terms } from '../references/terms.ts';
import type { Extension } from './extensions.ts';
import type { Boundary, Domain, Ends, Expressions, Side } from './problem.ts';

/** What the numbers of a solver stand for. Mixing the two caps an order at 2. */
export type Values = 'averages' | 'points';

/** One array a variable, with an entry a cell, by the variable's name. */
export type Fields = Readonly<Record<string, Float64Array>>;

/** Functions of time, as Chebyshev series in 2t/time - 1 that are good to a step past either end. */
export interface TimeSeries {
  readonly terms: number;
  /** Indexed by cell, then conserved variable, then term. */
  readonly coefficients: Float64Array;
}

/** A request to a solver: plain data, on a uniform grid, from t = 0. */
export interface Run {
  readonly equation: EquationName;
  /** For the equation `scalar`: an expression in u. */
  readonly flux?: string;
  readonly parameters: Parameters;
  readonly cells: number;
  readonly domain: Domain;
  readonly time: number;
  /** A fixed step that divides `time`; or 0, for the solver to choose its steps and land on `time`. */
  readonly dt: number;
  /** The Courant number for steps of the solver's own choice, if the harness has a wish. */
  readonly courant?: number;
  readonly boundary: Boundary;
  /** In place of `boundary`. */
  readonly ends?: Ends;
  readonly terms?: Terms;
  /** The centres of the cells. */
  readonly x: Float64Array;
  /** The conserved variables, in the solver's kind of values. */
  readonly initial: Fields;
  /** For a solver that asks for them, the derivatives of `initial`: an entry an axis. Absent for piecewise constant data. */
  readonly gradients?: readonly Fields[];
  /** Shallow water: the bed in the cells, in the solver's kind of values, and at their faces. */
  readonly bed?: { readonly cells: Float64Array; readonly faces: Float64Array };
  /** To add to the right-hand side. */
  readonly source?: TimeSeries;
  /** Prescribed boundaries: the ghost cells from west to east, half of them at each end. */
  readonly ghosts?: TimeSeries;
  readonly expressions?: Expressions;
}

/** A `Run` in two dimensions. Every array over the cells runs along x first. */
export interface PlaneRun
  extends Pick<Run, 'parameters' | 'time' | 'dt' | 'initial' | 'gradients' | 'source' | 'expressions'> {
  readonly equation: PlaneEquation;
  /** The cells along x and along y. */
  readonly shape: readonly [number, number];
  /** xmin, xmax, ymin, ymax. */
  readonly domain: readonly [number, number, number, number];
  /** The sum of the two directions' Courant numbers, if the harness has a wish. */
  readonly courant?: number;
  /** West and east, then south and north. */
  readonly boundary: readonly [Side, Side];
  /** The centre of each cell. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Shallow water: the bed in the cells, in the solver's kind of values, and at their corners. */
  readonly bed?: { readonly cells: Float64Array; readonly corners: Float64Array };
}

export interface Solution {
  /** The conserved variables at the final time. */
  readonly fields: Fields;
  /** For values that went through print, the size of the last digit of each variable. */
  readonly resolution?: Readonly<Record<string, number>>;
  readonly steps?: number;
  /** Of the right-hand side. */
  readonly evaluations?: number;
  /** The copies of the state that the time integrator holds. */
  readonly registers?: number;
}

/** What a run may need beyond periodic ends, default parameters and steps of the solver's own choice. */
export type Feature =
  | Extension
  | 'dt'
  | 'boundary'
  | 'prescribed'
  | 'source'
  | 'gamma'
  | 'gravity'
  | 'epsilon'
  | 'b'
  | 'speed'
  | 'speed_y'
  | 'sound'
  | 'stiffness'
  | 'flux';

/** All that the harness knows of a solver, be it the core's or a stranger's. */
export interface Solver {
  readonly id: string;
  readonly values: Values;
  /** It carries gradients beside its values, and is given those of the initial data. */
  readonly hermite?: boolean;
  /** The terms and ends that it solves. It is given no others, whatever `lacks` says. */
  readonly extensions?: readonly Extension[];
  /** If the solver lacks the feature, how to add it. A check that needs it is skipped. */
  lacks?(feature: Feature): string | undefined;
  /** Throws, with the reason, if the solver fails. */
  solve(run: Run): Solution | Promise<Solution>;
  solvePlane?(run: PlaneRun): Solution | Promise<Solution>;
}
