// The faces across one axis of the plane: reconstruction, a generalised Riemann problem a Gauss point, and face means.
import type { FaceLaw } from '../../../fluxes/generalised/face-law.ts';
import { type Derivatives, secondRate } from '../../../fluxes/generalised/second-rate.ts';
import { type Axis, normalFirst } from '../../../grids/cartesian.ts';
import type { HermitePlane } from '../../../grids/hermite/plane.ts';
import { type Line, newLine } from '../../../grids/line.ts';
import { type Corners, newPointSide, type PointSide } from '../../../reconstruction/hermite/corner.ts';
import type { FaceSample } from '../../../time/two-derivative.ts';

/** Faces at a time: few enough for their Gauss points to stay in the cache. */
const BATCH = 32;

interface SweepParts {
  readonly plane: HermitePlane;
  readonly corners: Corners;
  readonly law: FaceLaw;
  readonly parity: readonly number[];
  readonly derivatives: Derivatives;
  /** If given, a side's state that it does not admit gives way to its cell's average. */
  readonly admits?: (q: Line, i: number) => boolean;
}

/** A sample holds one variable after another. Within each, an axis's faces begin at `first` and run lane by lane. */
export interface FaceLayout {
  readonly first: number;
  readonly perVariable: number;
}

type Sweep = (faces: FaceSample, utt?: Float64Array) => void;

export function sweepAlong(axis: Axis, parts: SweepParts, { first, perVariable }: FaceLayout): Sweep {
  const { plane, corners, law, parity, derivatives, admits } = parts;
  const { size } = law;
  const { weights } = corners;
  const points = weights.length;
  const reconstruct = corners.passes[axis.index];
  const batches = batchesOf(plane, axis);
  const u = normalFirst(plane.u, axis);
  const starts = normalFirst([...parity.keys()], axis).map((k) => k * perVariable + first);
  const [left, right] = [newPointSide(size, BATCH * points), newPointSide(size, BATCH * points)];
  const [q, qt, qtt, flux] = Array.from({ length: 4 }, () => newLine(size, BATCH * points));
  const accelerate = secondRate(law, derivatives, BATCH * points);

  function flatten(cells: Int32Array, side: PointSide): void {
    for (let i = 0; admits && i < cells.length * points; i++) {
      if (admits(side.q, i)) continue;
      for (let k = 0; k < size; k++) {
        side.q[k][i] = u[k][cells[Math.floor(i / points)]];
        side.qx[k][i] = side.qy[k][i] = side.qxx[k][i] = side.qxy[k][i] = side.qyy[k][i] = 0;
      }
    }
  }

  /** Near a corner the ghosts are no true mirror image, and a wall that relied on them would leak. */
  function mirror(cells: Int32Array, outer: PointSide, inner: PointSide): void {
    for (let face = 0; face < cells.length; face++) {
      if (!plane.behindWall[cells[face]]) continue;
      for (let k = 0; k < size; k++) {
        for (let i = face * points; i < (face + 1) * points; i++) {
          outer.q[k][i] = parity[k] * inner.q[k][i];
          outer.qx[k][i] = -parity[k] * inner.qx[k][i];
          outer.qy[k][i] = parity[k] * inner.qy[k][i];
          outer.qxx[k][i] = parity[k] * inner.qxx[k][i];
          outer.qxy[k][i] = -parity[k] * inner.qxy[k][i];
          outer.qyy[k][i] = parity[k] * inner.qyy[k][i];
        }
      }
    }
  }

  /** (2-79). */
  function integrate(atPoints: Line, count: number, means: Float64Array, offset: number): void {
    for (let k = 0; k < size; k++) {
      const values = atPoints[k];
      for (let face = 0, i = 0; face < count; face++) {
        let mean = 0;
        for (let g = 0; g < points; g++, i++) mean += weights[g] * values[i];
        means[starts[k] + offset + face] = mean;
      }
    }
  }

  return (faces, utt) => {
    for (let n = 0; n < batches.length; n++) {
      const { behind, ahead } = batches[n];
      const count = behind.length;
      const end = count * points;
      reconstruct(behind, 1, left, utt !== undefined);
      reconstruct(ahead, -1, right, utt !== undefined);
      flatten(behind, left);
      flatten(ahead, right);
      mirror(behind, left, right);
      mirror(ahead, right, left);
      law.solve(left, right, q, qt, 0, end);
      integrate(q, count, faces.u, n * BATCH);
      integrate(qt, count, faces.ut, n * BATCH);
      law.f.value(q, flux, 0, end);
      integrate(flux, count, faces.f, n * BATCH);
      for (const variable of flux) variable.fill(0);
      law.f.addJacobian(q, qt, 1, flux, 0, end);
      integrate(flux, count, faces.ft, n * BATCH);
      if (!utt) continue;
      accelerate(left, right, q, qt, qtt, 0, end);
      integrate(qtt, count, utt, n * BATCH);
    }
  };
}

/** The cells on the two sides of each face. */
function batchesOf(
  { lanes, strides }: HermitePlane,
  { index }: Axis,
): Record<'behind' | 'ahead', Int32Array>[] {
  const stride = strides[index];
  const ahead = Int32Array.from(
    lanes[index].flatMap(({ cells, inPlane }) =>
      Array.from({ length: cells + 1 }, (_, i) => inPlane + i * stride),
    ),
  );
  const behind = ahead.map((cell) => cell - stride);
  return Array.from({ length: Math.ceil(ahead.length / BATCH) }, (_, n) => ({
    behind: behind.subarray(n * BATCH, (n + 1) * BATCH),
    ahead: ahead.subarray(n * BATCH, (n + 1) * BATCH),
  }));
}
