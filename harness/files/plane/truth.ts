// What files in the plane are compared with, and how their errors are measured and drawn.
import { InputError } from '../../../references/input-error.ts';
import type { Parameters } from '../../../references/laws.ts';
import { smoothField } from '../../../references/plane/field.ts';
import { PLANE_LAWS } from '../../../references/plane/laws.ts';
import { profileOf } from '../../../references/profile.ts';
import { range } from '../../analysis/norms.ts';
import { fieldMap } from '../../plane/maps.ts';
import { type Box, planeNorms, samplePlane } from '../../plane/mesh.ts';
import type { PlaneProblem } from '../../plane/problem.ts';
import { planeExact, planeScales } from '../../plane/variables.ts';
import { hasJump } from '../../roughness.ts';
import { formulasOf, type Space, type Truth } from '../../truth.ts';
import { variablesOf } from '../names.ts';
import type { FileMesh } from './unstructured.ts';

const PLANE: Space<FileMesh> = {
  norms: planeNorms,
  // A mesh need not know its neighbours, so this is the gradient of one wave across the domain, along both axes.
  gradient: (values, { box: [west, east, south, north] }) =>
    2 * range(values) * (1 / (east - west) + 1 / (north - south)),
  fewCells: 2500,
  draw({ mesh, computed, reference }, variables) {
    const { between, shape, pointsOnly } = mesh;
    const drawn = between?.mesh ?? mesh;
    const inCells = (values: Float64Array): ArrayLike<number> =>
      between?.corners.map((nodes) => nodes.reduce((sum, n) => sum + values[n], 0) / nodes.length) ?? values;
    const errors = variables.map((name) => {
      const error = computed[name].map((value, i) => value - reference[name][i]);
      return fieldMap(`error of ${name}`, drawn, inCells(error), { signed: true });
    });
    const edges = !shape && (!pointsOnly || Boolean(between));
    return { maps: [fieldMap(variables[0], drawn, inCells(computed[variables[0]]), { edges }), ...errors] };
  },
};

export function truthOfPlaneProblem(problem: PlaneProblem): Truth<FileMesh> {
  const { id, exact, time, equation, parameters, roughness, accuracy } = problem;
  if (!exact) throw new InputError(`${id} has no exact solution. Choose another problem, or give --exact.`);
  return {
    ...{ space: PLANE, time, roughness, variables: variablesOf(equation, true) },
    physics: { law: PLANE_LAWS[equation], parameters, accuracy, scales: () => planeScales(problem) },
    on: (mesh, values, at) => planeExact(problem, mesh, mesh.pointsOnly ? 'points' : values, at),
  };
}

/** Where the lines that are searched for jumps cross each axis. */
const CROSSINGS = [0.11, 0.29, 0.48, 0.67, 0.87];

/** From expressions in x, y, t and the parameters. */
export function truthOfPlaneExpressions(
  expressions: Readonly<Record<string, string>>,
  settings: Parameters,
  domain: Box,
): Truth<FileMesh> {
  const { variables, time, at } = formulasOf(expressions, settings, ['x', 'y']);
  const jumps = ([west, east, south, north]: Box): boolean =>
    CROSSINGS.some(
      (s) =>
        hasJump(
          profileOf((x) => at([x, south + s * (north - south)], time)),
          [west, east],
        ) ||
        hasJump(
          profileOf((y) => at([west + s * (east - west), y], time)),
          [south, north],
        ),
    );
  return {
    ...{ space: PLANE, variables, time, roughness: jumps(domain) ? 'jump' : undefined },
    on: (mesh, values, t = time) =>
      samplePlane(
        smoothField((x, y) => at([x, y], t)),
        variables,
        mesh,
        mesh.pointsOnly ? 'points' : values,
      ),
  };
}
