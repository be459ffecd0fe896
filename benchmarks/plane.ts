import { cartesianMesh } from '../harness/plane/mesh.ts';
import type { PlaneRun } from '../harness/solver.ts';
import { COURANT, type Goal, type Kernel, leastOf, sod, timeCore } from './measure.ts';

const SIDE = 512;

/** Sod's states on the two sides of the diagonal of a square, for about `steps` steps. */
function obliqueSod(steps: number): PlaneRun {
  const [domain, shape] = [[0, 1, 0, 1] as const, [SIDE, SIDE] as const];
  const { x, y } = cartesianMesh(domain, shape);
  const { parameters, initial } = sod(2);
  const [density, momentum, energy] = [initial.density, initial.momentum, initial.energy].map(
    ([left, right]) => x.map((_, i) => (x[i] + y[i] < 1 ? left : right)),
  );
  return {
    ...{ equation: 'euler', parameters, shape, domain, x, y, dt: 0, courant: COURANT },
    boundary: ['outflow', 'outflow'],
    time: (steps * COURANT) / (4 * SIDE),
    initial: { density, momentum_x: momentum, momentum_y: momentum, energy },
  };
}

/** Against the line on its usual grid, which fits in the cache. */
export async function planeCost({ id, order, cells }: Kernel): Promise<Goal> {
  const line = sod(cells);
  const runs = [{ ...line, time: line.time / 4 }, obliqueSod(order === 1 ? 40 : 10)];
  const [one, two] = await leastOf(
    3,
    runs.map((run) => async () => (await timeCore(id, run)).nanoseconds),
  );
  return {
    name: `${id}: cost per cell and axis, 2D over 1D`,
    value: two / 2 / one,
    limit: 2,
    detail: `${(two / 2).toFixed(1)} ns and ${one.toFixed(1)} ns`,
  };
}
