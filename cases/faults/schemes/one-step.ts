// The frame of a solver as its users write one: ghost cells, one update in place, and a loop over time.
import type { Run, Solution, Solver } from '../../../harness/solver.ts';
import { LAWS } from '../../../references/laws.ts';
import type { Equation } from '../../../src/equations/equation.ts';
import { fillGhosts, GHOSTS } from '../../../src/grids/boundary.ts';
import { type Line, newLine } from '../../../src/grids/line.ts';
import { setupOf } from '../../solvers/core.ts';

export interface Grid {
  readonly run: Run;
  readonly equation: Equation;
  /** With the ghost cells. */
  readonly length: number;
  /** The cells proper are those from `from` up to `to`. */
  readonly from: number;
  readonly to: number;
}

/** Advances `q`, whose ghost cells are filled, by one step with `ratio` = dt/h. */
export type Update = (q: Line, ratio: number) => void;

/** A forcing is added in two halves round the update (Strang 1968), which keeps second order. */
export function oneStep(prepare: (grid: Grid) => Update, ownCourant = 0.8): Solver {
  const solve = (run: Run): Solution => {
    const { cells, time, courant = ownCourant } = run;
    const { equation, h, boundary, forcing } = setupOf(run);
    const { size } = equation;
    const [from, to, length] = [GHOSTS, GHOSTS + cells, cells + 2 * GHOSTS];
    const names = LAWS[run.equation].conserved;
    const [q, w, lambda] = newLines(3, size, length);
    const rate = new Float64Array(size * cells);
    const update = prepare({ run, equation, length, from, to });
    for (const [k, name] of names.entries()) q[k].set(run.initial[name], from);

    function force(t: number, dt: number): void {
      if (!forcing) return;
      forcing(t + dt / 2, rate.fill(0));
      for (let k = 0; k < size; k++) {
        for (let i = 0; i < cells; i++) q[k][from + i] += dt * rate[k * cells + i];
      }
    }

    function stableStep(): number {
      equation.toPrimitive(q, w, from, to);
      equation.eigenvalues(w, lambda, from, to);
      let speed = 0;
      for (let i = from; i < to; i++) speed = Math.max(speed, -lambda[0][i], lambda[size - 1][i]);
      return (courant * h) / speed;
    }

    let steps = 0;
    for (let t = 0; t < time * (1 - 1e-14); ) {
      const dt = Math.min(run.dt || stableStep(), time - t);
      if (!(dt > 1e-15 * time) || steps > 1e4 * cells) throw new Error(`the step collapsed at t = ${t}`);
      force(t, dt / 2);
      fillGhosts(q, boundary, equation.parity, t);
      update(q, dt / h);
      force(t + dt / 2, dt / 2);
      steps++;
      t = run.dt ? steps * run.dt : t + dt;
    }
    return { fields: Object.fromEntries(names.map((name, k) => [name, q[k].slice(from, to)])), steps };
  };
  const lacks: Solver['lacks'] = (feature) =>
    feature === 'prescribed' ? 'fill the ghost cells from the values given' : undefined;
  return { id: 'one-step', values: 'averages', lacks, solve };
}

export function newLines(count: number, size: number, length: number): Line[] {
  return Array.from({ length: count }, () => newLine(size, length));
}

/** q_i ← q_i - (dt/h) (F_{i+1/2} - F_{i-1/2}), where face i is the west face of cell i. */
export function conserve(q: Line, flux: Line, ratio: number, { from, to }: Grid): void {
  for (let k = 0; k < q.length; k++) {
    const u = q[k];
    const F = flux[k];
    for (let i = from; i < to; i++) u[i] -= ratio * (F[i + 1] - F[i]);
  }
}
