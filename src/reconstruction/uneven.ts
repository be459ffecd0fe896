import type { Kernel, Reconstruction } from './reconstruction.ts';

/**
 * A piecewise linear reconstruction on cells of the given widths. Each cell shows the kernel an even stencil, whose
 * differences are the divided differences times the cell's own width, so a straight line is reconstructed exactly.
 */
export function unevenKernel({ kernel, radius }: Reconstruction, widths: Float64Array): Kernel {
  if (radius === 0 || widths.every((width) => width === widths[0])) return kernel;
  const [stencil, east, west] = Array.from({ length: 3 }, () => new Float64Array(2 * radius + 1));
  const gradient = new Float64Array(widths.length);
  return (u, left, right, from, to) => {
    for (let face = from - radius + 1; face < to + radius; face++)
      gradient[face] = (2 * (u[face] - u[face - 1])) / (widths[face - 1] + widths[face]);
    for (let i = from; i < to; i++) {
      for (let j = 1; j <= radius; j++) {
        stencil[radius + j] = stencil[radius + j - 1] + widths[i] * gradient[i + j];
        stencil[radius - j] = stencil[radius - j + 1] - widths[i] * gradient[i - j + 1];
      }
      kernel(stencil, east, west, radius, radius + 1);
      right[i] = u[i] + west[radius];
      left[i + 1] = u[i] + east[radius + 1];
    }
  };
}
