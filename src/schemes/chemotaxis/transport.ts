import { GHOSTS } from '../../grids/boundary.ts';
import { newLine } from '../../grids/line.ts';
import type { Kernel } from '../../reconstruction/reconstruction.ts';

/** Writes -(v q)_x. `a` is the relaxation speed, and `weight` the share of each slope that is kept. */
export type Transport = (
  q: Float64Array,
  v: Float64Array,
  a: number,
  weight: number,
  rate: Float64Array,
) => void;

/**
 * The relaxed scheme of Jin and Xin (1995) for the flux F = v q on a line with ghosts: U± = F ± a q travel at ±a, and
 * each is upwinded with a limited slope. The weight 1 - a dt/h makes that a flux-limited Lax-Wendroff step.
 */
export function relaxedTransport(kernel: Kernel, cells: number, h: number): Transport {
  const end = GHOSTS + cells;
  const [eastward, westward, plus, minus, unused] = newLine(5, end + GHOSTS);
  const scale = 0.5 / h;
  return (q, v, a, weight, rate) => {
    for (let i = GHOSTS - 2; i < end + 2; i++) {
      eastward[i] = (v[i] + a) * q[i];
      westward[i] = (v[i] - a) * q[i];
    }
    kernel(eastward, plus, unused, GHOSTS - 1, end);
    kernel(westward, unused, minus, GHOSTS, end + 1);
    let before = 0;
    for (let i = GHOSTS; i <= end; i++) {
      const flux = (1 - weight) * (eastward[i - 1] + westward[i]) + weight * (plus[i] + minus[i]);
      rate[i - 1] = scale * (before - flux);
      before = flux;
    }
  };
}
