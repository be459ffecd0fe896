// Fluxes from a fan of waves: equations (17) to (21) of Wang and Liu (2026).
import type { Equation } from '../../equations/equation.ts';
import { type Line, newLine } from '../../grids/line.ts';
import { fan } from '../two-wave.ts';
import type { FacePass, HermiteFlux, Jets, Surroundings } from './flux.ts';

/** Writes the speeds `[sL, sR]` of the outer waves. */
type Speeds = (equation: Equation, left: Jets, right: Jets, around: Surroundings) => FacePass;

function twoWaves(name: string, speedsOf: Speeds): HermiteFlux {
  const prepare: HermiteFlux['prepare'] = (equation, left, right, around) => {
    const speeds = newLine(2, left.q[0].length);
    const estimate = speedsOf(equation, left, right, around);
    return (F, from, to) => {
      estimate(speeds, from, to);
      for (let k = 0; k < F.length; k++) fan(left, right, speeds, k, F[k], from, to);
    };
  };
  return { name, prepare };
}

/** The extreme eigenvalues of the two sides, and of the states between them if the flux may not be convex. */
const extremeSpeeds: Speeds = (equation, left, right) => (speeds, from, to) => {
  equation.speedsBetween?.(left.w, right.w, left.lambda, right.lambda, from, to);
  const [sL, sR] = speeds;
  const last = equation.size - 1;
  for (let i = from; i < to; i++) {
    sL[i] = Math.min(left.lambda[0][i], right.lambda[0][i]);
    sR[i] = Math.max(left.lambda[last][i], right.lambda[last][i]);
  }
};

/** From the linearised star pressure (Toro 2009, equations 10.59 to 10.62). */
function pressureSpeeds(gamma: number, left: Jets, right: Jets): FacePass {
  const [[rhoL, uL, pL], [rhoR, uR, pR]] = [left.w, right.w];
  const [fastL, fastR] = [left.lambda[2], right.lambda[2]];
  const shock = (gamma + 1) / (2 * gamma);
  return ([sL, sR], from, to) => {
    for (let i = from; i < to; i++) {
      const cL = fastL[i] - uL[i];
      const cR = fastR[i] - uR[i];
      const pStar = 0.5 * (pL[i] + pR[i]) - 0.125 * (uR[i] - uL[i]) * (rhoL[i] + rhoR[i]) * (cL + cR);
      sL[i] = uL[i] - cL * Math.sqrt(1 + shock * Math.max(pStar / pL[i] - 1, 0));
      sR[i] = uR[i] + cR * Math.sqrt(1 + shock * Math.max(pStar / pR[i] - 1, 0));
    }
  };
}

export const laxFriedrichs = twoWaves('lf', (_equation, _left, _right, around) => ([sL, sR], from, to) => {
  sL.fill(-around.alpha, from, to);
  sR.fill(around.alpha, from, to);
});

export const localLaxFriedrichs = twoWaves('llf', (...faces) => {
  const extremes = extremeSpeeds(...faces);
  return (speeds, from, to) => {
    extremes(speeds, from, to);
    const [sL, sR] = speeds;
    for (let i = from; i < to; i++) {
      sR[i] = Math.max(-sL[i], sR[i]);
      sL[i] = -sR[i];
    }
  };
});

export const hll = twoWaves('hll', (equation, left, right, around) =>
  equation.name === 'euler'
    ? pressureSpeeds(equation.gamma, left, right)
    : extremeSpeeds(equation, left, right, around),
);

/** A scalar law has no middle wave, so for it HLLC is HLL. */
export const hllc: HermiteFlux = {
  name: 'hllc',
  prepare(equation, left, right, around) {
    if (equation.name !== 'euler') return hll.prepare(equation, left, right, around);
    const speeds = newLine(2, left.q[0].length);
    const estimate = pressureSpeeds(equation.gamma, left, right);
    return (F, from, to) => {
      estimate(speeds, from, to);
      threeWaves(equation.gamma, left, right, speeds, F, from, to);
    };
  },
};

/**
 * F = f + s (q* - q), on the side of the contact where the face lies. At fixed speeds Toro's star state (2009,
 * equation 10.39) is linear in (ρ, m, E, p), and that of V is the same map of their gradients:
 *
 *     q* = (s - u)/(s - s*) (ρ,  m + (s* - u) ρ,  E + (s* - u)(ρ s* + p/(s - u))).
 */
function threeWaves(
  gamma: number,
  left: Jets,
  right: Jets,
  [slow, fast]: Line,
  F: Line,
  from: number,
  to: number,
): void {
  const [rhoL, uL, pL] = left.w;
  const [rhoR, uR, pR] = right.w;
  for (let i = from; i < to; i++) {
    const mL = rhoL[i] * (slow[i] - uL[i]);
    const mR = rhoR[i] * (fast[i] - uR[i]);
    const sStar = (pR[i] - pL[i] + mL * uL[i] - mR * uR[i]) / (mL - mR);
    const onLeft = slow[i] >= 0 || (fast[i] > 0 && sStar >= 0);
    const { q, f, w } = onLeft ? left : right;
    if (slow[i] >= 0 || fast[i] <= 0) {
      for (let k = 0; k < 6; k++) F[k][i] = f[k][i];
      continue;
    }
    const s = onLeft ? slow[i] : fast[i];
    const u = w[1][i];
    const z = (s - u) / (s - sStar);
    for (let k = 0; k < 6; k += 3) {
      const rho = q[k][i];
      const m = q[k + 1][i];
      const E = q[k + 2][i];
      // True of the gradients too.
      const p = (gamma - 1) * (E - u * m + 0.5 * u * u * rho);
      F[k][i] = f[k][i] + s * (z * rho - rho);
      F[k + 1][i] = f[k + 1][i] + s * (z * (m + (sStar - u) * rho) - m);
      F[k + 2][i] = f[k + 2][i] + s * (z * (E + (sStar - u) * (rho * sStar + p / (s - u))) - E);
    }
  }
}
