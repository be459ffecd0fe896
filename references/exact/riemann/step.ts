// The exact Riemann solver for shallow water over a step in the bed. States are (h, u).
//
// The equations do not say what happens at the step. Here it is the limit of a short monotone ramp with steady flow on
// it: the discharge hu and the head u²/2g + h + z are constant, except at a hydraulic jump that stands on the ramp,
// and the flow can pass through critical only at the top.
import { InputError } from '../../input-error.ts';
import type { State } from '../../laws.ts';
import { bisect } from '../../roots.ts';
import { leftWaves, shallowWaterRiemann } from './shallow-water.ts';
import { jump, mirrored, type RiemannSolution, reversed, type Wave } from './waves.ts';

/** The bed on the right is higher by `rise`, which may be negative. The step is a contact at rest. */
export function stepRiemann(left: State, right: State, rise: number, g: number): RiemannSolution {
  if (rise === 0) return shallowWaterRiemann(left, right, g);
  if (rise < 0) return mirror(stepRiemann(reversed(right), reversed(left), -rise, g));

  // Were the step a dam, water would stand at these depths beside it. It flows from the higher surface to the lower.
  const [west, east] = [depthAtWall(left, g), depthAtWall(reversed(right), g)];
  const solution =
    west > rise + east
      ? flowingRight(left, right, rise, g)
      : east > 0 && rise + east > west
        ? mirror(flowingRight(reversed(right), reversed(left), -rise, g))
        : joined(approach(left, [west, 0], g), mirror(approach(reversed(right), [east, 0], g)));

  const heldBack = solution.waves[0].from < 0;
  if (heldBack && canShootUp(left, right, rise, g)) {
    throw new InputError(
      'These data have more than one solution: the supercritical stream can climb the step, or be held back behind a bore. Set a slower or faster stream, or another height of the step.',
    );
  }
  return solution;
}

/** The solution whose discharge at the step is positive, for a step up or down. */
function flowingRight(left: State, right: State, rise: number, g: number): RiemannSolution {
  const [h0, u0] = left;
  const shooting = isSupercritical(left, g);
  const sonic = (u0 + 2 * Math.sqrt(g * h0)) / 3;
  /** The most that can arrive at the step. */
  const fastest = shooting ? left : [sonic ** 2 / g, sonic];
  const behindWave = (h: number): State => [h, u0 - leftWaves(left, g).slowing(h)];
  const subcriticalExit = (w: State): RiemannSolution => mirror(approach(reversed(right), reversed(w), g));

  // The subcritical states that a left-going wave can leave at the step have depths from `least` to `most`.
  const [least, most] = [conjugate(fastest, g)[0], depthAtWall(left, g)];
  const spare = (h: number): number => spareHead(behindWave(h), g) - rise;
  const choked = rise > 0 && spare(least) < 0;
  const lowest = choked ? bisect(spare, least, most) : least;

  const across = (h: number): State => climb(behindWave(h), rise, 'subcritical', g);
  if (suction(across(lowest), right, g) <= 0) {
    const h = bisect((depth) => suction(across(depth), right, g), lowest, most);
    return joined(approach(left, behindWave(h), g), subcriticalExit(across(h)));
  }
  if (choked) {
    const arriving = behindWave(lowest);
    return joined(approach(left, arriving, g), shallowWaterRiemann(critical(arriving, g), right, g));
  }

  const west = shooting ? { states: [left], waves: [] } : approach(left, fastest, g);
  /** The state beyond the step, if a hydraulic jump stands on it at the height z. */
  const afterJumpAt = (z: number): State =>
    climb(conjugate(climb(fastest, z, 'supercritical', g), g), rise - z, 'subcritical', g);
  if (rise < 0 && suction(afterJumpAt(rise), right, g) < 0) {
    const z = bisect((height) => suction(afterJumpAt(height), right, g), rise, 0);
    return joined(west, subcriticalExit(afterJumpAt(z)));
  }
  return joined(west, shallowWaterRiemann(climb(fastest, rise, 'supercritical', g), right, g));
}

/** Whether the left state can pass a step up undisturbed, with every wave swept beyond it. */
function canShootUp(left: State, right: State, rise: number, g: number): boolean {
  if (!isSupercritical(left, g) || spareHead(left, g) <= rise) return false;
  return suction(conjugate(climb(left, rise, 'supercritical', g), g), right, g) > 0;
}

/** How much faster the water behind a right-going wave into `right` moves, at the depth h, than u. */
function suction([h, u]: State, right: State, g: number): number {
  return right[0] > 0 ? right[1] + leftWaves(right, g).slowing(h) - u : Infinity;
}

function depthAtWall(w: State, g: number): number {
  return w[0] > 0 ? shallowWaterRiemann(w, reversed(w), g).states[1][0] : 0;
}

function isSupercritical([h, u]: State, g: number): boolean {
  return h > 0 && u > Math.sqrt(g * h);
}

/** The state of the same discharge at Froude number 1, which has the least head. */
function critical([h, u]: State, g: number): State {
  const speed = Math.cbrt(g * Math.abs(h * u));
  return [speed ** 2 / g, speed];
}

function head([h, u]: State, g: number): number {
  return h + u ** 2 / (2 * g);
}

/** The greatest height that a steady flow can climb. */
function spareHead(w: State, g: number): number {
  return head(w, g) - head(critical(w, g), g);
}

/** The steady flow where the bed is higher by `rise`, from Bernoulli's equation. */
function climb(w: State, rise: number, branch: 'subcritical' | 'supercritical', g: number): State {
  const [q, available, [turning]] = [w[0] * w[1], head(w, g) - rise, critical(w, g)];
  const excess = (h: number): number => head([h, q / h], g) - available;
  const h =
    branch === 'subcritical'
      ? bisect(excess, turning, Math.max(turning, available))
      : bisect((depth) => -excess(depth), 0, turning);
  return [h, h > 0 ? q / h : 0];
}

/** The state behind a hydraulic jump at rest, from Bélanger's equation. */
function conjugate([h, u]: State, g: number): State {
  const ratio = (Math.sqrt(1 + (8 * u ** 2) / (g * h)) - 1) / 2;
  return [h * ratio, u / ratio];
}

/** The left-going wave from `far` to the state beside the step. */
function approach(far: State, beside: State, g: number): RiemannSolution {
  if (far[0] === 0) return { states: [beside], waves: [] };
  // A fan that ends on dry land ends at the speed of its shore, not at that of the dry state.
  const [curve, h] = [leftWaves(far, g), beside[0]];
  return { states: [far, beside], waves: [curve.wave(h, far[1] - curve.slowing(h))] };
}

function mirror({ states, waves }: RiemannSolution): RiemannSolution {
  return { states: states.map(reversed).reverse(), waves: waves.map(mirrored).reverse() };
}

/** A sonic fan ends on the step, and round-off must not carry it across. */
function joined(west: RiemannSolution, east: RiemannSolution): RiemannSolution {
  const kept = (waves: readonly Wave[], side: typeof Math.min): Wave[] =>
    waves.map((wave) => ({ ...wave, from: side(wave.from, 0), to: side(wave.to, 0) }));
  return {
    states: [...west.states, ...east.states],
    waves: [...kept(west.waves, Math.min), jump('contact', 0), ...kept(east.waves, Math.max)],
  };
}
