// The solver core behind the interface Solver, like any stranger's.
import type { NumericalFlux } from '../../harness/properties/flux.ts';
import type { Run, Solution, Solver, TimeSeries } from '../../harness/solver.ts';
import { sumSeries } from '../../harness/time-series.ts';
import { fluxFunction } from '../../references/flux-function.ts';
import { type EquationName, LAWS, type Parameters } from '../../references/laws.ts';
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
import type { End } from '../../src/grids/ends.ts';
import { newLine } from '../../src/grids/line.ts';
import { dot } from '../../src/numerics/small-matrix.ts';
import { type Discretisation, finiteVolume, type Setup } from '../../src/schemes/finite-volume.ts';
import { march } from '../../src/time/march.ts';
import type { Integrator, System } from '../../src/time/system.ts';

export interface Scheme extends Discretisation {
  readonly integrator: Integrator;
  /** In place of `finiteVolume`. */
  readonly discretise?: (setup: Setup, discretisation: Discretisation) => System;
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

export function coreSolver(id: string, scheme: Scheme): Solver {
  const solve = (run: Run): Solution => {
    const { cells, time, dt, courant = COURANT } = run;
    const names = LAWS[run.equation].conserved;
    const state = new Float64Array(names.length * cells);
    const fields = Object.fromEntries(
      names.map((name, k) => [name, state.subarray(k * cells, (k + 1) * cells)]),
    );
    for (const name of names) fields[name].set(run.initial[name]);
    const system = (scheme.discretise ?? finiteVolume)(setupOf(run), scheme);
    const registers = system.stiff ? undefined : scheme.integrator.registers;
    return {
      fields,
      registers,
      ...(scheme.march ?? march)(system, scheme.integrator, state, { time, dt, courant }),
    };
  };
  return { id, values: 'averages', solve };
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
