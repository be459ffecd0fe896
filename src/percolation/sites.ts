import { percolates } from './clusters.ts';
import type { Tally } from './scaling.ts';

/** Random periodic cubic lattices, each site occupied with the chance `density`, and how many of them span. */
export function siteTally(side: number, density: number, trials: number, random: () => number): Tally {
  const occupied = new Uint8Array(side ** 3);
  let spanning = 0;
  for (let trial = 0; trial < trials; trial++) {
    for (let i = 0; i < occupied.length; i++) occupied[i] = Number(random() < density);
    if (percolates(occupied, [side, side, side], 'periodic')) spanning++;
  }
  return { side, density, trials, spanning };
}
