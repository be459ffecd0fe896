import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { roundOff } from '../analysis/norms.ts';
import type { Measured } from '../measure.ts';
import type { Errors, FieldMap, Level } from '../result.ts';
import type { Fields, Solver } from '../solver.ts';
import { fieldMap } from './maps.ts';
import { type PlaneMesh, planeNorms } from './mesh.ts';
import type { PlaneProblem } from './problem.ts';
import { type PlaneResolution, type PlaneSimulation, planeStepsAt, simulatePlane } from './simulate.ts';
import { planeExact, planeScales, planeVariables } from './variables.ts';

export interface PlaneMeasurement extends Measured {
  readonly mesh: PlaneMesh;
}

/** Runs the solver, and measures its error against the exact solution. */
export async function measurePlane(
  solver: Solver,
  problem: PlaneProblem,
  resolution: PlaneResolution,
): Promise<PlaneMeasurement> {
  const simulation = await simulatePlane(solver, problem, resolution);
  return comparePlane(solver, problem, simulation, planeExact(problem, simulation.mesh, solver.values));
}

export function comparePlane(
  solver: Solver,
  problem: PlaneProblem,
  simulation: PlaneSimulation,
  reference: Fields,
): PlaneMeasurement {
  const { run, mesh, seconds, evaluations } = simulation;
  const computed = planeVariables(problem, simulation.fields, mesh, solver.values);
  const errors: Record<string, Errors> = {};
  for (const name of Object.keys(computed)) {
    if (name === 'bed' || !reference[name]) continue;
    errors[name] = {
      ...planeNorms(computed[name], reference[name], mesh),
      floor: planeFloor(problem, simulation, name),
    };
  }
  const level: Level = {
    ...{ cells: mesh.x.length, shape: mesh.shape, h: mesh.h, dt: run.dt || undefined },
    ...{ seconds, evaluations, errors },
  };
  return { level, mesh, computed, reference };
}

/** The error in a variable that round-off and print precision can explain. */
export function planeFloor(
  problem: PlaneProblem,
  { run, steps, resolution }: PlaneSimulation,
  name: string,
): number {
  const { of, speed } = planeScales(problem);
  const scale =
    of[name] ?? (name.startsWith('velocity') ? speed : of[PLANE_LAWS[problem.equation].conserved[0]]);
  // A solver that does not count its steps is taken to run at a Courant number of a quarter.
  const taken = steps ?? (run.dt ? run.time / run.dt : planeStepsAt(problem, run.shape, 0.25));
  return Math.max(roundOff(scale, taken), resolution?.[name] ?? 0, problem.accuracy ?? 0);
}

/** With the errors of the other cells taken as zero. */
export function errorsWithin(run: PlaneMeasurement, inside: (cell: number) => boolean): PlaneMeasurement {
  const { mesh, level, reference } = run;
  const share = mesh.x.filter((_, n) => inside(n)).length / mesh.x.length;
  const computed = { ...run.computed };
  const errors: Record<string, Errors> = {};
  for (const [name, { floor = 0 }] of Object.entries(level.errors)) {
    computed[name] = computed[name].map((value, n) => (inside(n) ? value : reference[name][n]));
    errors[name] = { ...planeNorms(computed[name], reference[name], mesh), floor: floor * share };
  }
  return { ...run, computed, level: { ...level, errors } };
}

/** One variable as computed, and its error. */
export function solutionMaps({ mesh, computed, reference }: PlaneMeasurement, name: string): FieldMap[] {
  const error = computed[name].map((value, i) => value - reference[name][i]);
  return [fieldMap(name, mesh, computed[name]), fieldMap(`error of ${name}`, mesh, error, { signed: true })];
}
