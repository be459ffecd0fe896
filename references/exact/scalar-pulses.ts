// Entropy solutions of convex scalar laws from piecewise linear data, on the whole line (Whitham 1974, chapter 2).
import type { FluxFunction } from '../flux-function.ts';
import { type Profile, profileOf } from '../profile.ts';
import { reach } from './riemann/convex-hull.ts';

/** Two values, of which `high` is the greater, and two places, in rising order. */
export interface Pulse {
  readonly low: number;
  readonly high: number;
  readonly from: number;
  readonly to: number;
}

/** From `high` between the two places and `low` elsewhere: a fan behind a shock, which the fan in time wears down. */
export function boxPulse({ f, speed }: FluxFunction, { low, high, from, to }: Pulse, t: number): Profile {
  // The area above `low` of the fan up to the value u. It cannot exceed that of the box.
  const area = (u: number): number => t * ((u - low) * speed(u) - (f(u) - f(low)));
  const whole = (high - low) * (to - from);
  const worn = area(high) > whole;
  const top = worn ? reach(area, whole, low, high) : high;
  const [tail, head] = [from + t * speed(low), from + t * speed(top)];
  const shock = worn ? head : to + (t * (f(high) - f(low))) / (high - low);
  return profileOf(
    (x) => [x <= tail || x >= shock ? low : x >= head ? top : reach(speed, (x - from) / t, low, top)],
    [tail, head, shock],
  );
}

/** Burgers' equation, from a straight fall from `high` to `low` between the two places. It steepens into a shock. */
export function burgersRamp({ low, high, from, to }: Pulse, t: number): Profile {
  const [top, foot] = [from + high * t, to + low * t];
  if (top < foot) {
    const fallen = (x: number): number => Math.min(1, Math.max(0, (x - top) / (foot - top)));
    return profileOf((x) => [high - (high - low) * fallen(x)], [top, foot]);
  }
  const shock = (top + foot) / 2;
  return profileOf((x) => [x < shock ? high : low], [shock]);
}
