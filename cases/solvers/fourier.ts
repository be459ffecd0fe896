// Fourier-Galerkin for the relaxation equation, with each IMEX pair of the core.

import { Unsupported } from '../../harness/check.ts';
import type { Run, Solution } from '../../harness/solver.ts';
import { highestMode, toPoints, toSpectrum } from '../../src/numerics/fourier.ts';
import { TABLEAUX } from '../../src/parts.ts';
import { fourierGalerkin, spectralCourant } from '../../src/schemes/fourier-relaxation.ts';
import { march } from '../../src/time/march.ts';
import { rungeKutta } from '../../src/time/runge-kutta.ts';
import type { Tableau } from '../../src/time/tableau.ts';
import type { NamedSolver } from './ids.ts';

export const IMEX_PAIRS = TABLEAUX.filter(({ implicit }) => implicit);

function fourierSolver(tableau: Tableau): NamedSolver {
  const id = `fourier-${tableau.name}`;
  const solve = (run: Run): Solution => {
    const { cells, domain, time, dt, initial, parameters, courant = spectralCourant(cells) } = run;
    if (run.equation !== 'relaxation' || run.boundary !== 'periodic' || run.source) {
      throw new Unsupported(
        `${id} solves only the periodic relaxation equation with no forcing. Try the problem relaxation-wave.`,
      );
    }
    const system = fourierGalerkin(
      highestMode(cells),
      domain[1] - domain[0],
      parameters.epsilon,
      parameters.b,
    );
    const state = Float64Array.from([...toSpectrum(initial.u), ...toSpectrum(initial.v)]);
    const work = march(system, rungeKutta(tableau), state, { time, dt, courant });
    const half = system.size / 2;
    return {
      ...work,
      fields: { u: toPoints(state.subarray(0, half), cells), v: toPoints(state.subarray(half), cells) },
    };
  };
  return {
    id,
    description: `Fourier-Galerkin with ${tableau.name}, for the periodic relaxation equation`,
    values: 'points',
    solve,
  };
}

export const FOURIER_SOLVERS = IMEX_PAIRS.map(fourierSolver);
