import type { Equation } from '../equations/equation.ts';
import { DRY } from '../equations/shallow-water.ts';
import type { FluxPass } from '../fluxes/flux.ts';
import { GHOSTS } from '../grids/boundary.ts';
import { type Line, newLine } from '../grids/line.ts';
import { faceValues } from '../reconstruction/face-values.ts';
import type { Reconstruction } from '../reconstruction/reconstruction.ts';
import { differences } from './balance.ts';

/** A `Balance` over a bed with the averages `z`. */
export type BedBalance = (
  q: Line,
  inflow: Line,
  from: number,
  to: number,
  scale: number,
  z: Float64Array,
) => void;

/**
 * Shallow water over a bed, by hydrostatic reconstruction (Audusse, Bouchut, Bristeau, Klein
 * and Perthame 2004). A lake at rest stays at rest, with dry land too.
 * The surface is reconstructed, and either the bed or the depth: the other is what is left.
 */
export function hydrostaticBalance(
  equation: Equation & { readonly gravity: number },
  reconstruction: Reconstruction,
  fluxPass: FluxPass,
  length: number,
  reconstructed: 'bed' | 'depth' = 'bed',
): BedBalance {
  const { gravity, size } = equation;
  const { variables, order, radius, kernel } = reconstruction;
  const [w, left, right, flux] = Array.from({ length: 4 }, () => newLine(size, length));
  const [surface, zL, zR, starL, starR] = newLine(5, length);
  const reconstruct = faceValues(equation, reconstruction);
  const values = [surface, ...w.slice(1)];
  const [hL, hR] = [left[0], right[0]];
  const [wStarL, wStarR] = [
    [starL, ...left.slice(1)],
    [starR, ...right.slice(1)],
  ];

  /**
   * Whether a face value is far from the average of cell i: by a factor in depth, or by a wave speed in velocity.
   * No limiter bounds it above second order, and in a thin film it would drain the cell or send water off at any speed.
   */
  function strays(side: Line, face: number, i: number): boolean {
    const h = w[0][i];
    const depth = side[0][face];
    if (2 * depth < h || depth > 2 * h) return true;
    for (let k = 1; k < size; k++) {
      const slip = side[k][face] / (variables === 'primitive' ? 1 : depth) - w[k][i];
      if (slip * slip > gravity * h) return true;
    }
    return false;
  }

  /** Reconstructs the surface, so that a flat one stays flat; the depth is what lies between it and the bed. */
  function reconstructFaces(q: Line, z: Float64Array, from: number, to: number): void {
    const h = w[0];
    for (let k = 1; k < size; k++) values[k] = variables === 'primitive' ? w[k] : q[k];
    for (let i = from - radius; i < to + radius; i++) surface[i] = h[i] + z[i];
    reconstruct(values, w, left, right, from, to);
    const ofDepth = reconstructed === 'depth';
    kernel(ofDepth ? h : z, zL, zR, from, to);
    for (let i = from; i < to; i++) {
      // So far hL and hR hold the surface.
      if (ofDepth) {
        zR[i] = hR[i] - zR[i];
        zL[i + 1] = hL[i + 1] - zL[i + 1];
      }
      hR[i] -= zR[i];
      hL[i + 1] -= zL[i + 1];
      // At a shore the surface of a dry neighbour is not a water level, so the cell falls back to its average.
      let shore = hR[i] < 0 || hL[i + 1] < 0;
      for (let j = i - radius; j <= i + radius; j++) shore ||= h[j] <= DRY;
      if (order > 2) shore ||= strays(right, i, i) || strays(left, i + 1, i);
      if (!shore) continue;
      hR[i] = hL[i + 1] = h[i];
      zR[i] = zL[i + 1] = z[i];
      for (let k = 1; k < size; k++) right[k][i] = left[k][i + 1] = values[k][i];
    }
    if (variables === 'primitive') return;
    equation.toPrimitive(left, left, from + 1, to + 1);
    equation.toPrimitive(right, right, from, to);
  }

  /**
   * ∫ h z_x over cell i. The first term is that of Audusse et al. The others make it exact for the cubics through the
   * face values and averages; they vanish for linear reconstructions, and cancel the pressure in a lake.
   */
  function bedThrust(z: Float64Array, i: number): number {
    const h = w[0];
    const linear = h[i] * (zL[i + 1] - zR[i]);
    if (radius < 2 && order < 3) return linear;
    const hBend = 3 * (hL[i + 1] + hR[i] - 2 * h[i]);
    const zBend = 3 * (zL[i + 1] + zR[i] - 2 * z[i]);
    const parabolic = linear + ((hL[i + 1] - hR[i]) * zBend) / 6;
    if (radius < 2) return parabolic;
    return parabolic + (cubicTerm(z, i) * hBend - cubicTerm(h, i) * zBend) / 60;
  }

  return (q, inflow, from, to, scale, z) => {
    equation.toPrimitive(q, w, from - GHOSTS, to + GHOSTS);
    reconstructFaces(q, z, from - 1, to + 1);
    for (let i = from; i <= to; i++) {
      const step = zR[i] - zL[i];
      starL[i] = Math.max(0, hL[i] - Math.max(0, step));
      starR[i] = Math.max(0, hR[i] - Math.max(0, -step));
    }
    fluxPass(wStarL, wStarR, flux, from, to + 1);
    differences(flux, inflow, from, to, scale);
    const force = inflow[1];
    for (let i = from; i < to; i++) {
      const west = hR[i] * hR[i] - starR[i] * starR[i];
      const east = hL[i + 1] * hL[i + 1] - starL[i + 1] * starL[i + 1];
      force[i] += scale * gravity * (0.5 * (west - east) - bedThrust(z, i));
    }
  };
}

/** h³ u_xxx / 6 in cell i. */
function cubicTerm(u: Float64Array, i: number): number {
  return (u[i + 2] - 2 * u[i + 1] + 2 * u[i - 1] - u[i - 2]) / 12;
}
