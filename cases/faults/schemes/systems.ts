// One-step schemes for any system without a source of its own.
import type { Solver } from '../../../harness/solver.ts';
import { hllc } from '../../../src/fluxes/hllc.ts';
import { vanLeer } from '../../../src/reconstruction/limited.ts';
import { conserve, newLines, oneStep } from './one-step.ts';

/** F = (f_L + f_R)/2 - (h/dt) (q_R - q_L)/2 (Lax 1954). Its viscosity grows as the step shrinks. */
export const laxFriedrichs: Solver = oneStep((grid) => {
  const { equation, length, from, to } = grid;
  const [w, f, flux] = newLines(3, equation.size, length);
  return (q, ratio) => {
    equation.toPrimitive(q, w, 0, length);
    equation.flux(w, f, 0, length);
    for (let k = 0; k < q.length; k++) {
      for (let i = from; i <= to; i++)
        flux[k][i] = 0.5 * (f[k][i - 1] + f[k][i] - (q[k][i] - q[k][i - 1]) / ratio);
    }
    conserve(q, flux, ratio, grid);
  };
});

/** MUSCL-Hancock (van Leer 1984; Toro 2009, section 14.4). The face values advance by `predictor` of a step. */
export function musclHancock(predictor = 0.5): Solver {
  return oneStep((grid) => {
    const { equation, length, from, to } = grid;
    const [w, left, right, qL, qR, fL, fR, flux] = newLines(8, equation.size, length);
    const riemann = hllc.prepare(equation, length);
    return (q, ratio) => {
      equation.toPrimitive(q, w, 0, length);
      for (let k = 0; k < q.length; k++) vanLeer.kernel(w[k], left[k], right[k], from - 1, to + 1);
      equation.toConserved(left, qL, from, to + 2);
      equation.toConserved(right, qR, from - 1, to + 1);
      equation.flux(left, fL, from, to + 2);
      equation.flux(right, fR, from - 1, to + 1);
      for (let k = 0; k < q.length; k++) {
        for (let i = from - 1; i <= to; i++) {
          const change = predictor * ratio * (fR[k][i] - fL[k][i + 1]);
          qR[k][i] += change;
          qL[k][i + 1] += change;
        }
      }
      equation.toPrimitive(qL, left, from, to + 1);
      equation.toPrimitive(qR, right, from, to + 1);
      riemann(left, right, flux, from, to + 1);
      conserve(q, flux, ratio, grid);
    };
  });
}

const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);

function slopeAt(u: Float64Array, i: number): number {
  const backward = u[i] - u[i - 1];
  const forward = u[i + 1] - u[i];
  return minmod(1.5 * minmod(backward, forward), 0.5 * (backward + forward));
}

/** The central scheme of Nessyahu and Tadmor (1990). A step is two halves: to the staggered grid, and back. */
export const nessyahuTadmor: Solver = oneStep(({ equation, length }) => {
  const [w, f, slope, middle, staggered] = newLines(5, equation.size, length);

  /** From the cells `from` up to `to`; the cell between i and i + 1 goes to the index i + shift. */
  function stagger(
    q: typeof w,
    next: typeof w,
    ratio: number,
    from: number,
    to: number,
    shift: number,
  ): void {
    equation.toPrimitive(q, w, from, to);
    equation.flux(w, f, from, to);
    for (let k = 0; k < q.length; k++) {
      for (let i = from + 1; i < to - 1; i++) {
        slope[k][i] = slopeAt(q[k], i);
        middle[k][i] = q[k][i] - 0.5 * ratio * slopeAt(f[k], i);
      }
    }
    equation.toPrimitive(middle, w, from + 1, to - 1);
    equation.flux(w, f, from + 1, to - 1);
    for (let k = 0; k < q.length; k++) {
      for (let i = from + 1; i < to - 2; i++) {
        const mean = (q[k][i] + q[k][i + 1]) / 2 + (slope[k][i] - slope[k][i + 1]) / 8;
        next[k][i + shift] = mean - ratio * (f[k][i + 1] - f[k][i]);
      }
    }
  }

  return (q, ratio) => {
    stagger(q, staggered, ratio / 2, 0, length, 0);
    stagger(staggered, q, ratio / 2, 1, length - 2, 1);
  };
});
