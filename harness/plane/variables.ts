import type { Point } from '../../references/plane/field.ts';
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { fieldsOf, stateAt } from '../mesh.ts';
import type { Fields, Values } from '../solver.ts';
import { noExactSolution, type Scales } from '../variables.ts';
import { cartesianMesh, type PlaneMesh, type Shape, samplePlane } from './mesh.ts';
import type { PlaneProblem } from './problem.ts';

export const AXES: readonly Point[] = [
  [1, 0],
  [0, 1],
];

export function planeBed({ bed }: PlaneProblem, mesh: PlaneMesh, values: Values): Float64Array {
  return bed ? samplePlane(bed, ['bed'], mesh, values).bed : new Float64Array(mesh.x.length);
}

/** The conserved variables, then those computed from them: in the same way for a solver and for its reference. */
export function planeVariables(
  problem: PlaneProblem,
  conserved: Fields,
  mesh: PlaneMesh,
  values: Values,
): Fields {
  const law = PLANE_LAWS[problem.equation];
  const primitive = fieldsOf(law.primitive, mesh.x.length, (i) =>
    law.toPrimitive(stateAt(conserved, law.conserved, i), problem.parameters),
  );
  const fields = { ...conserved, ...primitive };
  if (problem.equation !== 'shallow-water') return fields;
  const bed = planeBed(problem, mesh, values);
  return { ...fields, bed, surface: bed.map((z, i) => z + conserved.depth[i]) };
}

/** Every variable of the exact solution, at the final time unless another is given. */
export function planeExact(
  problem: PlaneProblem,
  mesh: PlaneMesh,
  values: Values,
  time = problem.time,
): Fields {
  if (!problem.exact) throw noExactSolution(problem.id);
  const conserved = samplePlane(problem.exact(time), PLANE_LAWS[problem.equation].conserved, mesh, values);
  return planeVariables(problem, conserved, mesh, values);
}

export interface PlaneScales extends Scales {
  /** The fastest waves along x and along y. */
  readonly speeds: readonly number[];
}

const known = new WeakMap<PlaneProblem, PlaneScales>();

/** Read off the initial data and, where there is one, the exact solution along the way. */
export function planeScales(problem: PlaneProblem): PlaneScales {
  const scales = known.get(problem) ?? measureScales(problem);
  known.set(problem, scales);
  return scales;
}

/** The cells that the fastest waves cross in unit time, summed over the two directions. */
export function crossingRate(problem: PlaneProblem, [nx, ny]: Shape): number {
  const [west, east, south, north] = problem.domain;
  const [a, b] = planeScales(problem).speeds;
  return (a * nx) / (east - west) + (b * ny) / (north - south);
}

function measureScales({ equation, parameters, domain, time, initial, exact }: PlaneProblem): PlaneScales {
  const law = PLANE_LAWS[equation];
  const { x, y } = cartesianMesh(domain, [37, 31]);
  const fields = [initial, ...(exact ? [0.3, 0.65, 1].map((share) => exact(share * time)) : [])];
  const states = fields.flatMap((field) =>
    Array.from(x, (at, i) => law.toPrimitive(field.at(at, y[i]), parameters)),
  );
  const speeds = AXES.map((n) => Math.max(...states.map((w) => law.speed(w, n, parameters))));
  const speed = Math.max(...speeds);
  const sizes = states.map((w) => {
    const [f, g] = AXES.map((n) => law.flux(w, n, parameters));
    return law
      .toConserved(w, parameters)
      .map((q, k) => Math.max(Math.abs(q), speed > 0 ? Math.hypot(f[k], g[k]) / speed : 0));
  });
  const of = Object.fromEntries(
    law.conserved.map((name, k) => [name, Math.max(...sizes.map((size) => size[k]))]),
  );
  return { speed, speeds, of };
}
