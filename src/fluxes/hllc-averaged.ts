import type { Line } from '../grids/line.ts';
import type { Flux } from './flux.ts';
import { hllcFlux, threeWaves } from './hllc.ts';

/** HLLC with the outer speeds of the Zephyr report (Wang 2005, section 2). */
export const hllcAveraged: Flux = hllcFlux('hllc-averaged', averagedPass);

/**
 *     s_L = min(u_L - c_L, ū - c̄),      s_R = max(u_R + c_R, ū + c̄),
 *
 * where ū and c̄² are the means of u and c² with the weights √ρ. Roe's c̄² has a further term in (u_R - u_L)².
 */
function averagedPass(gamma: number, wL: Line, wR: Line, flux: Line, from: number, to: number): void {
  const [rhoL, uL, pL] = wL;
  const [rhoR, uR, pR] = wR;
  const [fMass, fMomentum, fEnergy] = flux;
  const energyPerPressure = 1 / (gamma - 1);
  for (let i = from; i < to; i++) {
    const c2L = (gamma * pL[i]) / rhoL[i];
    const c2R = (gamma * pR[i]) / rhoR[i];
    const ratio = Math.sqrt(rhoR[i] / rhoL[i]);
    const a = 1 / (1 + ratio);
    const b = ratio * a;
    const u = a * uL[i] + b * uR[i];
    const c = Math.sqrt(a * c2L + b * c2R);
    const sL = Math.min(uL[i] - Math.sqrt(c2L), u - c);
    const sR = Math.max(uR[i] + Math.sqrt(c2R), u + c);
    threeWaves(
      energyPerPressure,
      rhoL[i],
      uL[i],
      pL[i],
      sL,
      rhoR[i],
      uR[i],
      pR[i],
      sR,
      fMass,
      fMomentum,
      fEnergy,
      i,
    );
  }
}
