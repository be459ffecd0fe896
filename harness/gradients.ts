// Initial gradients, for solvers that carry them beside the values.
import type { State } from '../references/laws.ts';
import { gaussRule } from '../references/quadrature.ts';
import { fieldsOf, type Mesh } from './mesh.ts';
import type { CartesianMesh } from './plane/mesh.ts';
import type { Fields, Values } from './solver.ts';

type Along = (x: number) => State;

/** u_x in each cell: its average, or its value at the centre. A jump on a face belongs to neither cell. */
export function gradientOn(at: Along, names: readonly string[], { faces }: Mesh, values: Values): Fields {
  const inset = insetFor([faces[0], faces[faces.length - 1]]);
  return fieldsOf(names, faces.length - 1, (i) => SLOPES[values](at, faces[i], faces[i + 1], inset));
}

/** Clear of the round-off in any coordinate of the domain: a mirror takes a point near 0 to one that is far from it. */
function insetFor(ends: readonly number[]): number {
  return 4 * Number.EPSILON * Math.max(...ends.map(Math.abs));
}

/** The same change to each array of each axis. */
export function mapGradients(
  gradients: readonly Fields[] | undefined,
  change: (values: Float64Array) => Float64Array,
): Fields[] | undefined {
  return gradients?.map((fields) =>
    Object.fromEntries(Object.entries(fields).map(([name, values]) => [name, change(values)])),
  );
}

const ACROSS = gaussRule(5);

/** The same for u_x and u_y. */
export function planeGradientsOn(
  at: (x: number, y: number) => State,
  names: readonly string[],
  mesh: CartesianMesh,
  values: Values,
): Fields[] {
  const { nodes, weights } = values === 'points' ? { nodes: [0.5], weights: [1] } : ACROSS;
  const inset = insetFor(mesh.box);
  return [0, 1].map((axis) =>
    fieldsOf(names, mesh.x.length, (i) => {
      const [low, , high] = mesh.cell(i);
      const slopes = nodes.map((node) => {
        const other = low[1 - axis] + node * (high[1 - axis] - low[1 - axis]);
        return SLOPES[values](
          (s) => (axis === 0 ? at(s, other) : at(other, s)),
          low[axis],
          high[axis],
          inset,
        );
      });
      return names.map((_, k) => slopes.reduce((sum, slope, j) => sum + weights[j] * slope[k], 0));
    }),
  );
}

const EIGHTH_ORDER = [1 / 280, -4 / 105, 1 / 5, -4 / 5, 0, 4 / 5, -1 / 5, 4 / 105, -1 / 280];
const EIGHTH_DIFFERENCE = [1, -8, 28, -56, 70, -56, 28, -8, 1];

const SLOPES: Readonly<Record<Values, (at: Along, a: number, b: number, inset: number) => State>> = {
  averages(at, a, b, inset) {
    const [west, east] = [at(a + inset), at(b - inset)];
    return east.map((value, k) => (value - west[k]) / (b - a - 2 * inset));
  },
  points(at, a, b) {
    const step = (b - a) / 9;
    const states = EIGHTH_ORDER.map((_, j) => at(a + (j + 0.5) * step));
    return states[4].map((centre, k) => {
      const rises = states.map((state) => state[k] - centre);
      const sum = (weights: readonly number[]): number =>
        weights.reduce((total, w, j) => total + w * rises[j], 0);
      // A jump among the nodes makes the eighth difference at least as large as itself.
      const jumps = Math.abs(sum(EIGHTH_DIFFERENCE)) > 0.5 * Math.max(...rises.map(Math.abs));
      return jumps ? 0 : sum(EIGHTH_ORDER) / step;
    });
  },
};
