// A safeguard for any conservative scheme: each flux is drawn towards Rusanov's first-order one, just far enough to keep
// density and pressure, or depth, positive. The limiter is the parametrised one of Xiong, Qiu and Xu (2016).
import { admissibleStates } from '../equations/admissible.ts';
import type { Equation } from '../equations/equation.ts';
import { newSide } from '../fluxes/flux.ts';
import { type Line, newLine } from '../grids/line.ts';

/** A cell keeps this share of what the first-order step leaves it. With none, its sound speed would have no bound. */
const KEPT = 0.01;

interface FluxLimiter {
  /**
   * Limits, in place, the fluxes through the faces `from` to `to` inclusive, so that q_i + dt/h (F_i - F_{i+1}) is
   * admissible for every step of Courant number up to 1. It returns the number of faces that it changed.
   *
   * - `q` is a whole line of conserved states, with one ghost at each end: those of the stage in a method of lines, or
   *   those from which the step starts if `flux` is a mean over the step. A flux may be NaN.
   * - In more dimensions, limit each line of each axis. The step is a convex combination of steps along the axes, so the
   *   Courant number is then the sum of theirs.
   * - `ratio`, a bound on dt/h, makes it act later. In more dimensions it is dt/h over the axis's share of that sum.
   */
  limit(q: Line, flux: Line, from: number, to: number, ratio?: number): number;
  /** The share of the given flux that the last call kept at each face: below 1 where it was limited. */
  readonly theta: Float64Array;
}

/** For lines of `length` entries. On a `periodic` one the first face is also the last. */
export function fluxLimiter(equation: Equation, length: number, periodic: boolean): FluxLimiter {
  const theta = new Float64Array(length).fill(1);
  const admissible = admissibleStates(equation);
  if (!admissible) return { theta, limit: () => 0 };
  const { reach } = admissible;
  const { size } = equation;
  const { low, speed, evaluate } = firstOrderFluxes(equation, length);
  const [safe, west, east, both] = newLine(4, size);

  /** The step is safe + θ_i west + θ_{i+1} east. By convexity it is admissible in a box of θ if it is at the corners. */
  function boundFacesOf(i: number, q: Line, flux: Line, ratio: number): void {
    // The longest step for which the first-order one is a convex combination. What is safe for it is so for any shorter.
    const longest = Math.min(ratio, 2 / (speed[i] + speed[i + 1]));
    // Only amid dry land is there no speed at all.
    const lambda = longest < Infinity ? longest : 1;
    for (let k = 0; k < size; k++) {
      const L = low[k];
      safe[k] = q[k][i] + lambda * (L[i] - L[i + 1]);
      west[k] = lambda * (flux[k][i] - L[i]);
      east[k] = lambda * (L[i + 1] - flux[k][i + 1]);
    }
    const a = reach(safe, west, KEPT);
    const b = reach(safe, east, KEPT);
    for (let k = 0; k < size; k++) both[k] = (a > 0 ? a * west[k] : 0) + (b > 0 ? b * east[k] : 0);
    const together = reach(safe, both, KEPT);
    theta[i] = Math.min(theta[i], together * a);
    theta[i + 1] = together * b;
  }

  function limit(q: Line, flux: Line, from: number, to: number, ratio = Infinity): number {
    evaluate(q, from, to);
    theta[from] = 1;
    for (let i = from; i < to; i++) boundFacesOf(i, q, flux, ratio);
    if (periodic) theta[from] = theta[to] = Math.min(theta[from], theta[to]);
    let limited = 0;
    for (let i = from; i <= to; i++) {
      if (theta[i] === 1) continue;
      limited++;
      for (let k = 0; k < size; k++)
        flux[k][i] = low[k][i] + (theta[i] > 0 ? theta[i] * (flux[k][i] - low[k][i]) : 0);
    }
    return limited;
  }
  return { theta, limit };
}

interface FirstOrderFluxes {
  readonly low: Line;
  readonly speed: Float64Array;
  evaluate(q: Line, from: number, to: number): void;
}

/** Rusanov's flux between the cells' own states, and its speed, at the faces `from` to `to` inclusive. */
function firstOrderFluxes(equation: Equation, length: number): FirstOrderFluxes {
  const { size } = equation;
  const [w, low] = [newLine(size, length), newLine(size, length)];
  const cells = newSide(equation, length);
  const [slow, fast] = [cells.lambda[0], cells.lambda[size - 1]];
  const speed = new Float64Array(length);
  function evaluate(q: Line, from: number, to: number): void {
    equation.toPrimitive(q, w, from - 1, to + 1);
    cells.evaluate(w, from - 1, to + 1);
    for (let i = from; i <= to; i++) speed[i] = Math.max(-slow[i - 1], -slow[i], fast[i - 1], fast[i]);
    for (let k = 0; k < size; k++) {
      const f = cells.f[k];
      const u = q[k];
      const F = low[k];
      for (let i = from; i <= to; i++) F[i] = 0.5 * (f[i - 1] + f[i] - speed[i] * (u[i] - u[i - 1]));
    }
  }
  return { low, speed, evaluate };
}

/**
 * Gives each cell from `from` up to `to` its own state at both faces, `right[i]` and `left[i + 1]`, if either is not
 * admissible. It returns the number of such cells, and sets `flattened` to 1 in them and to 0 in the others.
 */
type FaceFallback = (
  cells: Line,
  left: Line,
  right: Line,
  from: number,
  to: number,
  flattened?: Uint8Array,
) => number;

/** All three lines of the pass hold the same `variables`. */
export function faceFallback(equation: Equation, variables: 'conserved' | 'primitive'): FaceFallback {
  const admits = admissibleStates(equation)?.[variables];
  if (!admits) return () => 0;
  return (cells, left, right, from, to, flattened) => {
    let count = 0;
    for (let i = from; i < to; i++) {
      const sound = admits(right, i) && admits(left, i + 1);
      if (flattened) flattened[i] = sound ? 0 : 1;
      if (sound) continue;
      count++;
      for (let k = 0; k < equation.size; k++) right[k][i] = left[k][i + 1] = cells[k][i];
    }
    return count;
  };
}
