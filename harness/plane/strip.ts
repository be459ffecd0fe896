// A solver of the plane as one of the line, so that the studies of the line can judge each axis alone.
import { LAWS } from '../../references/laws.ts';
import { planeLawNamed } from '../../references/plane/laws.ts';
import { Unsupported } from '../check.ts';
import type { Fields, Run, Solution, Solver } from '../solver.ts';
import { cartesianMesh } from './mesh.ts';
import { planeSolver } from './simulate.ts';

export const AXIS_NAMES = ['x', 'y'] as const;
export type AxisName = (typeof AXIS_NAMES)[number];

/** More than any scheme has ghost cells. */
const ROWS = 6;
/** In cells of the line. The rows then take little of the step. */
const ROW_WIDTH = 4;

/** Nothing varies or moves across the strip, so its sides can be of the same kind as its ends. */
export function strip(solver: Solver, axis: AxisName): Solver {
  const inOrder = <T>(along: T, across: T): [T, T] => (axis === 'x' ? [along, across] : [across, along]);
  const speed = axis === 'x' ? 'speed' : 'speed_y';

  async function solve(run: Run): Promise<Solution> {
    const { cells, time, dt, bed, boundary } = run;
    if (boundary === 'prescribed' || run.source) throw new Unsupported('A strip takes no source or inflow.');
    const law = planeLawNamed(run.equation);
    const width = (ROWS * ROW_WIDTH * (run.domain[1] - run.domain[0])) / cells;
    const [xs, ys] = inOrder(run.domain, [0, width] as const);
    const { x, y, box, shape } = cartesianMesh([...xs, ...ys], inOrder(cells, ROWS));
    const spread = (values: Float64Array, rows = ROWS): Float64Array =>
      Float64Array.from(
        { length: rows * values.length },
        (_, n) => values[axis === 'x' ? n % values.length : Math.floor(n / rows)],
      );
    const names = LAWS[run.equation].conserved;
    const inPlane = (name: string): string => (law.conserved.includes(name) ? name : `${name}_${axis}`);
    const zeros = (): Fields =>
      Object.fromEntries(law.conserved.map((name) => [name, new Float64Array(x.length)]));
    const laid = (fields: Fields): Fields => ({
      ...zeros(),
      ...Object.fromEntries(names.map((name) => [inPlane(name), spread(fields[name])])),
    });
    const solution = await planeSolver(solver)({
      ...{ equation: law.name, shape, domain: box, time, dt, x, y, initial: laid(run.initial) },
      gradients: run.gradients && inOrder(laid(run.gradients[0]), zeros()),
      parameters:
        law.name === 'advection' ? { ...law.defaults, [speed]: run.parameters.speed } : run.parameters,
      boundary: [boundary, boundary],
      bed: bed && { cells: spread(bed.cells), corners: spread(bed.faces, ROWS + 1) },
    });
    const firstRow = (values: Float64Array): Float64Array =>
      run.x.map((_, i) => values?.[axis === 'x' ? i : i * ROWS]);
    return {
      ...solution,
      fields: Object.fromEntries(names.map((name) => [name, firstRow(solution?.fields?.[inPlane(name)])])),
      resolution: Object.fromEntries(names.map((name) => [name, solution?.resolution?.[inPlane(name)] ?? 0])),
    };
  }

  const { id, values, hermite } = solver;
  return {
    id,
    values,
    hermite,
    solve,
    lacks: (feature) => solver.lacks?.(feature === 'speed' ? speed : feature),
  };
}
