// Steady shallow water of discharge q > 0: what Bernoulli's law and the jump condition say (Chow 1959, chapter 3).
import type { Profile } from '../../profile.ts';
import { positiveRoot } from '../../roots.ts';

export interface Stream {
  readonly gravity: number;
  readonly discharge: number;
}

export interface SteadyFlow {
  /** Depth and discharge. */
  readonly water: Profile;
  readonly bed: Profile;
  /** Where the depth has a jump or a kink, from left to right. */
  readonly breaks: readonly number[];
}

/** The depth at which the Froude number is 1. */
export function criticalDepth({ gravity: g, discharge: q }: Stream): number {
  return Math.cbrt((q * q) / g);
}

/** The head above the bed. With the bed, it is constant but for friction and jumps. */
export function specificEnergy({ gravity: g, discharge: q }: Stream, h: number): number {
  return h + (q * q) / (2 * g * h * h);
}

/** The same on both sides of a standing jump. */
export function momentumFlux({ gravity: g, discharge: q }: Stream, h: number): number {
  return (q * q) / h + (g * h * h) / 2;
}

type Regime = 'subcritical' | 'supercritical';

/**
 * The depth whose specific energy is `excess` above the least, that of critical flow. With y = h/h_c the excess is
 * h_c (y - 1)² (y + 1/2)/y². Its square root has a simple zero at y = 1, so no digit is lost near critical flow.
 */
export function depthOfExcess(stream: Stream, excess: number, regime: Regime): number {
  const critical = criticalDepth(stream);
  const root = (regime === 'subcritical' ? 1 : -1) * Math.sqrt(excess / critical);
  return critical * positiveRoot((y) => ((y - 1) * Math.sqrt(y + 0.5)) / y - root, 1);
}
