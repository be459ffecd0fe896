import { type Line, newLine } from '../grids/line.ts';
import type { Flux } from './flux.ts';
import { hll } from './hll.ts';

/** Writes the speeds `[sL, sR]` of the two outer waves at each face of an ideal gas. */
export type OuterSpeeds = (gamma: number, wL: Line, wR: Line, speeds: Line, from: number, to: number) => void;

/**
 * HLL with the contact restored (Toro, Spruce and Speares 1994).
 * The other equations have no middle wave in one dimension, so for them HLLC is HLL.
 */
export function hllcFlux(name: string, outerSpeeds: OuterSpeeds): Flux {
  return {
    name,
    prepare(equation, length) {
      if (equation.name !== 'euler') return hll.prepare(equation, length);
      const speeds = newLine(2, length);
      return (wL, wR, flux, from, to) => {
        outerSpeeds(equation.gamma, wL, wR, speeds, from, to);
        threeWaves(equation.gamma, wL, wR, speeds, flux, from, to);
      };
    },
  };
}

export const hllc: Flux = hllcFlux('hllc', davisSpeeds);

/** The extreme eigenvalues of the two sides (Davis 1988). */
function davisSpeeds(gamma: number, wL: Line, wR: Line, [sL, sR]: Line, from: number, to: number): void {
  const [rhoL, uL, pL] = wL;
  const [rhoR, uR, pR] = wR;
  for (let i = from; i < to; i++) {
    const cL = Math.sqrt((gamma * pL[i]) / rhoL[i]);
    const cR = Math.sqrt((gamma * pR[i]) / rhoR[i]);
    sL[i] = Math.min(uL[i] - cL, uR[i] - cR);
    sR[i] = Math.max(uL[i] + cL, uR[i] + cR);
  }
}

/** Toro (2009), equations 10.37 to 10.39. */
function threeWaves(
  gamma: number,
  wL: Line,
  wR: Line,
  speeds: Line,
  flux: Line,
  from: number,
  to: number,
): void {
  const [densityL, velocityL, pressureL] = wL;
  const [densityR, velocityR, pressureR] = wR;
  const [slow, fast] = speeds;
  const [fMass, fMomentum, fEnergy] = flux;
  const energyPerPressure = 1 / (gamma - 1);

  for (let i = from; i < to; i++) {
    const rhoL = densityL[i];
    const rhoR = densityR[i];
    const uL = velocityL[i];
    const uR = velocityR[i];
    const pL = pressureL[i];
    const pR = pressureR[i];
    const sL = slow[i];
    const sR = fast[i];
    const mL = rhoL * (sL - uL);
    const mR = rhoR * (sR - uR);
    const sStar = (pR - pL + mL * uL - mR * uR) / (mL - mR);

    // The side of the contact on which the face lies.
    const onLeft = sStar >= 0;
    const rho = onLeft ? rhoL : rhoR;
    const u = onLeft ? uL : uR;
    const p = onLeft ? pL : pR;
    const s = onLeft ? sL : sR;
    const E = energyPerPressure * p + 0.5 * rho * u * u;

    if (sL >= 0 || sR <= 0) {
      fMass[i] = rho * u;
      fMomentum[i] = rho * u * u + p;
      fEnergy[i] = u * (E + p);
    } else {
      const m = rho * (s - u);
      const pStar = p + m * (sStar - u);
      const compression = 1 / (s - sStar);
      const rhoStar = m * compression;
      const EStar = (E * (s - u) + pStar * sStar - p * u) * compression;
      fMass[i] = rhoStar * sStar;
      fMomentum[i] = rhoStar * sStar * sStar + pStar;
      fEnergy[i] = sStar * (EStar + pStar);
    }
  }
}
