// The generalised Riemann problem of scalar laws with a flux of degree two at most.
import type { FaceLaw, SmoothFlux } from './face-law.ts';

/** The flux `speed` u + `curvature` u²/2. */
interface Parabola {
  readonly speed: number;
  readonly curvature: number;
}

/** u_t + `normal` u_x + `along` u_y = 0. */
export function advectionFaces(normal: number, along = 0): FaceLaw {
  return scalarFaces({ speed: normal, curvature: 0 }, { speed: along, curvature: 0 });
}

/** u_t + (u²/2)_x + (u²/2)_y = 0. */
export function burgersFaces(): FaceLaw {
  return scalarFaces({ speed: 0, curvature: 1 }, { speed: 0, curvature: 1 });
}

function scalarFaces(f: Parabola, g: Parabola): FaceLaw {
  return {
    size: 1,
    f: parabolicFlux(f),
    g: parabolicFlux(g),
    solve(left, right, q, qt, from, to): void {
      const uL = left.q[0];
      const uR = right.q[0];
      const u = q[0];
      const ut = qt[0];
      for (let i = from; i < to; i++) {
        const speedL = f.speed + f.curvature * uL[i];
        const speedR = f.speed + f.curvature * uR[i];
        // The face lies in a fan, or on a jump that stands still: neither side is upwind.
        const sonic = speedL < 0 && speedR > 0;
        const drift = sonic ? 0 : speedL + speedR;
        const a = drift < 0 ? right : left;
        const b = drift > 0 ? left : right;
        u[i] = sonic ? -f.speed / f.curvature : speedL === speedR ? 0.5 * (a.q[0][i] + b.q[0][i]) : a.q[0][i];
        ut[i] = -(f.speed + f.curvature * u[i]) * a.qx[0][i];
        if (a.qy && b.qy) ut[i] -= (g.speed + g.curvature * u[i]) * 0.5 * (a.qy[0][i] + b.qy[0][i]);
      }
    },
  };
}

function parabolicFlux({ speed, curvature }: Parabola): SmoothFlux {
  return {
    value([u], [f], from, to): void {
      for (let i = from; i < to; i++) f[i] = u[i] * (speed + 0.5 * curvature * u[i]);
    },
    addJacobian([u], [a], factor, [sum], from, to): void {
      for (let i = from; i < to; i++) sum[i] += factor * (speed + curvature * u[i]) * a[i];
    },
    addHessian(_q, [a], [b], factor, [sum], from, to): void {
      if (curvature !== 0) for (let i = from; i < to; i++) sum[i] += factor * curvature * a[i] * b[i];
    },
  };
}
