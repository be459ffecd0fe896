// Steady flow without friction over a parabolic bump (Goutal and Maurel 1997; Delestre et al. 2013, section 3.1).
import { InputError } from '../../input-error.ts';
import { profileOf } from '../../profile.ts';
import { bisect } from '../../roots.ts';
import {
  criticalDepth,
  depthOfExcess,
  momentumFlux,
  type SteadyFlow,
  type Stream,
  specificEnergy,
} from './open-channel.ts';

/** z = max(0, height (1 - ((x - crest)/radius)²)). */
export interface Bump {
  readonly crest: number;
  readonly height: number;
  readonly radius: number;
}

/** How far the bed lies below the crest. */
function drop({ crest, height, radius }: Bump, x: number): number {
  return height * Math.min(1, ((x - crest) / radius) ** 2);
}

function flowOver(
  bump: Bump,
  stream: Stream,
  depth: (x: number) => number,
  jumps: number[] = [],
): SteadyFlow {
  const [west, east] = [bump.crest - bump.radius, bump.crest + bump.radius];
  const breaks = [west, ...jumps, east];
  return {
    water: profileOf((x) => [depth(x), stream.discharge], breaks),
    bed: profileOf((x) => [bump.height - drop(bump, x)], [west, east]),
    breaks,
  };
}

/** The outflow depth above which the flow is subcritical everywhere. */
function drowningDepth(bump: Bump, stream: Stream): number {
  return depthOfExcess(stream, bump.height, 'subcritical');
}

/** The subcritical depth that has the head of the outflow. Where that head is too low for any, the critical depth. */
function backwater(bump: Bump, stream: Stream, outflow: number): (x: number) => number {
  const atCrest = specificEnergy(stream, outflow) - bump.height - 1.5 * criticalDepth(stream);
  return (x) => depthOfExcess(stream, Math.max(0, atCrest + drop(bump, x)), 'subcritical');
}

/** The depth that is critical at the crest. */
function overflow(bump: Bump, stream: Stream): (x: number) => number {
  return (x) => depthOfExcess(stream, drop(bump, x), x < bump.crest ? 'subcritical' : 'supercritical');
}

const rounded = (depth: number): number => Number(depth.toPrecision(6));

export function subcriticalOverBump(bump: Bump, stream: Stream, outflow: number): SteadyFlow {
  const least = drowningDepth(bump, stream);
  if (outflow <= least) {
    throw new InputError(
      `With an outflow depth of ${outflow} the flow is not subcritical over the crest. Set depth above ${rounded(least)}, or use bump-shock or bump-transcritical.`,
    );
  }
  return flowOver(bump, stream, backwater(bump, stream, outflow));
}

export function transcriticalOverBump(bump: Bump, stream: Stream): SteadyFlow {
  return flowOver(bump, stream, overflow(bump, stream));
}

/** The jump stands on the lee slope, where the overflow and the backwater have the same momentum flux. */
export function shockedOverBump(bump: Bump, stream: Stream, outflow: number): SteadyFlow {
  const [before, after] = [overflow(bump, stream), backwater(bump, stream, outflow)];
  const foot = bump.crest + bump.radius;
  // Bélanger's conjugate of the depth at the foot. Below it the jump is swept downstream.
  const least = (before(foot) / 2) * (Math.sqrt(1 + 8 * (criticalDepth(stream) / before(foot)) ** 3) - 1);
  const most = drowningDepth(bump, stream);
  if (outflow <= least || outflow >= most) {
    const [fate, other] = outflow <= least ? ['swept away', 'transcritical'] : ['drowned', 'subcritical'];
    throw new InputError(
      `With an outflow depth of ${outflow} the jump is ${fate}. Set depth between ${rounded(least)} and ${rounded(most)}, or use bump-${other}.`,
    );
  }
  const imbalance = (x: number): number => momentumFlux(stream, after(x)) - momentumFlux(stream, before(x));
  const jump = bisect(imbalance, bump.crest, foot);
  return flowOver(bump, stream, (x) => (x < jump ? before(x) : after(x)), [jump]);
}
