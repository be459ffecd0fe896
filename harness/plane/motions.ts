// The symmetries of the equations, applied to a run and undone on its solution.
import { PLANE_LAWS, type PlaneEquation } from '../../references/plane/laws.ts';
import { demand } from '../simulate.ts';
import type { Fields, PlaneRun, Solver } from '../solver.ts';
import { cartesianMesh, type Shape } from './mesh.ts';
import { planeFeatures, planeSolver } from './simulate.ts';

export interface Motion {
  /** As the start of a sentence. */
  readonly name: string;
  /** The signs that x and y take. */
  readonly signs: readonly [number, number];
  /** After that, x and y change places. */
  readonly exchange?: boolean;
  /** The shares of a periodic box by which the data move, to the nearest cell. */
  readonly shift?: readonly [number, number];
}

export const EXCHANGE: Motion = { name: 'With x and y exchanged', signs: [1, 1], exchange: true };
export const QUARTER_TURN: Motion = { name: 'After a quarter turn', signs: [1, -1], exchange: true };
export const SHIFT: Motion = { name: 'Moved by whole cells', signs: [1, 1], shift: [0.3, 0.4] };

/** The flux of Burgers' equation points along the diagonal, which only the two mirrors together map to itself. */
export function mirrorsOf(equation: PlaneEquation): Motion[] {
  if (equation === 'burgers') return [{ name: 'After a half turn', signs: [-1, -1] }];
  return [
    { name: 'With x mirrored', signs: [-1, 1] },
    { name: 'With y mirrored', signs: [1, -1] },
  ];
}

/** Where each point of an array goes. The array has `extra` more points than cells along each axis. */
function destinations({ signs, exchange, shift = [0, 0] }: Motion, shape: Shape, extra = 0): Int32Array {
  const [wide, high] = shape.map((cells) => cells + extra);
  const moved = (i: number, axis: number): number => {
    const cells = shape[axis];
    if (signs[axis] < 0) return cells + extra - 1 - i;
    return shift[axis] && i < cells ? (i + Math.round(shift[axis] * cells)) % cells : i;
  };
  return Int32Array.from({ length: wide * high }, (_, n) => {
    const [i, j] = [moved(n % wide, 0), moved(Math.floor(n / wide), 1)];
    return exchange ? i * high + j : j * wide + i;
  });
}

function sent(values: Float64Array, to: Int32Array, sign = 1): Float64Array {
  const image = new Float64Array(values.length);
  for (let n = 0; n < to.length; n++) image[to[n]] = sign * values[n];
  return image;
}

function movedCorners(corners: Float64Array, motion: Motion, shape: Shape): Float64Array {
  const image = sent(corners, destinations(motion, shape, 1));
  if (!motion.shift) return image;
  // The last row and column repeat the first.
  const [nx, ny] = shape;
  return image.map((_, n) => image[(Math.floor(n / (nx + 1)) % ny) * (nx + 1) + ((n % (nx + 1)) % nx)]);
}

/** What each conserved variable is called after the motion, and the sign that it takes. */
function images(equation: PlaneEquation, { signs, exchange }: Motion): [string, string, number][] {
  const names = PLANE_LAWS[equation].conserved;
  return names.map((name, k) => {
    if (k === 1 || k === 2) return [name, names[exchange ? 3 - k : k], signs[k - 1]];
    return [name, name, equation === 'burgers' ? signs[0] : 1];
  });
}

/** The solver, given each run after the motion, with its answer moved back. For runs without a source. */
export function moved(solver: Solver, motion: Motion): Solver {
  const inOrder = <T>(a: T, b: T): [T, T] => (motion.exchange ? [b, a] : [a, b]);
  return {
    ...{ id: solver.id, values: solver.values, hermite: solver.hermite, solve: (run) => solver.solve(run) },
    lacks: (feature) => solver.lacks?.(feature),
    async solvePlane(run) {
      const { equation, bed } = run;
      const [west, east, south, north] = run.domain;
      const [xs, ys] = inOrder([west, east] as const, [south, north] as const);
      const { x, y, box, shape } = cartesianMesh([...xs, ...ys], inOrder(...run.shape));
      const [speed, speed_y] = inOrder(
        motion.signs[0] * run.parameters.speed,
        motion.signs[1] * run.parameters.speed_y,
      );
      const to = destinations(motion, run.shape);
      const each = images(equation, motion);
      const carried = (fields: Fields, factor = 1): Fields =>
        Object.fromEntries(each.map(([name, as, sign]) => [as, sent(fields[name], to, factor * sign)]));
      const image: PlaneRun = {
        ...{ ...run, x, y, shape, domain: box, boundary: inOrder(...run.boundary), expressions: undefined },
        parameters: equation === 'advection' ? { speed, speed_y } : run.parameters,
        initial: carried(run.initial),
        gradients:
          run.gradients &&
          inOrder(carried(run.gradients[0], motion.signs[0]), carried(run.gradients[1], motion.signs[1])),
        bed: bed && { cells: sent(bed.cells, to), corners: movedCorners(bed.corners, motion, run.shape) },
      };
      demand(solver, planeFeatures(image));
      const solution = await planeSolver(solver)(image);
      const fields: Fields = Object.fromEntries(
        each.map(([name, as, sign]) => [
          name,
          Float64Array.from(to, (n) => sign * solution?.fields?.[as]?.[n]),
        ]),
      );
      const resolution = Object.fromEntries(
        each.map(([name, as]) => [name, solution?.resolution?.[as] ?? 0]),
      );
      return { ...solution, fields, resolution };
    },
  };
}
