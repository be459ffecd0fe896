// A vortex in rotating shallow water at Froude and Rossby number ε (Audusse, Klein, Nguyen and Vater 2011).
import { type Field, type Point, piecewiseField } from './field.ts';

interface RotatingVortex {
  readonly epsilon: number;
  /** The peak speed, in units of ε. Above 0 it is a cyclone. */
  readonly swirl: number;
  /** A uniform velocity that is added at t = 0. */
  readonly drift: Point;
}

const ring = (r: number): number => (r < 1 / 5 ? 0 : r < 2 / 5 ? 1 : 2);

/** The angular velocity Υ, for a peak speed of 1. */
function spin(r: number): number {
  return [5, 2 / r - 5, 0][ring(r)];
}

/** From the balance h_r = ε v + ε² v²/r of pressure, Coriolis and centrifugal force, with v = ε swirl r Υ and h(0) = 1. */
export function vortexDepth({ epsilon, swirl }: Omit<RotatingVortex, 'drift'>, radius: number): number {
  const r = Math.min(radius, 2 / 5);
  const coriolis = r < 1 / 5 ? 2.5 * r * r : 2 * r - 2.5 * r * r - 1 / 5;
  const centrifugal = 12.5 * r * r + (r < 1 / 5 ? 0 : 4 * Math.log(5 * r) + 4 - 20 * r);
  const size = epsilon ** 2 * swirl;
  return 1 + size * coriolis + size ** 2 * centrifugal;
}

/** The Coriolis force turns the drift clockwise with period 2πε, so the steady vortex is carried round a circle. */
export function rotatingVortex(vortex: RotatingVortex, t: number): Field {
  const { epsilon, swirl, drift } = vortex;
  const [cos, sin] = [Math.cos(t / epsilon), Math.sin(t / epsilon)];
  const [U, V] = [drift[0] * cos + drift[1] * sin, drift[1] * cos - drift[0] * sin];
  const [X, Y] = [epsilon * (drift[1] - V), epsilon * (U - drift[0])];
  return piecewiseField(
    (x, y) => {
      const r = Math.hypot(x - X, y - Y);
      const [h, omega] = [vortexDepth(vortex, r), epsilon * swirl * spin(r)];
      return [h, h * (U - omega * (y - Y)), h * (V + omega * (x - X))];
    },
    (x, y) => ring(Math.hypot(x - X, y - Y)),
  );
}
