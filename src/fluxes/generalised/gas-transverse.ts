// What the derivatives along a face add to the time derivative on it, in the acoustic approximation.
import type { Line } from '../../grids/line.ts';

/** A wave slower than this Mach number stands still: round-off must not choose its side. */
const STANDING = 1e-12;

/** The share of a wave that comes from the left. */
function fromLeft(speed: number, c: number): number {
  return speed > STANDING * c ? 1 : speed < -STANDING * c ? 0 : 0.5;
}

/** qt -= P⁺ g'(q) qyL + P⁻ g'(q) qyR, where P⁺ and P⁻ project on the waves of f'(q) that run right and left. */
export function addTransverseRate(
  gamma: number,
  q: Line,
  qyL: Line,
  qyR: Line,
  qt: Line,
  from: number,
  to: number,
): void {
  const [mass, m, n, E] = q;
  const [massL, mL, nL, EL] = qyL;
  const [massR, mR, nR, ER] = qyR;
  const [massT, mT, nT, ET] = qt;
  for (let i = from; i < to; i++) {
    const rho = mass[i];
    if (rho === 0) continue;
    const volume = 1 / rho;
    const u = m[i] * volume;
    const v = n[i] * volume;
    const kinetic = 0.5 * (u * u + v * v);
    const c2 = gamma * (gamma - 1) * (E[i] * volume - kinetic);
    const c = Math.sqrt(c2);

    // ρ u_y, ρ v_y and p_y on each side.
    const uL = mL[i] - u * massL[i];
    const uR = mR[i] - u * massR[i];
    const vL = nL[i] - v * massL[i];
    const vR = nR[i] - v * massR[i];
    const pL = (gamma - 1) * (EL[i] - u * mL[i] - v * nL[i] + kinetic * massL[i]);
    const pR = (gamma - 1) * (ER[i] - u * mR[i] - v * nR[i] + kinetic * massR[i]);

    // The rates of p ∓ ρ c u, of c² ρ - p and of ρ v, each from its upwind side.
    const a = fromLeft(u - c, c);
    const b = fromLeft(u, c);
    const d = fromLeft(u + c, c);
    const slow = -a * (v * (pL - c * uL) + c2 * vL) - (1 - a) * (v * (pR - c * uR) + c2 * vR);
    const fast = -d * (v * (pL + c * uL) + c2 * vL) - (1 - d) * (v * (pR + c * uR) + c2 * vR);
    const entropy = -v * (b * (c2 * massL[i] - pL) + (1 - b) * (c2 * massR[i] - pR));
    const shear = -b * (v * vL + pL) - (1 - b) * (v * vR + pR);

    const pT = 0.5 * (fast + slow);
    const push = (0.5 * (fast - slow)) / c;
    const rhoT = (entropy + pT) / c2;
    massT[i] += rhoT;
    mT[i] += u * rhoT + push;
    nT[i] += v * rhoT + shear;
    ET[i] += pT / (gamma - 1) + kinetic * rhoT + u * push + v * shear;
  }
}
