// Does the solver stop at the time that it is asked for? A miss by part of a step is an error of first order, so an
// order study cannot see it in a first-order scheme.
import { LAWS } from '../../references/laws.ts';
import { measure } from '../measure.ts';
import type { Problem } from '../problem.ts';
import type { Finding } from '../result.ts';
import type { Solver } from '../solver.ts';
import { exactFields, scalesOf } from '../variables.ts';
import { short } from '../words.ts';

const CELLS = 512;
/** In units of the time in which the fastest wave crosses a cell. The scheme's own phase error is far smaller. */
const MISS = 0.02;

export interface Landing {
  /** The time asked for and the time by which it is missed, in cell crossings. */
  readonly asked: number;
  readonly miss: number;
  readonly time: number;
  readonly steps?: number;
}

/** Runs of a fraction of a step to a few steps, each fitted by the exact solution at another time. */
export async function* landings(solver: Solver, wave: Problem, courant: number): AsyncGenerator<Landing> {
  const crossing = (wave.domain[1] - wave.domain[0]) / (CELLS * scalesOf(wave).speed);
  // Sums of ten or seven equal steps fall just short of their product, which tempts a loop into one step more.
  const fixed = solver.lacks?.('dt')
    ? []
    : [10, 7, 6, 3].map((steps) => ({ asked: 0.93 * steps * courant, steps }));
  for (const { asked, steps } of [
    ...[0.13, 1.37, 3.11].map((own) => ({ asked: own, steps: undefined })),
    ...fixed,
  ]) {
    const problem = { ...wave, time: asked * crossing };
    const { computed, reference, mesh } = await measure(solver, problem, { cells: CELLS, steps });
    const later = exactFields(problem, mesh, solver.values, problem.time + 0.01 * crossing);
    let [along, norm] = [0, 0];
    for (const name of LAWS[wave.equation].conserved) {
      for (const [i, exact] of reference[name].entries()) {
        const rate = (later[name][i] - exact) / 0.01;
        along += rate * (computed[name][i] - exact);
        norm += rate * rate;
      }
    }
    yield { asked, miss: along / norm, time: problem.time, steps };
  }
}

export function missed({ asked, miss }: Landing): boolean {
  return Math.abs(miss) > MISS * Math.max(1, asked / 2);
}

export function describeMiss({ asked, miss, time, steps }: Landing): string {
  const how = steps ? `in ${steps} fixed steps` : 'in steps of its own';
  return `Asked for t = ${short(time)} ${how}, the solver returns the solution at t = ${short(time * (1 + miss / asked))}.`;
}

export async function landsOnTime(solver: Solver, wave: Problem, courant: number): Promise<Finding> {
  for await (const landing of landings(solver, wave, courant)) {
    if (missed(landing)) return { verdict: 'fail', cause: 'final-time', message: describeMiss(landing) };
  }
  return { verdict: 'pass', message: 'The solver lands on the final time, even within its first step.' };
}
