// The central-upwind schemes for shallow water on a continuous, piecewise linear bed.
import { Unsupported } from '../../harness/check.ts';
import type { Run, Solution, Solver } from '../../harness/solver.ts';
import { type EdgeScheme, kurganovPetrova } from '../../src/schemes/central/kurganov-petrova.ts';
import { musclHancock, POSITIVE_COURANT } from '../../src/schemes/muscl-hancock.ts';
import { march } from '../../src/time/march.ts';
import { rungeKutta } from '../../src/time/runge-kutta.ts';
import type { Integrator } from '../../src/time/system.ts';
import { ssprk2 } from '../../src/time/tableaux/explicit.ts';
import { setupOf } from './core.ts';

/** A little below the bound for positivity, since speeds grow within a step. */
const COURANT = 0.3;

export function edgeSolver(id: string, integratorOf: (scheme: EdgeScheme) => Integrator): Solver {
  const solve = (run: Run): Solution => {
    const { cells, time, dt, courant = COURANT, bed, initial } = run;
    if (run.equation !== 'shallow-water')
      throw new Unsupported(`${id} solves only shallow water. Try the problem dam-break-step.`);
    const faces = bed?.faces ?? new Float64Array(cells + 1);

    /** Runs with each depth greater by `shift`, and takes that off again. */
    const shifted = (shift: Float64Array): Solution => {
      const scheme = kurganovPetrova(setupOf(run), faces);
      const state = new Float64Array(2 * cells);
      state.set(shift.map((extra, i) => initial.depth[i] + extra));
      state.set(initial.discharge, cells);
      const { steps } = march(scheme, integratorOf(scheme), state, { time, dt, courant });
      const fields = { depth: shift.map((extra, i) => state[i] - extra), discharge: state.subarray(cells) };
      return { fields, steps, evaluations: scheme.evaluations() };
    };

    // The scheme's bed in a cell is the mean of its faces, not the true average. To keep the surface, and so a lake
    // at rest, the depth takes up the difference. Where land is or falls dry it cannot, and the depth is kept instead.
    const none = new Float64Array(cells);
    const east = (i: number): number => faces[run.boundary === 'periodic' ? (i + 1) % cells : i + 1];
    const gap = bed?.cells.map((z, i) => z - 0.5 * (faces[i] + east(i))) ?? none;
    const covered = (depth: Float64Array): boolean =>
      gap.every((extra, i) => extra === 0 || (depth[i] > 0 && depth[i] + extra >= 0));
    const level = covered(initial.depth) ? shifted(gap) : undefined;
    return level && covered(level.fields.depth) ? level : shifted(none);
  };
  return { id, values: 'averages', solve };
}

export const KURGANOV_PETROVA_SOLVERS = [
  {
    ...edgeSolver('kurganov-petrova', () => rungeKutta(ssprk2)),
    description: 'Well-balanced central-upwind scheme for shallow water, with ssprk2',
  },
  {
    ...edgeSolver('kurganov-petrova-hancock', musclHancock),
    description: 'Kurganov-Petrova with a MUSCL-Hancock step: one flux a face and step',
  },
  {
    ...edgeSolver('kurganov-petrova-hancock-positive', (scheme) =>
      musclHancock(scheme, (courant) => courant <= POSITIVE_COURANT),
    ),
    description: 'Kurganov-Petrova-Hancock that halves any step which could make a depth negative',
  },
];
