// Which feature of an exact solution limits the order that a scheme can show.
import type { Profile } from '../references/profile.ts';
import type { Roughness } from './analysis/convergence.ts';
import type { Domain, Problem } from './problem.ts';

/** `final` is the exact solution at the problem's time. Absent if that is smooth. */
export function roughnessOf(problem: Problem, final: Profile): Roughness | undefined {
  const { equation, domain, time, initial, riemann } = problem;
  if (riemann) {
    const kinds = riemann.waves.map(({ kind }) => kind);
    return (['contact', 'fan', 'shock'] as const).find((kind) => kinds.includes(kind));
  }
  const [a, b] = domain;
  const breaks = (problem.breaks?.(time) ?? []).filter((x) => a < x && x < b);
  const sides = (x: number, share: number): number[][] =>
    [-share, share].map((offset) => [...final.at(x + offset * (b - a))]);
  // Across a kink the difference shrinks with the distance.
  const jumpsAt = (x: number): boolean => {
    const [far, near] = [1e-6, 1e-10].map((share) => sides(x, share));
    const step = ([west, east]: number[][], k: number): number => Math.abs(east[k] - west[k]);
    return near[0].some((value, k) => step(near, k) > step(far, k) / 2 + 1e-12 * Math.abs(value));
  };
  if (breaks.some(jumpsAt) || hasJump(final, domain)) return 'jump';
  if (breaks.length === 0) return undefined;
  if (hasJump(initial, domain)) return 'fan';
  const dries = (x: number): boolean => sides(x, 1e-6).some(([depth]) => depth === 0);
  return equation === 'shallow-water' && breaks.some(dries) ? 'shore' : 'kink';
}

const SAMPLES = 1009;

/** Closes in on the steepest step of each component. Only a jump keeps its height. */
export function hasJump(profile: Profile, [a, b]: Domain): boolean {
  const xs = Array.from({ length: SAMPLES }, (_, i) => a + ((b - a) * (i + Math.SQRT1_2)) / SAMPLES);
  const states = xs.map((x) => profile.at(x));
  return states[0].some((_, k) => {
    const steps = states.slice(1).map((state, i) => Math.abs(state[k] - states[i][k]));
    const height = Math.max(...steps);
    const step = (from: number, to: number): number => Math.abs(profile.at(to)[k] - profile.at(from)[k]);
    let [west, east] = xs.slice(steps.indexOf(height));
    for (let halving = 0; halving < 24; halving++) {
      const middle = (west + east) / 2;
      if (step(west, middle) > step(middle, east)) east = middle;
      else west = middle;
    }
    const size = Math.max(...states.map((state) => Math.abs(state[k])));
    return step(west, east) > height / 4 + 1e-9 * size;
  });
}
