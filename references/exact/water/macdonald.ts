// Steady flow with friction, by the inverse method of MacDonald, Baines, Nichols and Samuels 1997: choose the depth, and
// find the bed that carries it.
import { InputError } from '../../input-error.ts';
import { profileOf } from '../../profile.ts';
import { momentumFlux, type SteadyFlow, type Stream, specificEnergy } from './open-channel.ts';

export interface Channel extends Stream {
  readonly domain: readonly [number, number];
  readonly depth: (x: number) => number;
  /** Where the depth may have a jump or a kink, from left to right. */
  readonly breaks: readonly number[];
  /** The head lost in a unit of length, at a depth. */
  readonly frictionSlope: (h: number) => number;
}

interface ChannelFlow extends SteadyFlow {
  /** By how much of a depth the jumps miss their condition. 0 if there is none. */
  readonly mismatch: number;
}

/** Published profiles have coefficients of five or six digits, and meet the jump condition no better. */
const JUMP_TOLERANCE = 1e-4;
const PANELS = 256;

/**
 * The head z + E(h) falls by the friction slope, and at each jump by what E loses there, since the bed is continuous.
 * Summing those losses from the outlet, where z = 0, gives the bed with no derivative of the depth.
 */
export function macDonald(channel: Channel): ChannelFlow {
  const { domain, breaks, discharge, frictionSlope } = channel;
  const [a, b] = domain;
  const depth = (x: number): number => {
    const h = channel.depth(x);
    if (h > 0 && h < Infinity) return h;
    throw new InputError(`The depth is ${h} at x = ${x}. It must be above 0 all along the channel.`);
  };
  const nudge = 8 * Number.EPSILON * Math.max(Math.abs(a), Math.abs(b));
  const jumps = breaks
    .map((x) => ({ x, before: depth(x - nudge), after: depth(x + nudge) }))
    .filter(({ before, after }) => Math.abs(after - before) > 1e-10 * before);
  const mismatch = Math.max(0, ...jumps.map((jump) => mismatchOf(channel, jump)));

  const friction = antiderivative((x) => frictionSlope(depth(x)), domain, breaks);
  const energy = (h: number): number => specificEnergy(channel, h);
  const outlet = energy(depth(b)) + friction(b);
  const bed = (x: number): number => {
    const h = depth(x);
    // Within a rounding error of a jump, the depth says which side x is on.
    const ahead = jumps.filter(({ x: at, before, after }) =>
      Math.abs(x - at) > nudge ? x < at : Math.abs(h - before) < Math.abs(h - after),
    );
    const lost = ahead.reduce((sum, { before, after }) => sum + energy(before) - energy(after), 0);
    return outlet - friction(x) + lost - energy(h);
  };
  return {
    water: profileOf((x) => [depth(x), discharge], breaks),
    bed: profileOf((x) => [bed(x)], breaks),
    breaks,
    mismatch,
  };
}

interface Jump {
  readonly x: number;
  readonly before: number;
  readonly after: number;
}

/** Refuses a jump that cannot stand still. */
function mismatchOf(stream: Stream, { x, before, after }: Jump): number {
  const share = Math.abs(momentumFlux(stream, after) / momentumFlux(stream, before) - 1);
  const slight = Math.abs(after - before) <= JUMP_TOLERANCE * before;
  if (slight) return Math.abs(after - before);
  if (share <= JUMP_TOLERANCE && before < after) return share * after;

  const [place, from, to] = [x, before, after].map((value) => Number(value.toPrecision(7)));
  const froudeSquared = stream.discharge ** 2 / (stream.gravity * before ** 3);
  const conjugate = (before / 2) * (Math.sqrt(1 + 8 * froudeSquared) - 1);
  const mend =
    froudeSquared > 1
      ? `A standing jump from that depth rises to ${conjugate.toPrecision(7)}.`
      : 'Only supercritical flow can jump: make the depth continuous there.';
  throw new InputError(`The depth jumps from ${from} to ${to} at x = ${place}, which is not steady. ${mend}`);
}

/** The integral of f from the left end. It is tabulated, so that each call integrates over part of one panel. */
function antiderivative(
  f: (x: number) => number,
  [a, b]: readonly [number, number],
  breaks: readonly number[],
): (x: number) => number {
  const { average } = profileOf((x) => [f(x)], breaks);
  const integral = (from: number, to: number): number =>
    from === to ? 0 : (to - from) * average(Math.min(from, to), Math.max(from, to))[0];
  const node = (j: number): number => a + ((b - a) * j) / PANELS;
  const sums = [0];
  for (let j = 0; j < PANELS; j++) sums.push(sums[j] + integral(node(j), node(j + 1)));
  return (x) => {
    const j = Math.min(PANELS, Math.max(0, Math.round((PANELS * (x - a)) / (b - a))));
    return sums[j] + integral(node(j), x);
  };
}
