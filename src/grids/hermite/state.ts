// The state of every Hermite scheme: all values, then all h u_x, then all h u_y. Each block is laid out like the state
// of a plain scheme, so that integrators and ghost cells need no second form.
import { type Boundary, fillGhosts, GHOSTS } from '../boundary.ts';
import { type Line, newLine } from '../line.ts';

/** Views of a state, an array a variable. A gradient is scaled by the spacing, as the fits take it. */
interface HermiteState {
  readonly values: Line;
  /** An entry an axis. */
  readonly gradients: readonly Line[];
}

export function hermiteViews(state: Float64Array, variables: number, dimensions = 1): HermiteState {
  const cells = state.length / (variables * (1 + dimensions));
  const [values, ...gradients] = Array.from({ length: 1 + dimensions }, (_, block) =>
    Array.from({ length: variables }, (_, k) =>
      state.subarray((block * variables + k) * cells, (block * variables + k + 1) * cells),
    ),
  );
  return { values, gradients };
}

/** A one-dimensional state with its ghost cells. */
interface HermiteLine {
  readonly u: Line;
  /** h u_x. */
  readonly V: Line;
  load(state: Float64Array, t: number): void;
}

/**
 * At a wall a gradient has the opposite parity to its variable. Beyond an open end it is 0; prescribed ghosts number
 * their gradients after their values.
 */
export function hermiteLine(
  parity: readonly number[],
  cells: number,
  boundary: Boundary,
  ghosts = GHOSTS,
): HermiteLine {
  const size = parity.length;
  const line = newLine(2 * size, cells + 2 * ghosts);
  const parities = [...parity, ...parity.map((sign) => -sign)];
  const [u, V] = [line.slice(0, size), line.slice(size)];
  const load = (state: Float64Array, t: number): void => {
    for (let k = 0; k < line.length; k++)
      for (let i = 0; i < cells; i++) line[k][ghosts + i] = state[k * cells + i];
    fillGhosts(boundary === 'outflow' ? u : line, boundary, parities, t, ghosts);
  };
  return { u, V, load };
}
