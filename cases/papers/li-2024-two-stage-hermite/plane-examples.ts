// The smooth examples in the plane, and one run of each. All depend on x + y alone.
import { comparePlane } from '../../../harness/plane/measure.ts';
import type { PlaneProblem } from '../../../harness/plane/problem.ts';
import { simulatePlane } from '../../../harness/plane/simulate.ts';
import { planeExact } from '../../../harness/plane/variables.ts';
import type { Solver } from '../../../harness/solver.ts';
import { speedAt } from '../../../references/exact/simple-wave.ts';
import type { State } from '../../../references/laws.ts';
import { PLANE_LAWS } from '../../../references/plane/laws.ts';
import { stripedField } from '../../../references/plane/slices.ts';
import type { AccuracyTable, Row } from '../../../references/published/li-2024-two-stage-hermite/table.ts';
import { type PlaneFrame, solvedPlane } from '../../plane/family.ts';
import { solverNamed } from '../../solvers/catalogue.ts';
import { type CompactPlaneOptions, solveCompactPlane } from '../../solvers/compact-plane.ts';
import type { AccuracyRun } from './accuracy.ts';

/** From the primitive state at s = x + y. */
function diagonal(frame: PlaneFrame, at: (s: number, t: number) => State): PlaneProblem {
  const { toConserved } = PLANE_LAWS[frame.equation];
  return solvedPlane(frame, 'periodic', (t) =>
    stripedField([Math.SQRT1_2, Math.SQRT1_2], (r) => toConserved(at(Math.SQRT2 * r, t), frame.parameters)),
  );
}

const wave = (s: number): number => 1 + 0.2 * Math.sin(Math.PI * s);
const SQUARE = [-1, 1, -1, 1] as const;
const WIDE_SQUARE = [0, 4 * Math.PI, 0, 4 * Math.PI] as const;

export const PLANE_EXAMPLES: Readonly<Record<string, PlaneProblem>> = {
  '4.1': diagonal(
    {
      id: 'example-4.1',
      equation: 'advection',
      parameters: { speed: 1, speed_y: 1 },
      domain: SQUARE,
      time: 1,
    },
    (s, t) => [wave(s - 2 * t)],
  ),
  '4.2': diagonal(
    { id: 'example-4.2', equation: 'euler', parameters: { gamma: 1.4 }, domain: SQUARE, time: 2 },
    (s, t) => [wave(s - t), 0.7, 0.3, 1],
  ),
  // (4-40) and (4-41): μ_t + 2 μ μ_s = 0.
  '4.3': diagonal(
    { id: 'example-4.3', equation: 'euler', parameters: { gamma: 3 }, domain: WIDE_SQUARE, time: 1 },
    (s, t) => {
      const mu = speedAt({ mean: 1, amplitude: 0.2, k: 0.5 }, s, 2 * t);
      const rho = mu / Math.sqrt(6);
      return [rho, mu / 2, mu / 2, rho ** 3];
    },
  ),
};

/** From a name such as "WHC-8". */
export function planeScheme(name: string): CompactPlaneOptions {
  const kind = name.startsWith('W') ? 'weighted' : name.startsWith('HH') ? 'hybrid' : 'linear';
  return { kind, k: name.endsWith('8') ? 4 : 2 };
}

export interface PlaneGrid {
  /** Along each axis. */
  readonly cells: number;
  readonly courant: number;
  /** Runs every row of the square. Otherwise one row stands for all, each of which is the one below, moved by a cell. */
  readonly whole?: boolean;
}

export async function planeRun(
  options: CompactPlaneOptions,
  example: PlaneProblem,
  { cells, courant, whole }: PlaneGrid,
): Promise<AccuracyRun> {
  const [west, east, south] = example.domain;
  const row: PlaneProblem = { ...example, domain: [west, east, south, south + (east - west) / cells] };
  const problem = whole ? example : row;
  const solver: Solver = {
    ...solverNamed('hc4'),
    solvePlane: (run) => solveCompactPlane(run, { ...options, shear: whole ? 0 : 1 }),
  };
  const simulation = await simulatePlane(solver, problem, { shape: [cells, whole ? cells : 1], courant });
  const { level } = comparePlane(
    solver,
    problem,
    simulation,
    planeExact(problem, simulation.mesh, 'averages'),
  );
  const { l1, linf } = level.errors[PLANE_LAWS[problem.equation].conserved[0]];
  const square = { cells: cells ** 2, shape: [cells, cells], courant };
  return { level: { ...level, ...square }, steps: simulation.steps ?? NaN, l1, linf };
}

/** Example 2.2 is Example 4.1, and each "-2" repeats an example at order 8. */
export function tableRun(
  { scheme, example }: AccuracyTable,
  row: Row,
  options?: Partial<CompactPlaneOptions>,
): Promise<AccuracyRun> {
  const problem = PLANE_EXAMPLES[example === '2.2' ? '4.1' : example.replace('-2', '')];
  return planeRun({ ...planeScheme(scheme), ...options }, problem, row);
}
