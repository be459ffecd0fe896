// The solver core behind the interface Solver, like any stranger's.
import type { NumericalFlux } from '../../harness/properties/flux.ts';
import type { PlaneRun, Run, Solution, Solver, TimeSeries } from '../../harness/solver.ts';
import { sumSeries } from '../../harness/time-series.ts';
import { fluxFunction } from '../../references/flux-function.ts';
import { type EquationName, LAWS, type Parameters } from '../../references/laws.ts';
import { PLANE_LAWS, type PlaneEquation } from '../../references/plane/laws.ts';
import { AREA_POWER } from '../../references/terms.ts';
import type { Equation } from '../../src/equations/equation.ts';
import { euler } from '../../src/equations/euler.ts';
import { isothermal } from '../../src/equations/isothermal.ts';
import { relaxation } from '../../src/equations/relaxation.ts';
import { advection, burgers, scalarLaw } from '../../src/equations/scalar.ts';
import { shallowWater } from '../../src/equations/shallow-water.ts';
import { stiffenedGas } from '../../src/equations/stiffened-gas.ts';
import type { Flux } from '../../src/fluxes/flux.ts';
import type { GhostValue } from '../../src/grids/boundary.ts';
import { cartesianGrid, fieldsIn } from '../../src/grids/cartesian.ts';
import type { End } from '../../src/grids/ends.ts';
import { newLine } from '../../src/grids/line.ts';
import { dot } from '../../src/numerics/small-matrix.ts';
import { type Discretisation, finiteVolume, type Setup } from '../../src/schemes/finite-volume.ts';
import { type PlaneDiscretisation, type PlaneSetup, sweeps } from '../../src/schemes/sweeps.ts';
import { march } from '../../src/time/march.ts';
import type { Integrator, System } from '../../src/time/system.ts';

export interface Scheme extends PlaneDiscretisation {
  readonly integrator: Integrator;
  /** In place of `finiteVolume`. */
  readonly discretise?: (setup: Setup, discretisation: Discretisation) => System;
  /** In place of `sweeps`. A scheme that replaces only `finiteVolume` solves in one dimension only. */
  readonly discretisePlane?: typeof sweeps;
  /** In place of the core's time loop. */
  readonly march?: typeof march;
}

/** Below 1/2, up to which limited slopes keep their bounds. */
export const COURANT = 0.4;

const EQUATIONS: Readonly<Record<EquationName, (parameters: Parameters, flux?: string) => Equation>> = {
  advection: ({ speed }) => advection(speed),
  burgers,
  euler: ({ gamma }) => euler(gamma),
  'shallow-water': ({ gravity }) => shallowWater(gravity),
  relaxation: ({ epsilon, b }) => relaxation(epsilon, b),
  isothermal: ({ sound }) => isothermal(sound),
  'stiffened-gas': ({ gamma, stiffness }) => stiffenedGas(gamma, stiffness),
  scalar(_, flux = '') {
    const { f, speed } = fluxFunction(flux);
    return scalarLaw(f, speed);
  },
};

/** Along x and along y. */
const PLANE_EQUATIONS: Readonly<Record<PlaneEquation, (parameters: Parameters) => Equation[]>> = {
  advection: ({ speed, speed_y }) => [advection(speed), advection(speed_y)],
  burgers: () => [burgers(), burgers()],
  euler: ({ gamma }) => [euler(gamma, 2), euler(gamma, 2)],
  'shallow-water': ({ gravity }) => [shallowWater(gravity, 2), shallowWater(gravity, 2)],
};

export function coreSolver(id: string, scheme: Scheme): Solver {
  function advance(system: System, names: readonly string[], run: Run | PlaneRun): Solution {
    const { time, dt, courant = COURANT } = run;
    // Not `system.size`: a scheme with a time loop of its own may append more to the state.
    const state = new Float64Array(names.length * run.x.length);
    const views = fieldsIn(state, { cells: run.x.length });
    const fields = Object.fromEntries(names.map((name, k) => [name, views[k]]));
    for (const name of names) fields[name].set(run.initial[name]);
    const registers = system.stiff ? undefined : scheme.integrator.registers;
    return {
      fields,
      registers,
      ...(scheme.march ?? march)(system, scheme.integrator, state, { time, dt, courant }),
    };
  }
  const { discretise = finiteVolume, discretisePlane = scheme.discretise ? undefined : sweeps } = scheme;
  return {
    id,
    values: 'averages',
    solve: (run) => advance(discretise(setupOf(run), scheme), LAWS[run.equation].conserved, run),
    solvePlane:
      discretisePlane &&
      ((run) => advance(discretisePlane(planeSetupOf(run), scheme), PLANE_LAWS[run.equation].conserved, run)),
  };
}

export function planeSetupOf(run: PlaneRun): PlaneSetup {
  const { shape, domain, parameters, source } = run;
  const grid = cartesianGrid(shape, [(domain[1] - domain[0]) / shape[0], (domain[3] - domain[2]) / shape[1]]);
  const equations = PLANE_EQUATIONS[run.equation](parameters);
  return {
    grid,
    equations,
    sides: run.boundary,
    bed: run.bed?.cells,
    forcing: source && forcingOf(source, equations[0].size, grid.cells, run.time),
  };
}

export function setupOf(run: Run): Setup {
  const { cells, domain, time, source, ends, terms } = run;
  const equation = EQUATIONS[run.equation](run.parameters, run.flux);
  const { size } = equation;
  const endOf = (end: NonNullable<Run['ends']>['west']): End =>
    end === 'prescribed' ? ghostsOf(run, size) : end;
  return {
    equation,
    cells,
    h: (domain[1] - domain[0]) / cells,
    boundary: run.boundary === 'prescribed' ? ghostsOf(run, size) : run.boundary,
    ends: ends && [endOf(ends.west), endOf(ends.east)],
    terms: terms && {
      ...terms,
      radial: terms.symmetry && { power: AREA_POWER[terms.symmetry], origin: domain[0] },
    },
    bed: run.bed?.cells,
    forcing: source && forcingOf(source, size, cells, time),
  };
}

/** All series are summed at one time, so the Chebyshev polynomials are evaluated once for them all. */
function forcingOf(
  { terms, coefficients }: TimeSeries,
  size: number,
  cells: number,
  time: number,
): Setup['forcing'] {
  const T = new Float64Array(terms);
  return (t, rate) => {
    const s = (2 * t) / time - 1;
    for (let n = 0; n < terms; n++) T[n] = n < 2 ? s ** n : 2 * s * T[n - 1] - T[n - 2];
    for (let i = 0; i < cells; i++) {
      for (let k = 0; k < size; k++)
        rate[k * cells + i] += dot(coefficients, (i * size + k) * terms, T, terms);
    }
  };
}

function ghostsOf({ ghosts, cells, time }: Run, size: number): GhostValue {
  if (!ghosts) throw new Error('a prescribed boundary needs the values of its ghost cells');
  const each = ghosts.coefficients.length / (2 * size * ghosts.terms);
  return (k, cell, t) =>
    sumSeries(ghosts, (each + (cell < 0 ? cell : cell - cells)) * size + k, (2 * t) / time - 1);
}

/** A flux of the core, one face at a time. */
export function coreFlux(flux: Flux, name: EquationName): NumericalFlux {
  return (left, right, parameters) => {
    const equation = EQUATIONS[name](parameters);
    const [wL, wR] = [left, right].map((w) => w.map((value) => Float64Array.of(value)));
    const F = newLine(equation.size, 1);
    flux.prepare(equation, 1)(wL, wR, F, 0, 1);
    return F.map(([value]) => value);
  };
}
