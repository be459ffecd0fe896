// Finite-difference Hermite WENO5, with each of its six fluxes.
import { Unsupported } from '../../harness/check.ts';
import type { Feature, Run, Solution, Solver } from '../../harness/solver.ts';
import { type EquationName, LAWS } from '../../references/laws.ts';
import { flic, force } from '../../src/fluxes/hermite/centred.ts';
import { hll, hllc, laxFriedrichs, localLaxFriedrichs } from '../../src/fluxes/hermite/upwind.ts';
import { type HermiteOptions, hermiteDifferences } from '../../src/schemes/hermite/difference/scheme.ts';
import { march } from '../../src/time/march.ts';
import { rungeKutta } from '../../src/time/runge-kutta.ts';
import { ssprk3 } from '../../src/time/tableaux/explicit.ts';
import { setupOf } from './core.ts';
import { hermiteStateOf } from './hermite-state.ts';

export const HERMITE_FLUXES = {
  LF: laxFriedrichs,
  LLF: localLaxFriedrichs,
  HLL: hll,
  HLLC: hllc,
  FORCE: force,
  FLIC: flic,
} as const;

const COURANT = 0.2;
const SOLVED: readonly EquationName[] = ['euler', 'advection', 'burgers', 'scalar'];

const LACKS: Partial<Record<Feature, string>> = {
  source: 'use a solver that needs no gradient of the source, such as weno5+hllc+ssprk3',
  prescribed: 'use a solver that needs no gradients in its ghost cells, such as weno5+hllc+ssprk3',
};

export function hermiteDifferenceSolver(id: string, options: HermiteOptions): Solver {
  const solve = (run: Run): Solution => {
    const { equation, time, dt, courant = COURANT } = run;
    if (!SOLVED.includes(equation))
      throw new Unsupported(`${id} solves only gas dynamics and scalar laws. Try the problem lax.`);
    const setup = setupOf(run);
    const scheme = hermiteDifferences(setup, options);
    const { state, fields } = hermiteStateOf(run, LAWS[equation].conserved, [setup.h]);
    return { fields, ...march(scheme, scheme.telling(rungeKutta(ssprk3)), state, { time, dt, courant }) };
  };
  return { id, values: 'points', hermite: true, lacks: (feature) => LACKS[feature], solve };
}

export const HERMITE_DIFFERENCE_SOLVERS = Object.entries(HERMITE_FLUXES).flatMap(([name, flux]) => [
  {
    ...hermiteDifferenceSolver(`hweno5-${flux.name}`, { flux }),
    description: `Finite-difference Hermite WENO5 with the ${name} flux and ssprk3`,
  },
  {
    ...hermiteDifferenceSolver(`hweno5-${flux.name}-positive`, { flux, safeguard: true }),
    description: `hweno5-${flux.name} that keeps density and pressure positive`,
  },
]);
