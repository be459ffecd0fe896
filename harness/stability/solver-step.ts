// One step of a `Solver`: a run on cells of width 1 whose final time is its step.
import { LAWS, type State } from '../../references/laws.ts';
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { Unsupported } from '../check.ts';
import { uniformMesh } from '../mesh.ts';
import { cartesianMesh } from '../plane/mesh.ts';
import { executePlane, planeFeatures } from '../plane/simulate.ts';
import { demand, execute } from '../simulate.ts';
import type { Fields, PlaneRun, Run, Solution, Solver } from '../solver.ts';
import type { PeriodicStep } from './linearise.ts';

interface Constant {
  /** Conserved. */
  readonly state: State;
  /** The Courant number of a unit step: the fastest speed, summed over the axes. */
  readonly speed: number;
}

/** With the equation's default parameters. */
export function lineStep(solver: Solver, equation: Run['equation'], about: Constant): PeriodicStep {
  const { conserved, defaults: parameters } = LAWS[equation];
  return stepOf(solver, 1, conserved, about, (initial, cells, dt) => {
    const domain = [0, cells] as const;
    const bed =
      equation === 'shallow-water'
        ? { cells: new Float64Array(cells), faces: new Float64Array(cells + 1) }
        : undefined;
    const { x } = uniformMesh(domain, cells);
    return execute(solver, {
      equation,
      parameters,
      cells,
      domain,
      x,
      bed,
      initial,
      time: dt,
      dt,
      boundary: 'periodic',
    });
  });
}

export function planeStep(
  solver: Solver,
  { equation, parameters }: Pick<PlaneRun, 'equation' | 'parameters'>,
  about: Constant,
): PeriodicStep {
  return stepOf(solver, 2, PLANE_LAWS[equation].conserved, about, (initial, side, dt) => {
    const [shape, domain] = [[side, side] as const, [0, side, 0, side] as const];
    const bed =
      equation === 'shallow-water'
        ? { cells: new Float64Array(side ** 2), corners: new Float64Array((side + 1) ** 2) }
        : undefined;
    const { x, y } = cartesianMesh(domain, shape);
    const run: PlaneRun = {
      equation,
      parameters,
      shape,
      domain,
      x,
      y,
      bed,
      initial,
      time: dt,
      dt,
      boundary: ['periodic', 'periodic'],
    };
    demand(solver, planeFeatures(run));
    return executePlane(solver, run);
  });
}

function stepOf(
  solver: Solver,
  dimensions: 1 | 2,
  names: readonly string[],
  { state: base, speed }: Constant,
  solve: (initial: Fields, side: number, dt: number) => Promise<Solution>,
): PeriodicStep {
  demand(solver, ['dt']);
  if (solver.hermite)
    throw new Unsupported(
      `${solver.id} carries gradients that a solution does not return. Give the study the step of its whole state.`,
    );
  const step = async (state: Float64Array, side: number, courant: number): Promise<Float64Array> => {
    const cells = side ** dimensions;
    const initial = Object.fromEntries(
      names.map((name, k) => [name, state.subarray(k * cells, (k + 1) * cells)]),
    );
    const { fields, resolution = {} } = await solve(initial, side, courant / speed);
    const disturbance = state.reduce(
      (most, value, n) => Math.max(most, Math.abs(value - base[Math.floor(n / cells)])),
      0,
    );
    // An impulse that is lost in print would leave a step of zeros, which is stable.
    if (Object.values(resolution).some((digit) => digit > 1e-6 * disturbance))
      throw new Unsupported(
        'The printed digits are too few to show a small disturbance: print 17, with exponents.',
      );
    for (const [k, name] of names.entries()) state.set(fields[name], k * cells);
    return state;
  };
  return { dimensions, base, step };
}
