// The flux of an ideal gas along one axis, with its first and second derivatives in the conserved variables.
// u and m are the velocity and momentum along that axis; v and n are across it, and 0 in one dimension.
import type { SmoothFlux } from './face-law.ts';

export function gasFlux(gamma: number, dimensions: number, axis: number): SmoothFlux {
  const plane = dimensions === 2;
  const along = 1 + axis;
  const across = 2 - axis;
  const energy = 1 + dimensions;
  return {
    value(q, f, from, to): void {
      const [rho, m, n, E] = [q[0], q[along], q[across], q[energy]];
      const [fRho, fm, fn, fE] = [f[0], f[along], f[across], f[energy]];
      for (let i = from; i < to; i++) {
        const volume = volumeOf(rho[i]);
        const u = m[i] * volume;
        const shear = plane ? n[i] : 0;
        const p = (gamma - 1) * (E[i] - 0.5 * (m[i] * u + shear * shear * volume));
        fRho[i] = m[i];
        fm[i] = m[i] * u + p;
        if (plane) fn[i] = shear * u;
        fE[i] = u * (E[i] + p);
      }
    },

    addJacobian(q, a, factor, sum, from, to): void {
      const [rho, m, n, E] = [q[0], q[along], q[across], q[energy]];
      const [rhoA, mA, nA, EA] = [a[0], a[along], a[across], a[energy]];
      const [sumRho, sumM, sumN, sumE] = [sum[0], sum[along], sum[across], sum[energy]];
      for (let i = from; i < to; i++) {
        const volume = volumeOf(rho[i]);
        const u = m[i] * volume;
        const v = plane ? n[i] * volume : 0;
        const kinetic = 0.5 * (u * u + v * v);
        const H = gamma * E[i] * volume - (gamma - 1) * kinetic;
        const rhoUA = mA[i] - u * rhoA[i];
        const pA = (gamma - 1) * (EA[i] - u * mA[i] - v * nA[i] + kinetic * rhoA[i]);
        sumRho[i] += factor * mA[i];
        sumM[i] += factor * (u * (mA[i] + rhoUA) + pA);
        if (plane) sumN[i] += factor * (u * nA[i] + v * rhoUA);
        sumE[i] += factor * (H * rhoUA + u * (EA[i] + pA));
      }
    },

    addHessian(q, a, b, factor, sum, from, to): void {
      const [rho, m, n, E] = [q[0], q[along], q[across], q[energy]];
      const [rhoA, mA, nA, EA] = [a[0], a[along], a[across], a[energy]];
      const [rhoB, mB, nB, EB] = [b[0], b[along], b[across], b[energy]];
      const [sumM, sumN, sumE] = [sum[along], sum[across], sum[energy]];
      for (let i = from; i < to; i++) {
        const volume = volumeOf(rho[i]);
        const u = m[i] * volume;
        const v = plane ? n[i] * volume : 0;
        const kinetic = 0.5 * (u * u + v * v);
        const H = gamma * E[i] * volume - (gamma - 1) * kinetic;
        const uA = (mA[i] - u * rhoA[i]) * volume;
        const uB = (mB[i] - u * rhoB[i]) * volume;
        const vA = plane ? (nA[i] - v * rhoA[i]) * volume : 0;
        const vB = plane ? (nB[i] - v * rhoB[i]) * volume : 0;
        const pA = (gamma - 1) * (EA[i] - u * mA[i] - v * nA[i] + kinetic * rhoA[i]);
        const pB = (gamma - 1) * (EB[i] - u * mB[i] - v * nB[i] + kinetic * rhoB[i]);
        const pAB = -(gamma - 1) * rho[i] * (uA * uB + vA * vB);
        sumM[i] += factor * (2 * rho[i] * uA * uB + pAB);
        if (plane) sumN[i] += factor * rho[i] * (uA * vB + uB * vA);
        sumE[i] += factor * (uA * (EB[i] + pB - H * rhoB[i]) + uB * (EA[i] + pA - H * rhoA[i]) + u * pAB);
      }
    },
  };
}

/** 1/ρ. A vacuum, which two fans may leave on a face, is at rest. */
function volumeOf(density: number): number {
  return density === 0 ? 0 : 1 / density;
}
