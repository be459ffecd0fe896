// First-order finite volumes for shallow water on triangles, between walls. The states on the two sides of each edge
// are turned into its frame, so that the edges form a line for any flux of the core.
import { shallowWater } from '../../equations/shallow-water.ts';
import type { Flux } from '../../fluxes/flux.ts';
import { type Line, newLine } from '../../grids/line.ts';
import { type Edges, edgesOf, OUTSIDE, signedArea, type Triangulation } from '../../grids/triangles.ts';
import { entropyPair, waterEntropy } from '../../indicators/entropy.ts';

export interface Water {
  readonly mesh: Triangulation;
  /** h, hu and hv. */
  readonly q: Line;
}

export interface Stepped extends Water {
  /** The numerical entropy production E = (η(new) - η(old))/Δt + Σ Ψ l / A. */
  readonly production: Float64Array;
}

interface Fluxes {
  readonly gravity: number;
  readonly flux: Flux;
  /** See `entropyPair` for those that can serve. */
  readonly entropyFlux: Flux;
}

export interface TriangleScheme {
  /** Forward Euler: Q - (Δt/A) Σ H l. */
  step(water: Water, dt: number): Stepped;
  /** The least 2A / Σ a l, with a the fastest wave through each edge. NaN if a depth is negative. */
  unitStep(water: Water): number;
}

interface Geometry extends Edges {
  readonly area: Float64Array;
  readonly length: Float64Array;
  /** The unit normal, out of the inner triangle. */
  readonly nx: Float64Array;
  readonly ny: Float64Array;
}

/** The edges pass through the fluxes this many at a time, so the work arrays outlive any mesh. */
const BATCH = 256;

export function triangleScheme({ gravity, flux, entropyFlux }: Fluxes): TriangleScheme {
  const equation = shallowWater(gravity, 2);
  const entropy = waterEntropy(gravity);
  const fluxPass = flux.prepare(equation, BATCH);
  const entropyPass = entropyFlux.prepare(entropyPair(equation, gravity), BATCH);
  const [wL, wR, H, Psi] = Array.from({ length: 4 }, () => newLine(3, BATCH));

  const primitives = (q: Line): Line => {
    const w = newLine(3, q[0].length);
    equation.toPrimitive(q, w, 0, q[0].length);
    return w;
  };

  /** Σ H l and Σ Ψ l out of each triangle. */
  const outflow = (geometry: Geometry, w: Line): Line => {
    const { count, nx, ny } = geometry;
    const sums = newLine(4, geometry.area.length);
    for (let start = 0; start < count; start += BATCH) {
      const size = Math.min(BATCH, count - start);
      turnIntoEdges(geometry, w, start, size, wL, wR);
      fluxPass(wL, wR, H, 0, size);
      entropyPass(wL, wR, Psi, 0, size);
      const [, normal, along] = H;
      for (let j = 0, e = start; j < size; j++, e++) {
        const across = normal[j];
        normal[j] = across * nx[e] - along[j] * ny[e];
        along[j] = across * ny[e] + along[j] * nx[e];
      }
      for (const [k, F] of [...H, Psi[0]].entries()) spread(geometry, F, start, size, sums[k]);
    }
    return sums;
  };

  return {
    step({ mesh, q: old }, dt): Stepped {
      const geometry = geometryOf(mesh);
      const { area } = geometry;
      const w = primitives(old);
      const out = outflow(geometry, w);
      const q = old.map((values, k) => values.map((value, i) => value - (dt * out[k][i]) / area[i]));
      const [before, after] = newLine(2, area.length);
      entropy(w, [before], 0, area.length);
      entropy(primitives(q), [after], 0, area.length);
      return { mesh, q, production: area.map((A, i) => (after[i] - before[i]) / dt + out[3][i] / A) };
    },

    unitStep({ mesh, q }): number {
      const { area, opposite, inner, outer, length, nx, ny } = geometryOf(mesh);
      const [h, u, v] = primitives(q);
      const speed = (i: number, e: number): number =>
        i === OUTSIDE ? 0 : Math.abs(u[i] * nx[e] + v[i] * ny[e]) + Math.sqrt(gravity * h[i]);
      let least = Infinity;
      for (let i = 0; i < area.length; i++) {
        let sum = 0;
        for (let k = 3 * i; k < 3 * i + 3; k++) {
          const e = opposite[k];
          sum += length[e] * Math.max(speed(inner[e], e), speed(outer[e], e));
        }
        least = Math.min(least, (2 * area[i]) / sum);
      }
      return least;
    },
  };
}

/** Writes (h, normal velocity, tangential velocity). Beyond a wall stands the mirror image. */
function turnIntoEdges(
  { inner, outer, nx, ny }: Geometry,
  [h, u, v]: Line,
  start: number,
  size: number,
  [hL, uL, vL]: Line,
  [hR, uR, vR]: Line,
): void {
  for (let j = 0, e = start; j < size; j++, e++) {
    const wall = outer[e] === OUTSIDE;
    const a = inner[e];
    const b = wall ? a : outer[e];
    hL[j] = h[a];
    uL[j] = u[a] * nx[e] + v[a] * ny[e];
    vL[j] = v[a] * nx[e] - u[a] * ny[e];
    hR[j] = h[b];
    uR[j] = wall ? -uL[j] : u[b] * nx[e] + v[b] * ny[e];
    vR[j] = v[b] * nx[e] - u[b] * ny[e];
  }
}

/** What leaves one triangle enters the other. */
function spread(
  { inner, outer, length }: Geometry,
  F: Float64Array,
  start: number,
  size: number,
  sum: Float64Array,
): void {
  for (let j = 0, e = start; j < size; j++, e++) {
    sum[inner[e]] += F[j] * length[e];
    if (outer[e] !== OUTSIDE) sum[outer[e]] -= F[j] * length[e];
  }
}

const known = new WeakMap<Triangulation, Geometry>();

function geometryOf(mesh: Triangulation): Geometry {
  const geometry = known.get(mesh) ?? measure(mesh);
  known.set(mesh, geometry);
  return geometry;
}

function measure(mesh: Triangulation): Geometry {
  const { vertices, triangles } = mesh;
  const edges = edgesOf(mesh);
  const [length, nx, ny] = newLine(3, edges.count);
  for (let e = 0; e < edges.count; e++) {
    const dx = vertices.x[edges.to[e]] - vertices.x[edges.from[e]];
    const dy = vertices.y[edges.to[e]] - vertices.y[edges.from[e]];
    length[e] = Math.sqrt(dx * dx + dy * dy);
    nx[e] = dy / length[e];
    ny[e] = -dx / length[e];
  }
  const area = new Float64Array(triangles.map(({ corners }) => signedArea(vertices, corners)));
  return { ...edges, area, length, nx, ny };
}
