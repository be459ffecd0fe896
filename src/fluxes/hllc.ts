import type { Equation } from '../equations/equation.ts';
import { shallowWater } from '../equations/shallow-water.ts';
import { carry, picker } from '../equations/shear.ts';
import { shift } from '../equations/stiffened-gas.ts';
import type { Line } from '../grids/line.ts';
import type { Flux, FluxPass } from './flux.ts';
import { hll } from './hll.ts';

/** A `FluxPass` for an ideal gas. */
type GasPass = (gamma: number, wL: Line, wR: Line, flux: Line, from: number, to: number) => void;

/**
 * HLL with the contact restored (Toro, Spruce and Speares 1994). `pass` estimates the outer speeds and hands them to
 * `threeWaves`. The other equations have no middle wave in one dimension, so for them HLLC is HLL; in more,
 * shallow water gains the shear wave.
 */
export function hllcFlux(name: string, pass: GasPass): Flux {
  return {
    name,
    prepare(equation, length) {
      if (equation.name === 'stiffened-gas') {
        return (wL, wR, flux, from, to) => {
          pass(equation.gamma, wL, wR, flux, from, to);
          shift(flux[1], -equation.stiffness, from, to);
        };
      }
      if (equation.name === 'shallow-water')
        return withShearWave(equation, [0, 1], hll.prepare(shallowWater(equation.gravity), length));
      if (equation.name !== 'euler') return hll.prepare(equation, length);
      return withShearWave(equation, [0, 1, equation.size - 1], (wL, wR, flux, from, to) =>
        pass(equation.gamma, wL, wR, flux, from, to),
      );
    },
  };
}

/** The velocities across the line jump at the middle wave alone, so `pass` sees only the `variables` of one dimension. */
function withShearWave({ dimensions }: Equation, variables: readonly number[], pass: FluxPass): FluxPass {
  if (!dimensions) return pass;
  const [left, right, along] = [picker(variables), picker(variables), picker(variables)];
  return (wL, wR, flux, from, to) => {
    pass(left(wL), right(wR), along(flux), from, to);
    carry(dimensions, wL, wR, flux, from, to);
  };
}

/** The outer speeds are the extreme eigenvalues of the two sides (Davis 1988). */
export const hllc: Flux = hllcFlux('hllc', (gamma, wL, wR, [fMass, fMomentum, fEnergy], from, to) => {
  const [densityL, velocityL, pressureL] = wL;
  const [densityR, velocityR, pressureR] = wR;
  const energyPerPressure = 1 / (gamma - 1);
  for (let i = from; i < to; i++) {
    const rhoL = densityL[i];
    const rhoR = densityR[i];
    const uL = velocityL[i];
    const uR = velocityR[i];
    const pL = pressureL[i];
    const pR = pressureR[i];
    const cL = Math.sqrt((gamma * pL) / rhoL);
    const cR = Math.sqrt((gamma * pR) / rhoR);
    const sL = Math.min(uL - cL, uR - cR);
    const sR = Math.max(uL + cL, uR + cR);
    threeWaves(energyPerPressure, rhoL, uL, pL, sL, rhoR, uR, pR, sR, fMass, fMomentum, fEnergy, i);
  }
});

/**
 * Writes the flux through face i, between outer waves of speeds sL and sR (Toro 2009, equations 10.37 to 10.39).
 * It takes plain numbers and is short, so that V8 inlines it into each pass.
 */
export function threeWaves(
  energyPerPressure: number,
  rhoL: number,
  uL: number,
  pL: number,
  sL: number,
  rhoR: number,
  uR: number,
  pR: number,
  sR: number,
  fMass: Float64Array,
  fMomentum: Float64Array,
  fEnergy: Float64Array,
  i: number,
): void {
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
