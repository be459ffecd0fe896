// Blends of the Lax-Friedrichs and Richtmyer fluxes: equations (22) to (26) of Wang and Liu (2026). Their
// Lax-Friedrichs flux has the largest wave speed where Toro's FORCE has h/dt.
import { type HermiteFlux, type Jets, newJets } from './flux.ts';
import { laxFriedrichs } from './upwind.ts';

/** F = F_FORCE + φ (F_R - F_FORCE), where F_FORCE = (F_LF + F_R)/2. With no limiter, φ = 0. */
function centred(
  name: string,
  limiter?: (nodes: Jets, phi: Float64Array, from: number, to: number) => void,
): HermiteFlux {
  const prepare: HermiteFlux['prepare'] = (equation, left, right, around) => {
    const { length } = left.q[0];
    const diffusive = laxFriedrichs.prepare(equation, left, right, around);
    const middle = newJets(equation, length);
    const phi = new Float64Array(length);
    return (F, from, to) => {
      diffusive(F, from, to);
      const { ratio } = around;
      for (let k = 0; k < F.length; k++) {
        const q = middle.q[k];
        const qL = left.q[k];
        const qR = right.q[k];
        const fL = left.f[k];
        const fR = right.f[k];
        for (let i = from; i < to; i++) q[i] = 0.5 * (qL[i] + qR[i] - ratio * (fR[i] - fL[i]));
      }
      middle.evaluate(from, to);
      limiter?.(around.nodes, phi, from, to);
      for (let k = 0; k < F.length; k++) {
        const flux = F[k];
        const richtmyer = middle.f[k];
        for (let i = from; i < to; i++) flux[i] += 0.5 * (1 + phi[i]) * (richtmyer[i] - flux[i]);
      }
    };
  };
  return { name, prepare };
}

/** The lesser of minbee on either side, in the last variable: the total energy of a gas. A ratio of 0/0 gives 0. */
function minbee({ q, w }: Jets, phi: Float64Array, from: number, to: number): void {
  const E = q[w.length - 1];
  for (let i = from; i < to; i++) {
    const jump = E[i] - E[i - 1];
    const r = Math.min((E[i - 1] - E[i - 2]) / jump, (E[i + 1] - E[i]) / jump);
    phi[i] = r > 0 ? Math.min(r, 1) : 0;
  }
}

export const force = centred('force');
export const flic = centred('flic', minbee);
