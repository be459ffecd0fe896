// Water that rocks in a parabolic basin: Thacker 1981, and with linear friction Sampson, Easton and Singh 2006.
// It keeps its shape and moves as one body, whose displacement X is a damped oscillator: X'' + τX' + ω²X = 0.
import { InputError } from '../../input-error.ts';
import { type Evolution, profileOf } from '../../profile.ts';

/** At rest the water is `depth` deep at the `centre`, and its shores are `radius` from there. */
export interface Basin {
  readonly gravity: number;
  readonly centre: number;
  readonly radius: number;
  readonly depth: number;
  /** τ in q_t + f_x = -g h z_x - τq. */
  readonly friction: number;
}

interface Rocking {
  readonly water: Evolution;
  shores(t: number): [number, number];
  /** The furthest that the shores get to either side, up to a time. */
  reach(t: number): [number, number];
}

/** The bed above its lowest point. */
export function basinBed({ centre, radius, depth }: Basin, x: number): number {
  return depth * ((x - centre) / radius) ** 2;
}

/** ω without friction, and s with it. */
function frequencies({ gravity, radius, depth, friction }: Basin): [number, number] {
  const omega = Math.sqrt(2 * gravity * depth) / radius;
  if (friction >= 2 * omega) {
    throw new InputError(
      `With a friction of ${friction} the water creeps back and does not rock. Set it below ${(2 * omega).toPrecision(6)}.`,
    );
  }
  return [omega, Math.sqrt(omega ** 2 - friction ** 2 / 4)];
}

/** The amplitude that gives Sampson's velocity, B exp(-τt/2) sin(st). */
export function amplitudeOfSpeed(basin: Basin, B: number): number {
  const [omega, s] = frequencies(basin);
  return (B * s) / omega ** 2;
}

/** The water starts at rest, `amplitude` to the left of the centre. */
export function rocking(basin: Basin, amplitude: number): Rocking {
  const { centre, radius, depth, friction: tau } = basin;
  const [omega, s] = frequencies(basin);
  const envelope = (t: number): number => amplitude * Math.exp((-tau * t) / 2);
  const X = (t: number): number => -envelope(t) * (Math.cos(s * t) + (tau / (2 * s)) * Math.sin(s * t));
  const u = (t: number): number => envelope(t) * (omega ** 2 / s) * Math.sin(s * t);
  const shores = (t: number): [number, number] => [centre + X(t) - radius, centre + X(t) + radius];
  return {
    shores,
    water: (t) => {
      const [[west, east], velocity] = [shores(t), u(t)];
      const state = (x: number): number[] => {
        const h = (depth * (x - west) * (east - x)) / radius ** 2;
        return h > 0 ? [h, h * velocity] : [0, 0];
      };
      return profileOf(state, [west, east]);
    },
    reach: (t) => {
      // No later swing is wider than the first.
      const ends = [...shores(0), ...shores(Math.min(t, Math.PI / s))];
      return [Math.min(...ends), Math.max(...ends)];
    },
  };
}
