import { problemNamed } from '../cases/problems/catalogue.ts';
import { solverNamed } from '../cases/solvers/catalogue.ts';
import { runOf } from '../harness/simulate.ts';
import type { PlaneRun, Run, Solution } from '../harness/solver.ts';

/** A figure that must stay under its limit. */
export interface Goal {
  readonly name: string;
  readonly value: number;
  readonly limit: number;
  readonly detail: string;
}

export function report({ name, value, limit, detail }: Goal): void {
  const met = value < limit;
  const figures = `${value.toPrecision(3).padStart(8)}  goal ${String(limit).padEnd(4)}`;
  console.log(`${met ? 'met   ' : 'MISSED'}  ${name.padEnd(56)}${figures}  (${detail})`);
  if (!met) process.exitCode = 1;
}

export interface Kernel {
  readonly id: string;
  /** Selects the same scheme in sod.c. */
  readonly order: number;
  readonly cells: number;
}

export const KERNELS: readonly Kernel[] = [
  { id: 'constant+hllc+euler', order: 1, cells: 4000 },
  { id: 'weno5+hllc+ssprk3', order: 5, cells: 2000 },
];

export const COURANT = 0.4;

/** The jump lies on a face, so point values are the averages, and cheaper to take. */
export function sod(cells: number): Run {
  return runOf(problemNamed('sod'), { cells, courant: COURANT }, 'points');
}

/** Sod's tube, cut short after about `steps` steps. */
export function briefSod(cells: number, steps: number): Run {
  return { ...sod(cells), time: (steps * COURANT) / (2 * cells) };
}

interface Timed extends Solution {
  /** Of CPU time. */
  readonly seconds: number;
  /** Per cell and right-hand side. */
  readonly nanoseconds: number;
}

/** Solves by the path that users take, set-up included. */
export async function timeCore(id: string, run: Run | PlaneRun): Promise<Timed> {
  const start = process.cpuUsage();
  const solver = solverNamed(id);
  const solution = await ('shape' in run ? solver.solvePlane?.(run) : solver.solve(run));
  if (!solution) throw new Error(`${id} does not solve in the plane`);
  const { user, system } = process.cpuUsage(start);
  const seconds = 1e-6 * (user + system);
  return {
    ...solution,
    seconds,
    nanoseconds: (1e9 * seconds) / (run.x.length * (solution.evaluations ?? NaN)),
  };
}

/** Samples the measurements in turn and keeps the least of each, since other load only ever adds time. */
export async function leastOf(
  samples: number,
  measurements: readonly (() => number | Promise<number>)[],
): Promise<number[]> {
  const least = measurements.map(() => Infinity);
  for (let sample = 0; sample < samples; sample++) {
    for (const [j, measure] of measurements.entries()) least[j] = Math.min(least[j], await measure());
  }
  return least;
}
