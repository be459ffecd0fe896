// The smooth examples on a line, and one run of each.
import { compare } from '../../../harness/measure.ts';
import type { Problem } from '../../../harness/problem.ts';
import { simulate } from '../../../harness/simulate.ts';
import type { Solver } from '../../../harness/solver.ts';
import { exactFields } from '../../../harness/variables.ts';
import { LAWS } from '../../../references/laws.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { solverNamed } from '../../solvers/catalogue.ts';
import type { AccuracyRun } from './accuracy.ts';

const DENSITY = 1 / Math.sqrt(12);

export const LINE_EXAMPLES: Readonly<Record<string, () => Problem>> = {
  '3.1': () => problemNamed('advection-wave', { domain: [-1, 1], time: 1, amplitude: 0.2 }),
  '3.2': () => problemNamed('density-wave', { domain: [-1, 1], time: 10, amplitude: 0.2 }),
  // ρ = (1 + 0.2 sin x)/√12, u = c = √3 ρ and p = ρ³: a simple wave whose speed is 1 + 0.2 sin x, where c is ½.
  '3.3': () =>
    problemNamed('sound-wave', {
      ...{ domain: [0, 2 * Math.PI], time: 3, gamma: 3 },
      ...{ density: DENSITY, pressure: DENSITY ** 3, velocity: 1, amplitude: 0.4 },
    }),
};

export async function lineRun(
  scheme: string | Solver,
  problem: Problem,
  cells: number,
  courant = 0.6,
): Promise<AccuracyRun> {
  const solver = typeof scheme === 'string' ? solverNamed(scheme) : scheme;
  const simulation = await simulate(solver, problem, { cells, courant });
  const { level } = compare(
    solver,
    problem,
    simulation,
    exactFields(problem, simulation.mesh, solver.values),
  );
  const { l1, linf } = level.errors[LAWS[problem.equation].conserved[0]];
  return { level: { ...level, courant }, steps: simulation.steps ?? NaN, l1, linf };
}
