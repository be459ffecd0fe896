// Exact solutions of balance laws whose source is z'(x) b(u).
import { type Profile, profileOf } from '../profile.ts';

type Curve = (x: number) => number;

/** u_t + u_x = z'(x) u carries u exp(-z) unchanged along its characteristics. */
export function amplifiedWave(initial: Curve, z: Curve, t: number): Profile {
  return profileOf((x) => [initial(x - t) * Math.exp(z(x) - z(x - t))]);
}

export interface Stream {
  readonly gravity: number;
  readonly discharge: number;
  /** Bernoulli's constant h + z + u²/2g. */
  readonly head: number;
}

/** A steady stream passes a crest of the bed at this height, or above, only by choking. */
export function chokingHeight({ gravity, discharge, head }: Stream): number {
  return head - 1.5 * Math.cbrt(discharge ** 2 / gravity);
}

/** Depth and discharge of steady subcritical flow over the bed z. With no discharge it is a lake at rest. */
export function steadyStream({ gravity, discharge, head }: Stream, z: Curve): Profile {
  const k = discharge ** 2 / (2 * gravity);
  return profileOf((x) => {
    // The largest root of h³ - E h² + k, by Viète's formula.
    const E = head - z(x);
    return [(E / 3) * (1 + 2 * Math.cos(Math.acos(1 - (27 * k) / (2 * E ** 3)) / 3)), discharge];
  });
}
