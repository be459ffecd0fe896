import { LAWS } from '../references/laws.ts';
import { errorNorms, largest, range, roundOff } from './analysis/norms.ts';
import type { Mesh } from './mesh.ts';
import type { Problem } from './problem.ts';
import type { Errors, Finding, Level, Picture } from './result.ts';
import { type Resolution, type Simulation, simulate } from './simulate.ts';
import type { Fields, Solver } from './solver.ts';
import { allVariables, exactFields, scalesOf } from './variables.ts';

/** A solution beside its reference, in any dimension. */
export interface Measured {
  readonly level: Level;
  readonly computed: Fields;
  readonly reference: Fields;
}

export interface Measurement extends Measured {
  readonly mesh: Mesh;
}

/** Runs the solver, and measures its error against the exact solution. */
export async function measure(
  solver: Solver,
  problem: Problem,
  resolution: Resolution,
): Promise<Measurement> {
  const simulation = await simulate(solver, problem, resolution);
  return compare(solver, problem, simulation, exactFields(problem, simulation.mesh, solver.values));
}

export function compare(
  solver: Solver,
  problem: Problem,
  simulation: Simulation,
  reference: Fields,
): Measurement {
  const { run, mesh, seconds, evaluations } = simulation;
  const computed = allVariables(problem, simulation.fields, mesh, solver.values);
  const errors: Record<string, Errors> = {};
  for (const name of Object.keys(computed)) {
    if (name === 'bed' || !reference[name]) continue;
    errors[name] = {
      ...errorNorms(computed[name], reference[name], mesh),
      floor: floorOf(problem, simulation, name),
    };
  }
  const level: Level = {
    ...{ cells: run.cells, h: mesh.h, dt: run.dt || undefined, epsilon: run.parameters.epsilon },
    ...{ seconds, evaluations, errors },
  };
  return { level, mesh, computed, reference };
}

/** The error in a variable that round-off and print precision can explain. */
export function floorOf(
  problem: Problem,
  { run, mesh, steps, resolution }: Simulation,
  name: string,
): number {
  const scales = scalesOf(problem);
  const scale =
    scales.of[name] ?? (name === 'velocity' ? scales.speed : scales.of[LAWS[problem.equation].conserved[0]]);
  // A solver that does not count its steps is taken to run at a Courant number of a quarter.
  const taken = steps ?? (run.dt ? run.time / run.dt : (4 * run.time * scales.speed) / mesh.h);
  return Math.max(roundOff(scale, taken), resolution?.[name] ?? 0, problem.accuracy ?? 0);
}

/** An error at the floor means "exact" only if the floor is far below what the solution varies by. */
export const FINE_ENOUGH = 1e-4;

/** Turns a pass that rests on too few printed digits into no verdict. */
export function unlessTooCoarse(finding: Finding, { level, reference }: Measured): Finding {
  if (finding.verdict !== 'pass' || finding.observed !== undefined) return finding;
  const varying = (finding.variables ?? []).filter(
    (name) => range(reference[name]) > roundOff(largest(reference[name])),
  );
  const coarse = varying.find(
    (name) => (level.errors[name].floor ?? 0) > FINE_ENOUGH * range(reference[name]),
  );
  if (!coarse) return finding;
  const message = `The printed digits of ${coarse} are too few to show its error: print more.`;
  return { ...finding, verdict: 'inconclusive', cause: 'round-off', message };
}

const MOST_POINTS = 256;

export function pictures({ mesh, computed, reference }: Measurement, names: readonly string[]): Picture[] {
  const stride = Math.ceil(mesh.x.length / MOST_POINTS);
  return names.map((variable) => {
    // Of each group of cells the one with the largest error is drawn, so that thinning hides no overshoot.
    const error = (i: number): number => Math.abs(computed[variable][i] - reference[variable][i]);
    const kept: number[] = [];
    for (let i = 0; i < mesh.x.length; i++) {
      const group = Math.floor(i / stride);
      if (i % stride === 0 || error(i) > error(kept[group])) kept[group] = i;
    }
    const thin = (values: Float64Array): number[] => kept.map((i) => Number(values[i].toPrecision(9)));
    return {
      variable,
      x: thin(mesh.x),
      computed: thin(computed[variable]),
      exact: thin(reference[variable]),
    };
  });
}
