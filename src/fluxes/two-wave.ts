import type { Equation } from '../equations/equation.ts';
import { type Line, newLine } from '../grids/line.ts';
import { type Flux, type FluxPass, newSide } from './flux.ts';

/** The states on the two sides of the faces, and their eigenvalues. */
export interface Faces {
  readonly wL: Line;
  readonly wR: Line;
  readonly lambdaL: Line;
  readonly lambdaR: Line;
}

/** Writes bounds `[sL, sR]` on the speeds of the waves that leave each face. */
export type WaveSpeeds = (faces: Faces, speeds: Line, from: number, to: number) => void;

/**
 * The flux of a Riemann fan with one state between two waves (Harten, Lax and van Leer 1983):
 *
 *     F = (s⁺ f_L - s⁻ f_R + s⁺ s⁻ (q_R - q_L)) / (s⁺ - s⁻),      s⁺ = max(s_R, 0),  s⁻ = min(s_L, 0).
 *
 * The Rusanov, HLL and central-upwind fluxes differ only in their wave speeds.
 */
export function twoWaveFlux(
  name: string,
  waveSpeeds: (equation: Equation, length: number) => WaveSpeeds,
): Flux {
  const prepare = (equation: Equation, length: number): FluxPass => {
    const left = newSide(equation, length);
    const right = newSide(equation, length);
    const speeds = newLine(2, length);
    const estimate = waveSpeeds(equation, length);

    return (wL, wR, flux, from, to) => {
      left.evaluate(wL, from, to);
      right.evaluate(wR, from, to);
      estimate({ wL, wR, lambdaL: left.lambda, lambdaR: right.lambda }, speeds, from, to);
      const [sL, sR] = speeds;
      for (let k = 0; k < flux.length; k++) {
        const [F, fL, fR, qL, qR] = [flux[k], left.f[k], right.f[k], left.q[k], right.q[k]];
        for (let i = from; i < to; i++) {
          if (sL[i] >= 0) F[i] = fL[i];
          else if (sR[i] <= 0) F[i] = fR[i];
          else F[i] = (sR[i] * fL[i] - sL[i] * fR[i] + sR[i] * sL[i] * (qR[i] - qL[i])) / (sR[i] - sL[i]);
        }
      }
    };
  };
  return { name, prepare };
}
