// What one run must keep. Each function says how it was broken, if it was.
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { ABOVE_FLOOR } from '../analysis/order.ts';
import type { Values } from '../solver.ts';
import { short } from '../words.ts';
import { planeFloor } from './measure.ts';
import { planeIntegral } from './mesh.ts';
import type { PlaneProblem } from './problem.ts';
import type { PlaneSimulation } from './simulate.ts';
import { planeVariables } from './variables.ts';

/** For periodic sides and walls, over a flat bed. */
export function changedTotal(problem: PlaneProblem, end: PlaneSimulation): string | undefined {
  const [west, east, south, north] = problem.domain;
  for (const [k, name] of PLANE_LAWS[problem.equation].conserved.entries()) {
    // A wall pushes on the momentum across it.
    if (problem.boundary[k - 1] === 'wall') continue;
    const change = planeIntegral(
      end.fields[name].map((value, n) => value - end.run.initial[name][n]),
      end.mesh,
    );
    if (Math.abs(change) > ABOVE_FLOOR * planeFloor(problem, end, name) * (east - west) * (north - south))
      return `With ${problem.boundary[0]} sides the total ${name} changes by ${short(change)}.`;
  }
  return undefined;
}

export function negativeValue(
  problem: PlaneProblem,
  end: PlaneSimulation,
  values: Values,
): string | undefined {
  const fields = planeVariables(problem, end.fields, end.mesh, values);
  for (const name of PLANE_LAWS[problem.equation].positive) {
    // Pressure is a difference of energies, and as uncertain as they are.
    const tolerance = ABOVE_FLOOR * planeFloor(problem, end, name === 'pressure' ? 'energy' : name);
    const n = fields[name].findIndex((value) => value < -tolerance);
    if (n >= 0)
      return `The ${name} is ${short(fields[name][n])} at x = ${short(end.mesh.x[n])}, y = ${short(end.mesh.y[n])}.`;
  }
  return undefined;
}
