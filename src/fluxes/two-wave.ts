import type { Equation } from '../equations/equation.ts';
import { type Line, newLine } from '../grids/line.ts';
import { type Flux, type FluxPass, newSide, type Side } from './flux.ts';

/** The states on the two sides of the faces, and their eigenvalues: or `speedsBetween`, if the law has them. */
interface Faces {
  readonly wL: Line;
  readonly wR: Line;
  readonly lambdaL: Line;
  readonly lambdaR: Line;
}

/** Writes bounds `[sL, sR]` on the speeds of the waves that leave each face. */
type WaveSpeeds = (faces: Faces, speeds: Line, from: number, to: number) => void;

/**
 * The flux of a Riemann fan with one state between two waves (Harten, Lax and van Leer 1983):
 *
 *     F = (s⁺ f_L - s⁻ f_R + s⁺ s⁻ (q_R - q_L)) / (s⁺ - s⁻),      s⁺ = max(s_R, 0),  s⁻ = min(s_L, 0).
 *
 * Where both vanish it is the mean of f_L and f_R. The Rusanov, HLL and central-upwind fluxes differ only in their wave speeds.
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
    const faces = { wL: left.q, wR: right.q, lambdaL: left.lambda, lambdaR: right.lambda };

    return (wL, wR, flux, from, to) => {
      left.evaluate(wL, from, to);
      right.evaluate(wR, from, to);
      equation.speedsBetween?.(wL, wR, left.lambda, right.lambda, from, to);
      faces.wL = wL;
      faces.wR = wR;
      estimate(faces, speeds, from, to);
      for (let k = 0; k < flux.length; k++) fan(left, right, speeds, k, flux[k], from, to);
    };
  };
  return { name, prepare };
}

/** The flux F of variable k. */
export function fan(
  left: Pick<Side, 'q' | 'f'>,
  right: Pick<Side, 'q' | 'f'>,
  [slow, fast]: Line,
  k: number,
  F: Float64Array,
  from: number,
  to: number,
): void {
  const fL = left.f[k];
  const fR = right.f[k];
  const qL = left.q[k];
  const qR = right.q[k];
  for (let i = from; i < to; i++) {
    const sL = slow[i];
    const sR = fast[i];
    if (sL >= 0) F[i] = sR === 0 ? 0.5 * (fL[i] + fR[i]) : fL[i];
    else if (sR <= 0) F[i] = fR[i];
    else F[i] = (sR * fL[i] - sL * fR[i] + sR * sL * (qR[i] - qL[i])) / (sR - sL);
  }
}
