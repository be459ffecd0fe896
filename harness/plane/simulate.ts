// From a problem in the plane to a run, through a solver, and back to fields that are known to be whole.
import { cellMean } from '../../references/plane/field.ts';
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { gaussRule } from '../../references/quadrature.ts';
import { Unsupported } from '../check.ts';
import { planeGradientsOn } from '../gradients.ts';
import { demand, guarded } from '../simulate.ts';
import type { Feature, PlaneRun, Solution, Solver, Values } from '../solver.ts';
import { fitTimeSeries } from '../time-series.ts';
import { type CartesianMesh, cartesianMesh, type Shape, samplePlane } from './mesh.ts';
import type { PlaneProblem } from './problem.ts';
import { crossingRate, planeBed } from './variables.ts';

export interface PlaneResolution {
  readonly shape: Shape;
  /** This many equal steps; if absent, the solver chooses. */
  readonly steps?: number;
  readonly courant?: number;
}

export interface PlaneSimulation extends Solution {
  readonly run: PlaneRun;
  readonly mesh: CartesianMesh;
  readonly seconds: number;
}

/** A source is averaged at a dozen times in every cell, so its rule is the cheapest that is of order 8. */
const SOURCE_RULE = gaussRule(4);

export function simulatePlane(
  solver: Solver,
  problem: PlaneProblem,
  resolution: PlaneResolution,
): Promise<PlaneSimulation> {
  demand(solver, [...planeFeatures(problem), ...(resolution.steps ? (['dt'] as const) : [])]);
  const { values, hermite } = solver;
  const run = planeRunOf(problem, resolution, values);
  if (!hermite) return executePlane(solver, run);
  const [names, mesh] = [PLANE_LAWS[run.equation].conserved, cartesianMesh(run.domain, run.shape)];
  return executePlane(solver, {
    ...run,
    gradients: planeGradientsOn(problem.initial.at, names, mesh, values),
  });
}

export function planeFeatures({
  equation,
  parameters,
  boundary,
  source,
}: PlaneProblem | PlaneRun): Feature[] {
  const { defaults } = PLANE_LAWS[equation];
  const features = Object.keys(defaults).filter((name) => parameters[name] !== defaults[name]) as Feature[];
  if (boundary.some((side) => side !== 'periodic')) features.push('boundary');
  return source ? [...features, 'source'] : features;
}

/** The fewest equal steps that keep the sum of the two Courant numbers at or below `courant`. */
export function planeStepsAt(problem: PlaneProblem, shape: Shape, courant: number): number {
  return Math.max(1, Math.ceil((problem.time * crossingRate(problem, shape)) / courant));
}

export function planeRunOf(
  problem: PlaneProblem,
  { shape, steps, courant }: PlaneResolution,
  values: Values,
): PlaneRun {
  const { equation, parameters, domain, time, boundary, source, expressions } = problem;
  const mesh = cartesianMesh(domain, shape);
  return {
    ...{ equation, parameters, shape, domain, time, boundary, courant, expressions, x: mesh.x, y: mesh.y },
    dt: steps ? time / steps : 0,
    initial: samplePlane(problem.initial, PLANE_LAWS[equation].conserved, mesh, values),
    bed:
      equation === 'shallow-water'
        ? { cells: planeBed(problem, mesh, values), corners: bedAtCorners(problem, mesh) }
        : undefined,
    source:
      source &&
      fitTimeSeries(mesh.x.length, time, (i, t) =>
        values === 'points'
          ? source(mesh.x[i], mesh.y[i], t)
          : cellMean((x, y) => source(x, y, t), mesh.cell(i), SOURCE_RULE),
      ),
  };
}

function bedAtCorners({ bed }: PlaneProblem, { box, shape: [nx, ny], dx, dy }: CartesianMesh): Float64Array {
  return Float64Array.from(
    { length: (nx + 1) * (ny + 1) },
    (_, n) => bed?.at(box[0] + (n % (nx + 1)) * dx, box[2] + Math.floor(n / (nx + 1)) * dy)[0] ?? 0,
  );
}

export function planeSolver(solver: Solver): NonNullable<Solver['solvePlane']> {
  const solve = solver.solvePlane?.bind(solver);
  if (!solve)
    throw new Unsupported(
      `${solver.id} solves in one dimension only. Use another solver, such as minmod+hll+ssprk2.`,
    );
  return solve;
}

export async function executePlane(solver: Solver, run: PlaneRun): Promise<PlaneSimulation> {
  const solve = planeSolver(solver);
  const solution = await guarded((initial) => solve({ ...run, initial }), run.initial, {
    names: PLANE_LAWS[run.equation].conserved,
    grid: run.shape.join(' by '),
    cells: run.x.length,
    place: (i) => `x = ${run.x[i].toPrecision(4)}, y = ${run.y[i].toPrecision(4)}`,
  });
  return { ...solution, run, mesh: cartesianMesh(run.domain, run.shape) };
}
