// Random initial data for whole solvers: a few blocks of constant state on the unit interval.
import fc from 'fast-check';
import { type EquationName, LAWS, type Parameters, type State } from '../../references/laws.ts';
import type { Profile } from '../../references/profile.ts';
import type { Boundary, Problem } from '../problem.ts';
import type { Feature, Solver } from '../solver.ts';
import { scalesOf } from '../variables.ts';
import { parameters, type Strength, states } from './arbitraries.ts';

export interface Blocks {
  /** Primitive. */
  readonly states: readonly State[];
  readonly parameters: Parameters;
  readonly boundary: Boundary;
}

/** A multiple of every number of blocks, so that each jump lies on a face. */
export const CELLS = 60;

/** Only what the solver can be asked for. */
export function blocks(solver: Solver, equation: EquationName, strength: Strength): fc.Arbitrary<Blocks> {
  const walls = equation === 'euler' || equation === 'shallow-water';
  return fc.record({
    states: fc.array(states(equation, strength), { minLength: 2, maxLength: 6 }),
    parameters: parametersFor(solver, equation),
    boundary: walls ? closedEnds(solver) : fc.constant<Boundary>('periodic'),
  });
}

export function parametersFor(solver: Solver, equation: EquationName): fc.Arbitrary<Parameters> {
  return parameters(equation, (name) => !solver.lacks?.(name as Feature));
}

export function closedEnds(solver: Solver): fc.Arbitrary<Boundary> {
  return fc.constantFrom<Boundary>('periodic', ...(solver.lacks?.('boundary') ? [] : ['wall' as const]));
}

/** A profile that is constant in each of `CELLS` cells, so that averages and point values agree. */
export function cellwise(stateAt: (x: number) => State): Profile {
  const at = (x: number): State =>
    stateAt((Math.min(CELLS - 1, Math.max(0, Math.floor(x * CELLS))) + 0.5) / CELLS);
  return { at, average: (a, b) => at((a + b) / 2) };
}

export function blockAt<T>(values: readonly T[], x: number): T {
  return values[Math.floor(x * values.length)];
}

/**
 * The problem in which the fastest wave crosses `crossings` cells. A `ripple` of that relative height keeps the
 * stencils of ENO and its kin from ties, which they may break to either side.
 */
export function blockProblem(equation: EquationName, input: Blocks, crossings: number, ripple = 0): Problem {
  const { parameters, boundary } = input;
  const initial = cellwise((x) => {
    const w = blockAt(input.states, x).map((value, k) => value + ripple * Math.sin(7 * x * x + 5 * x + k));
    return LAWS[equation].toConserved(w, parameters);
  });
  return timed({ id: 'blocks', equation, parameters, boundary, domain: [0, 1], time: 1, initial }, crossings);
}

export function timed(problem: Problem, crossings: number): Problem {
  return { ...problem, time: crossings / (CELLS * (scalesOf(problem).speed || 1)) };
}
