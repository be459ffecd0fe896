// Properties of a solver of the plane, on random patches of constant state.
import fc from 'fast-check';
import type { Parameters, State } from '../../references/laws.ts';
import type { Field } from '../../references/plane/field.ts';
import { PLANE_LAWS, type PlaneEquation } from '../../references/plane/laws.ts';
import type { Side } from '../problem.ts';
import { decimal, type Strength } from '../properties/arbitraries.ts';
import { blocks } from '../properties/blocks.ts';
import type { Property } from '../properties/for-all.ts';
import type { Cause } from '../result.ts';
import type { Solver } from '../solver.ts';
import { changedTotal, negativeValue } from './invariants.ts';
import type { Box, Shape } from './mesh.ts';
import { type Motion, mirrorsOf, SHIFT } from './motions.ts';
import type { PlaneProblem } from './problem.ts';
import { simulatePlane } from './simulate.ts';
import { asymmetry, mismatch } from './symmetry.ts';
import { crossingRate } from './variables.ts';

export interface Patches {
  /** Primitive, as on the line. Each patch turns the velocity by an angle of its own. */
  readonly states: readonly State[];
  readonly parameters: Parameters;
  readonly boundary: Side;
}

/** Taller than wide, unlike the grids of the order studies. */
const SHAPE: Shape = [18, 24];
const BOX: Box = [0, 0.9, 0, 0.84];
/** Cells along the side of a patch. */
const PATCH = 6;

function patches(solver: Solver, equation: PlaneEquation, strength: Strength): fc.Arbitrary<Patches> {
  const free = equation === 'advection' && !solver.lacks?.('speed_y');
  return fc
    .tuple(blocks(solver, equation, strength), free ? decimal(-2, 2) : fc.constant(1))
    .map(([{ states, parameters, boundary }, speed_y]) => ({
      states,
      parameters: equation === 'advection' ? { ...parameters, speed_y } : parameters,
      boundary: boundary === 'wall' ? 'wall' : 'periodic',
    }));
}

/** Constant in each cell, so that averages and point values agree. A `ripple` keeps stencils from ties. */
function patchProblem(
  equation: PlaneEquation,
  { states, parameters, boundary }: Patches,
  ripple = 0,
): PlaneProblem {
  const at = (x: number, y: number): State => {
    const [i, j] = [Math.floor((SHAPE[0] * x) / BOX[1]), Math.floor((SHAPE[1] * y) / BOX[3])];
    const patch = Math.floor(i / PATCH) + 5 * Math.floor(j / PATCH);
    const [first, speed, ...rest] = states[(patch + Math.floor(j / (2 * PATCH))) % states.length];
    const w =
      speed === undefined ? [first] : [first, speed * Math.cos(patch), speed * Math.sin(patch), ...rest];
    return PLANE_LAWS[equation].toConserved(
      w.map((value, k) => value + ripple * Math.sin(0.011 * i * i + 0.017 * j * j + 0.23 * i - 0.31 * j + k)),
      parameters,
    );
  };
  const initial: Field = { at, average: ([a, , c]) => at((a[0] + c[0]) / 2, (a[1] + c[1]) / 2) };
  const problem: PlaneProblem = {
    ...{ id: 'patches', equation, parameters, domain: BOX, time: 1, initial },
    boundary: [boundary, boundary],
  };
  return { ...problem, time: 5.3 / (crossingRate(problem, SHAPE) || 1) };
}

export function planeConservation(solver: Solver, equation: PlaneEquation): Property<Patches> {
  return {
    statement: 'The totals are conserved to round-off',
    cause: 'conservation',
    inputs: patches(solver, equation, 'mild'),
    async breach(input) {
      const problem = patchProblem(equation, input, 0.03);
      return changedTotal(problem, await simulatePlane(solver, problem, { shape: SHAPE }));
    },
  };
}

function invariance(
  solver: Solver,
  equation: PlaneEquation,
  motions: readonly Motion[],
  cause: Cause,
): Omit<Property<Patches>, 'statement'> {
  return {
    cause,
    inputs: patches(solver, equation, 'mild'),
    async breach(input) {
      for (const motion of motions) {
        const problem = patchProblem(
          equation,
          motion.shift ? { ...input, boundary: 'periodic' } : input,
          0.03,
        );
        const found = mismatch(problem, await asymmetry(solver, problem, motion, { shape: SHAPE }));
        if (found) return `${motion.name}, ${found}.`;
      }
      return undefined;
    },
  };
}

/** A mirror leaves the order of the sweeps as it is, so split schemes too must keep this to round-off. */
export function planeMirrors(solver: Solver, equation: PlaneEquation): Property<Patches> {
  const statement = 'Mirrored data give the mirrored solution';
  return { statement, ...invariance(solver, equation, mirrorsOf(equation), 'asymmetry') };
}

/** On a periodic grid no cell is special, not even one in a corner. */
export function planeShifts(solver: Solver, equation: PlaneEquation): Property<Patches> {
  const statement = 'Periodic data moved by whole cells give the solution moved alike';
  return { statement, ...invariance(solver, equation, [SHIFT], 'boundary') };
}

export function planePositivity(solver: Solver, equation: PlaneEquation): Property<Patches> {
  return {
    statement: `No ${PLANE_LAWS[equation].positive.join(' or ')} turns negative`,
    cause: 'positivity',
    crashIsBreach: true,
    inputs: patches(solver, equation, 'extreme').filter(({ states }) => states.some(([mass]) => mass > 0)),
    async breach(input) {
      const problem = patchProblem(equation, input);
      return negativeValue(problem, await simulatePlane(solver, problem, { shape: SHAPE }), solver.values);
    },
  };
}
