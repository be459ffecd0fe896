// Smooth shallow water over a periodic bed, by Fourier collocation: there is no closed form.
import type { State } from '../../laws.ts';

interface Channel {
  readonly gravity: number;
  readonly length: number;
  bed(x: number): number;
  /** Depth and velocity. */
  initial(x: number): State;
}

/** Odd, so that no mode is ambiguous. With `STEPS`, good to 1e-9 while a gentle wave crosses the channel once. */
const NODES = 65;
const STEPS = 800;

/** Depth and velocity at `time`, from h_t + (hu)_x = 0 and u_t + (u²/2 + g(h + z))_x = 0. */
export function periodicChannel(
  { gravity, length, bed, initial }: Channel,
  time: number,
): (x: number) => State {
  const x = Array.from({ length: NODES }, (_, j) => (j * length) / NODES);
  const z = x.map(bed);
  // The derivative of the trigonometric interpolant weighs the node n places back by this.
  const weights = x.map((_, n) => n && ((Math.PI / length) * (-1) ** n) / Math.sin((Math.PI * n) / NODES));
  const inflow = (f: number[]): number[] =>
    f.map((_, j) => weights.reduce((sum, weight, n) => sum - weight * f[(j - n + NODES) % NODES], 0));
  const rate = ([h, u]: number[][]): number[][] => [
    inflow(h.map((depth, j) => depth * u[j])),
    inflow(h.map((depth, j) => u[j] ** 2 / 2 + gravity * (depth + z[j]))),
  ];
  const plus = (q: number[][], factor: number, slope: number[][]): number[][] =>
    q.map((field, k) => field.map((value, j) => value + factor * slope[k][j]));

  let q = [0, 1].map((k) => x.map((at) => initial(at)[k]));
  const dt = time / STEPS;
  for (let step = 0; step < STEPS; step++) {
    const k1 = rate(q);
    const k2 = rate(plus(q, dt / 2, k1));
    const k3 = rate(plus(q, dt / 2, k2));
    const k4 = rate(plus(q, dt, k3));
    q = plus(plus(q, dt / 6, plus(k1, 1, k4)), dt / 3, plus(k2, 1, k3));
  }

  return (at) => {
    const cardinal = x.map((node) => {
      const angle = Math.PI * ((at - node) / length - Math.round((at - node) / length));
      return angle === 0 ? 1 : Math.sin(NODES * angle) / (NODES * Math.sin(angle));
    });
    return q.map((field) => field.reduce((sum, value, j) => sum + value * cardinal[j], 0));
  };
}
