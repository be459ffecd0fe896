// Properties of a whole solver, which need nothing of it but to run.
import fc from 'fast-check';
import { type EquationName, LAWS } from '../../references/laws.ts';
import { errorNorms, integral } from '../analysis/norms.ts';
import { ABOVE_FLOOR } from '../analysis/order.ts';
import { floorOf } from '../measure.ts';
import { mirrorImage, type Problem } from '../problem.ts';
import { type Simulation, simulate, stepsAt } from '../simulate.ts';
import type { Solver } from '../solver.ts';
import { disturbLake, unrest } from '../studies/balance.ts';
import { allVariables, scalesOf } from '../variables.ts';
import { short } from '../words.ts';
import { decimal } from './arbitraries.ts';
import {
  type Blocks,
  blockAt,
  blockProblem,
  blocks,
  CELLS,
  cellwise,
  closedEnds,
  parametersFor,
  timed,
} from './blocks.ts';
import type { Property } from './for-all.ts';

const noise = (problem: Problem, simulation: Simulation, name: string): number =>
  ABOVE_FLOOR * floorOf(problem, simulation, name);

export function conservation(solver: Solver, equation: EquationName): Property<Blocks> {
  const { conserved, parity } = LAWS[equation];
  return {
    statement: 'The totals are conserved to round-off',
    cause: 'conservation',
    inputs: blocks(solver, equation, 'mild'),
    async breach(input) {
      const problem = blockProblem(equation, input, 5.3, 0.03);
      const end = await simulate(solver, problem, { cells: CELLS });
      // A wall pushes on momentum, and v relaxes.
      const kept = conserved.filter(
        (_, k) => parity[k] > 0 || (input.boundary !== 'wall' && equation !== 'relaxation'),
      );
      for (const name of kept) {
        const change = integral(end.fields[name], end.mesh) - integral(end.run.initial[name], end.mesh);
        if (Math.abs(change) <= noise(problem, end, name)) continue;
        return `With ${input.boundary} ends the total ${name} changes by ${short(change)}.`;
      }
      return undefined;
    },
  };
}

/** Of a variable's scale. Sums taken in another order differ in the last bits, and nonlinear weights amplify that. */
export const MIRROR_TOLERANCE = 1e-9;

export function symmetry(solver: Solver, equation: EquationName): Property<Blocks> {
  const law = LAWS[equation];
  return {
    statement: 'Mirrored data give the mirrored solution',
    cause: 'asymmetry',
    inputs: blocks(solver, equation, 'mild'),
    async breach(input) {
      const problem = blockProblem(equation, input, 5.3, 0.03);
      const there = await simulate(solver, mirrorImage(problem), { cells: CELLS });
      const here = await simulate(solver, problem, { cells: CELLS });
      for (const [k, name] of law.conserved.entries()) {
        const reflected = there.fields[name].toReversed().map((value) => law.parity[k] * value);
        const { linf, at = 0 } = errorNorms(here.fields[name], reflected, here.mesh);
        if (linf <= MIRROR_TOLERANCE * scalesOf(problem).of[name] + noise(problem, here, name)) continue;
        return `In a mirror ${name} differs by ${short(linf)} at x = ${short(at)}.`;
      }
      return undefined;
    },
  };
}

export function positivity(solver: Solver, equation: EquationName): Property<Blocks> {
  const { positive } = LAWS[equation];
  return {
    statement: `No ${positive.join(' or ')} turns negative`,
    cause: 'positivity',
    crashIsBreach: true,
    inputs: blocks(solver, equation, 'extreme').filter(({ states }) => states.some(([mass]) => mass > 0)),
    async breach(input) {
      const problem = blockProblem(equation, input, 4.3);
      const end = await simulate(solver, problem, { cells: CELLS });
      const fields = allVariables(problem, end.fields, end.mesh, solver.values);
      for (const name of positive) {
        // Pressure is a difference of energies, and as uncertain as they are.
        const tolerance = noise(problem, end, name === 'pressure' ? 'energy' : name);
        const i = fields[name].findIndex((value) => value < -tolerance);
        if (i >= 0) return `The ${name} is ${short(fields[name][i])} at x = ${short(end.mesh.x[i])}.`;
      }
      return undefined;
    },
  };
}

/** For scalar laws. The runs are a few steps long, because later diffusion would hide an early rise. Half of them have smooth extrema as well as jumps. */
export function totalVariation(
  solver: Solver,
  equation: EquationName,
  courant: number,
): Property<[Blocks, number, number]> {
  const variation = (u: Float64Array): number =>
    u.reduce((sum, value, i) => sum + Math.abs(value - u[(i + 1) % CELLS]), 0);
  return {
    statement: 'The total variation does not grow',
    cause: 'oscillation',
    inputs: fc.tuple(
      blocks(solver, equation, 'mild'),
      fc.integer({ min: 1, max: 12 }),
      fc.constantFrom(0, 0.5),
    ),
    async breach([input, length, ripple]) {
      const problem = blockProblem(equation, input, 0.99 * length * courant, ripple);
      const steps = solver.lacks?.('dt') ? undefined : stepsAt(problem, CELLS, courant);
      const end = await simulate(solver, problem, { cells: CELLS, steps });
      const growth = variation(end.fields.u) - variation(end.run.initial.u);
      return growth > CELLS * noise(problem, end, 'u')
        ? `The total variation grows by ${short(growth)}.`
        : undefined;
    },
  };
}

interface Lake extends Omit<Blocks, 'states'> {
  /** The heights of the steps of the bed, under a surface at 1. */
  readonly steps: readonly number[];
  readonly ripple: number;
}

export function randomLakes(solver: Solver, land: 'wet' | 'dry'): Property<Lake> {
  return {
    statement: `Lakes ${land === 'dry' ? 'with dry land' : 'over random beds'} stay at rest`,
    cause: 'balance',
    inputs: fc.record({
      steps: fc.array(decimal(-0.5, land === 'dry' ? 1.5 : 0.7), { minLength: 1, maxLength: 5 }),
      ripple: decimal(0, 0.2),
      parameters: parametersFor(solver, 'shallow-water'),
      boundary: closedEnds(solver),
    }),
    async breach({ steps, ripple, parameters, boundary }) {
      // Both ends are at 0, so that there is water and a periodic bed is whole.
      const height = (x: number): number =>
        blockAt([0, ...steps, 0], x % 1) + ripple * Math.sin(3 * Math.PI * x) ** 2;
      const bed = { ...cellwise((x) => [height(x)]), at: (x: number) => [height(x)] };
      const initial = cellwise((x) => [Math.max(0, 1 - height(x)), 0]);
      const lake: Problem = {
        id: 'lake',
        equation: 'shallow-water',
        parameters,
        boundary,
        domain: [0, 1],
        time: 1,
        initial,
        bed,
      };
      const moved = unrest(await disturbLake(solver, timed(lake, 10.3), 1, CELLS));
      return moved && `The lake does not stay at rest: ${moved}.`;
    },
  };
}
