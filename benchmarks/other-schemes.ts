import { PROBLEMS } from '../cases/problems/catalogue.ts';
import { solverNamed } from '../cases/solvers/catalogue.ts';
import { runOf } from '../harness/simulate.ts';
import { FLUXES, INTEGRATORS, RECONSTRUCTIONS } from '../src/parts.ts';
import { VARIABLES } from '../src/reconstruction/reconstruction.ts';
import { Breakdown } from '../src/time/march.ts';

/** Runs every part of the core on every problem, as a worker would have, so that V8 can specialise on none. */
export async function runOtherSchemes(): Promise<void> {
  const spaces = RECONSTRUCTIONS.flatMap(({ name }) => VARIABLES.map((variables) => `${name}:${variables}`));
  const turns = Math.max(spaces.length, FLUXES.length, INTEGRATORS.length);
  for (const [shift, family] of PROBLEMS.entries()) {
    const problem = family.make();
    const run = runOf({ ...problem, time: problem.time / 10 }, { cells: 40 }, 'averages');
    for (let turn = 0; turn < turns; turn++) {
      const flux = FLUXES[(turn + shift) % FLUXES.length];
      const integrator = INTEGRATORS[turn % INTEGRATORS.length];
      try {
        await solverNamed(`${spaces[turn % spaces.length]}+${flux.name}+${integrator.name}`).solve(run);
      } catch (error) {
        // Not every scheme survives every problem, and a worker meets those runs too.
        if (!(error instanceof Breakdown)) throw error;
      }
    }
  }
}
