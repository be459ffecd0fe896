// The relaxation system u_t + v_x = 0, v_t + u_x = (b u - v)/epsilon with periodic ends, at second order:
// Fromm's upwind scheme in space, and the IMEX method (2,2,2) of Ascher, Ruuth and Spiteri (1997) in time.
import type { Feature, SolverInput, SolverOutput } from 'fluxcheck';

export const features: Feature[] = ['dt', 'epsilon', 'b', 'source'];

type State = { u: Float64Array; v: Float64Array };

const COURANT = 0.4;
const GAMMA = 1 - Math.SQRT1_2;
const DELTA = 1 - 1 / (2 * GAMMA);

export function solve({ cells, dx, time, dt, parameters, initial, source }: SolverInput): SolverOutput {
  const { epsilon, b } = parameters;
  const steps = dt > 0 ? Math.round(time / dt) : Math.ceil(time / (COURANT * dx));
  const k = time / steps;

  /** The derivative of a wave `w` that travels in the direction `d`, which is 1 or -1. */
  function upwind(w: Float64Array, i: number, d: number): number {
    const at = (j: number): number => w[(i + d * j + cells) % cells];
    return (d * (at(1) + 3 * at(0) - 5 * at(-1) + at(-2))) / (4 * dx);
  }

  /** All but the relaxation: u + v travels east and u - v west, at speed 1. */
  function explicitRate({ u, v }: State, t: number): State {
    const east = u.map((_, i) => (u[i] + v[i]) / 2);
    const west = u.map((_, i) => (u[i] - v[i]) / 2);
    const forcing = source(t);
    return {
      u: forcing.u.map((s, i) => s - upwind(east, i, 1) + upwind(west, i, -1)),
      v: forcing.v.map((s, i) => s - upwind(east, i, 1) - upwind(west, i, -1)),
    };
  }

  /** Solves v = known + GAMMA k (b u - v)/epsilon. */
  const relax = (u: Float64Array, known: Float64Array): State => ({
    u,
    v: known.map((v, i) => (epsilon * v + GAMMA * k * b * u[i]) / (epsilon + GAMMA * k)),
  });

  let q: State = { u: initial.u, v: initial.v };
  for (let n = 0; n < steps; n++) {
    const f1 = explicitRate(q, n * k);
    const known = q.v.map((v, i) => v + GAMMA * k * f1.v[i]);
    const stage = relax(
      q.u.map((u, i) => u + GAMMA * k * f1.u[i]),
      known,
    );
    const f2 = explicitRate(stage, (n + GAMMA) * k);
    // The stage's relaxation rate, with no division by a tiny epsilon.
    const r2 = known.map((v, i) => (stage.v[i] - v) / (GAMMA * k));
    q = relax(
      q.u.map((u, i) => u + k * (DELTA * f1.u[i] + (1 - DELTA) * f2.u[i])),
      q.v.map((v, i) => v + k * (DELTA * f1.v[i] + (1 - DELTA) * f2.v[i] + (1 - GAMMA) * r2[i])),
    );
  }
  return q;
}
