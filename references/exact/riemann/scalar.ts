// The Riemann problem of u_t + f(u)_x = 0 for any flux. The entropy solution follows the convex hull of f from the left
// state to the right one: the lower hull if u rises, the upper if it falls (Oleinik 1959; LeVeque 2002, section 16.1).
import type { FluxFunction } from '../../flux-function.ts';
import { InputError } from '../../input-error.ts';
import { chordSlope, lowerHull, reach, SAMPLES } from './convex-hull.ts';
import { jump, type RiemannSolution, type Wave } from './waves.ts';

/** The parts of a composite wave are listed one by one, and the state between two of them then has no width. */
export function scalarRiemann(flux: FluxFunction, left: number, right: number): RiemannSolution {
  const kinks = kinksOf(flux, Math.min(left, right), Math.max(left, right));
  if (left === right) return { states: [[left], [right]], waves: [jump('contact', flux.speed(left))] };
  // In v = sign u the data rise, and the speeds are the same.
  const sign = Math.sign(right - left);
  const rising: FluxFunction = { f: (v) => sign * flux.f(sign * v), speed: (v) => flux.speed(sign * v) };
  const corners = kinks.map((u) => sign * u).sort((a, b) => a - b);
  const hull = lowerHull(rising, sign * left, sign * right, corners);
  const waves = hull.map(({ kind, from, to, slopes: [slow, fast] }): Wave => {
    if (kind !== 'arc') return jump(kind === 'chord' ? 'shock' : 'contact', slow);
    return { kind: 'fan', from: slow, to: fast, inside: (xi) => [sign * reach(rising.speed, xi, from, to)] };
  });
  return { states: [[left], ...hull.slice(1).map(({ from }) => [sign * from]), [right]], waves };
}

/** The jumps of f' between the two states. Refuses a flux that has no finite speeds there. */
function kinksOf(flux: FluxFunction, low: number, high: number): number[] {
  const { f, speed } = flux;
  const refuse = (u: number): never => {
    throw new InputError(
      `The flux must be continuous, with a finite slope, from left to right; near u = ${Number(u.toPrecision(4))} it is not. Change the flux or the states.`,
    );
  };
  const nodes = Array.from({ length: SAMPLES + 1 }, (_, j) =>
    j < SAMPLES ? low + ((high - low) * j) / SAMPLES : high,
  );
  for (const u of nodes) if (!Number.isFinite(f(u) + speed(u))) refuse(u);
  const fastest = Math.max(...nodes.map((u) => Math.abs(speed(u))));
  // A pole between two samples shows on climbing from the fastest one.
  let peak = nodes.find((u) => Math.abs(speed(u)) === fastest) ?? low;
  for (let halving = 1; halving < 40; halving++) {
    const step = (high - low) / SAMPLES / 2 ** halving;
    for (const u of [Math.max(low, peak - step), Math.min(high, peak + step)])
      if (Math.abs(speed(u)) > Math.abs(speed(peak))) peak = u;
  }
  if (Math.abs(speed(peak)) > 1e3 * fastest) refuse(peak);
  const gap = 1e-13 * Math.max(Math.abs(low), Math.abs(high));
  const kinks: number[] = [];
  for (let j = 0; j < SAMPLES; j++) {
    let [a, b] = [nodes[j], nodes[j + 1]];
    if (b - a <= gap) continue;
    if (!(Math.abs(chordSlope(flux, a, b)) <= 2 * fastest)) refuse(a);
    // Closes in on the larger change of speed. Only at a kink is any left.
    for (let halving = 0; halving < 48; halving++) {
      const middle = (a + b) / 2;
      const between = speed(middle);
      if (Math.abs(between - speed(a)) > Math.abs(speed(b) - between)) b = middle;
      else a = middle;
    }
    const change = Math.abs(speed(b) - speed(a));
    if (change > 1e-7 * fastest && b - (kinks.at(-1) ?? low) > gap && high - b > gap) kinks.push(b);
  }
  return kinks;
}
