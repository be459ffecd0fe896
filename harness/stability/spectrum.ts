// The amplification matrix G(θ) = Σ tap e^(-i θ·offset) of a stencil, and its largest eigenvalue over all waves.
import type { Complex } from '../../references/complex.ts';
import { eigenvalues } from './eigenvalues.ts';
import type { Stencil } from './linearise.ts';

/** The change of phase from cell to cell, along x and along y. */
export type Wave = readonly [number, number];

export interface Peak {
  readonly radius: number;
  readonly wave: Wave;
}

/** The eigenvalues of G. */
export function growthFactors({ unknowns, taps }: Stencil, [alongX, alongY]: Wave): Complex[] {
  const [re, im] = [new Float64Array(unknowns ** 2), new Float64Array(unknowns ** 2)];
  for (const { x, y, matrix } of taps) {
    const phase = alongX * x + alongY * y;
    const cos = Math.cos(phase);
    const sin = Math.sin(phase);
    for (let n = 0; n < matrix.length; n++) {
      re[n] += cos * matrix[n];
      im[n] -= sin * matrix[n];
    }
  }
  const indices = [...Array(unknowns).keys()];
  return eigenvalues(
    indices.map((i) => indices.map((j): Complex => [re[i * unknowns + j], im[i * unknowns + j]])),
  );
}

/** Samples from 0 to π, by dimension. */
const SAMPLES = { 1: 256, 2: 16 } as const;
/** The highest local maxima of the samples are followed to their tops. */
const CLIMBS = 6;
const FINEST_STRIDE = 1e-4;

export function spectralRadius(stencil: Stencil): Peak {
  const at = (wave: Wave): Peak => ({
    wave,
    radius: Math.max(...growthFactors(stencil, wave).map((z) => Math.hypot(...z))),
  });
  const count = SAMPLES[stencil.dimensions];
  // Closer together on long waves, where a weak instability hides beside the factor 1 of a constant.
  const angle = (n: number): number => Math.PI * Math.sign(n) * Math.abs(n / count) ** 1.5;
  // The stencil is real, so -θ has the conjugates of θ.
  const across =
    stencil.dimensions === 1 ? [0] : Array.from({ length: 2 * count }, (_, n) => angle(n + 1 - count));
  const samples = across.map((y) => Array.from({ length: count + 1 }, (_, n) => at([angle(n), y])));
  const moves = stencil.dimensions === 1 ? COMPASS.slice(0, 2) : COMPASS;
  const tops = samples.flatMap((row, j) =>
    row.filter(({ radius }, i) =>
      moves.every(([di, dj]) => radius >= (samples[j + dj]?.[i + di]?.radius ?? 0)),
    ),
  );

  const climb = (start: Peak): Peak => {
    let top = start;
    for (let stride = Math.PI / count; stride > FINEST_STRIDE; ) {
      const [x, y] = top.wave;
      const [next] = moves.map(([di, dj]) => at([x + di * stride, y + dj * stride])).sort(highestFirst);
      if (next.radius > top.radius * (1 + 1e-14)) top = next;
      else stride /= 2;
    }
    return top;
  };
  return tops.sort(highestFirst).slice(0, CLIMBS).map(climb).sort(highestFirst)[0];
}

const highestFirst = (a: Peak, b: Peak): number => b.radius - a.radius;

// biome-ignore format: a pair a direction
const COMPASS = [[1, 0], [-1, 0], [0, 1], [0, -1], [1, 1], [-1, -1], [1, -1], [-1, 1]] as const;
