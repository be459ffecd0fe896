// Water that oscillates in a paraboloid, with a moving shore (Thacker 1981; as in Delestre et al. 2013).
import { type Field, type Point, smoothField } from './field.ts';
import { ringedField } from './slices.ts';

/** At rest the water is `depth` deep at the `centre`, its shore is `radius` from there, and its surface is at 0. */
export interface Bowl {
  readonly gravity: number;
  readonly centre: Point;
  readonly radius: number;
  readonly depth: number;
}

export interface Oscillation {
  exact(t: number): Field;
  /** The furthest from the centre that the shore gets. */
  readonly reach: number;
}

export function bowlBed({ centre: [cx, cy], radius, depth }: Bowl): Field {
  return smoothField((x, y) => [depth * (((x - cx) ** 2 + (y - cy) ** 2) / radius ** 2 - 1)]);
}

/** A parabolic lens of water, with a velocity that is given about its centre. */
function lens(
  [cx, cy]: Point,
  radius: number,
  depth: number,
  velocity: (X: number, Y: number) => Point,
): Field {
  const at = (x: number, y: number): number[] => {
    const h = depth * (1 - ((x - cx) ** 2 + (y - cy) ** 2) / radius ** 2);
    if (h <= 0) return [0, 0, 0];
    const [u, v] = velocity(x - cx, y - cy);
    return [h, h * u, h * v];
  };
  return ringedField(at, [cx, cy], [radius]);
}

/** The water keeps its shape and a plane surface, and circles anticlockwise from `amplitude` east of the centre. */
export function circling({ gravity, centre, radius, depth }: Bowl, amplitude: number): Oscillation {
  const omega = Math.sqrt(2 * gravity * depth) / radius;
  const exact = (t: number): Field => {
    const [X, Y] = [amplitude * Math.cos(omega * t), amplitude * Math.sin(omega * t)];
    return lens([centre[0] + X, centre[1] + Y], radius, depth, () => [-omega * Y, omega * X]);
  };
  return { exact, reach: radius + Math.abs(amplitude) };
}

/** The water spreads and gathers. It starts at rest, with its surface at 0 at the distance √(radius r0) from the centre. */
export function breathing({ gravity, centre, radius, depth }: Bowl, r0: number): Oscillation {
  const omega = Math.sqrt(8 * gravity * depth) / radius;
  const A = (radius ** 2 - r0 ** 2) / (radius ** 2 + r0 ** 2);
  const exact = (t: number): Field => {
    const D = 1 - A * Math.cos(omega * t);
    const gathering = Math.sqrt(1 - A * A) / D;
    const rate = (omega * A * Math.sin(omega * t)) / (2 * D);
    return lens(centre, radius / Math.sqrt(gathering), depth * gathering, (X, Y) => [rate * X, rate * Y]);
  };
  return { exact, reach: radius * ((1 + Math.abs(A)) / (1 - Math.abs(A))) ** 0.25 };
}
