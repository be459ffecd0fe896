// What a function is given of a run. The exported types are what a module's author sees.
import type { EquationName, Parameters } from '../../references/laws.ts';
import type { PlaneEquation } from '../../references/plane/laws.ts';
import type { Terms } from '../../references/terms.ts';
import type { Boundary, Ends, Side } from '../problem.ts';
import type { Fields, PlaneRun, Run, TimeSeries } from '../solver.ts';
import { sumSeries } from '../time-series.ts';
import { type AnyRun, cornersOf, lawOf } from './any-run.ts';

/** A problem on a uniform grid, to be solved from t = 0 to `time`. */
export interface SolverInput {
  readonly equation: EquationName;
  /** For the equation `scalar`: an expression in u. */
  readonly flux?: string;
  readonly parameters: Parameters;
  readonly cells: number;
  readonly xmin: number;
  readonly xmax: number;
  readonly dx: number;
  /** The centres of the cells. */
  readonly x: Float64Array;
  readonly time: number;
  /** A fixed step that divides `time`; or 0, for the solver to choose its steps and land on `time`. */
  readonly dt: number;
  readonly boundary: Boundary;
  /** In place of `boundary`, for a solver with the feature `ends`. */
  readonly ends?: Ends;
  /** Only those among the solver's features. */
  readonly terms: Terms;
  /** The conserved variables by name. The solver may work in these arrays. */
  readonly initial: Fields;
  /** The bed in the cells and at their faces; zero but for shallow water. */
  readonly bed: { readonly cells: Float64Array; readonly faces: Float64Array };
  /** What to add to the right-hand side at time `t`, by variable and cell; zero if the problem has no forcing. */
  source(t: number): Fields;
  /** At prescribed ends, the ghost cells at time `t` from west to east, half of them at each end. */
  ghosts(t: number): Fields;
}

/** The same in two dimensions. In every array over the cells, cell (i, j) is entry i + nx j. */
export interface PlaneInput
  extends Pick<SolverInput, 'parameters' | 'xmin' | 'xmax' | 'dx' | 'time' | 'dt' | 'initial' | 'source'> {
  readonly equation: PlaneEquation;
  readonly nx: number;
  readonly ny: number;
  readonly ymin: number;
  readonly ymax: number;
  readonly dy: number;
  /** The centre of each cell. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** At the west and east ends. */
  readonly boundaryX: Side;
  /** At the south and north ends. */
  readonly boundaryY: Side;
  /** The bed in the cells and at their (nx + 1)(ny + 1) corners; zero but for shallow water. */
  readonly bed: { readonly cells: Float64Array; readonly corners: Float64Array };
}

export function inputOf(run: Run): SolverInput {
  const { equation, cells, time, dt, boundary, initial } = run;
  const [xmin, xmax] = run.domain;
  const flat = { cells: new Float64Array(cells), faces: new Float64Array(cells + 1) };
  return {
    ...{ equation, cells, xmin, xmax, dx: (xmax - xmin) / cells, time, dt, boundary, initial },
    flux: run.flux,
    // Copies, for the harness measures with the originals.
    ...structuredClone({
      parameters: run.parameters,
      x: run.x,
      bed: run.bed ?? flat,
      ends: run.ends,
      terms: run.terms ?? {},
    }),
    source: summed(run, run.source, cells),
    ghosts: summed(run, run.ghosts, 0),
  };
}

export function planeInputOf(run: PlaneRun): PlaneInput {
  const { equation, parameters, time, dt, x, y, initial } = run;
  const [[nx, ny], [xmin, xmax, ymin, ymax], [boundaryX, boundaryY]] = [run.shape, run.domain, run.boundary];
  const bed = run.bed ?? { cells: new Float64Array(nx * ny), corners: new Float64Array(cornersOf(run)) };
  return {
    ...{ equation, nx, ny, xmin, xmax, ymin, ymax, dx: (xmax - xmin) / nx, dy: (ymax - ymin) / ny },
    ...{ time, dt, boundaryX, boundaryY, initial },
    ...structuredClone({ parameters, x, y, bed }),
    source: summed(run, run.source, nx * ny),
  };
}

/** A series as a function of time; without one, so many `zeros` of each variable. */
function summed(run: AnyRun, series: TimeSeries | undefined, zeros: number): (t: number) => Fields {
  const names = lawOf(run).conserved;
  const rows = series ? series.coefficients.length / (series.terms * names.length) : zeros;
  return (t) => {
    const columns = names.map((name, k): [string, Float64Array] => {
      const column = new Float64Array(rows);
      if (series)
        for (let i = 0; i < rows; i++)
          column[i] = sumSeries(series, i * names.length + k, (2 * t) / run.time - 1);
      return [name, column];
    });
    return Object.fromEntries(columns);
  };
}
