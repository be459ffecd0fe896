// One acoustic wave of the generalised Riemann problem of an ideal gas (Ben-Artzi, Li and Warnecke 2006).
// Numbers pass through fields: V8 boxes those that go to or from a call that it does not inline.
import type { FaceSide } from './face-law.ts';

/** Below this relative jump in pressure, terms of second order are lost in round-off. */
export const WEAK = 1e-8;

export class GasWave {
  /** -1 for the wave that faces left, +1 for that which faces right. */
  readonly sign: number;
  readonly gamma: number;
  /** μ² = (γ - 1)/(γ + 1). */
  readonly mu2: number;
  /** Along an isentrope c varies as p to this power, (γ - 1)/2γ. */
  readonly exponent: number;

  // The gas ahead of the wave, and its slopes.
  rho = NaN;
  u = NaN;
  v = NaN;
  p = NaN;
  c = NaN;
  rhoX = NaN;
  uX = NaN;
  vX = NaN;
  pX = NaN;

  // The gas behind it.
  pStar = NaN;
  uStar = NaN;
  rhoStar = NaN;
  cStar = NaN;
  /** sign (u* - u) as a function of p*, and its derivative (Toro 2009, section 4.2). */
  jump = NaN;
  jumpSlope = NaN;
  shock = false;
  /** The speeds of the wave's two edges, which are one for a shock. */
  head = NaN;
  tail = NaN;

  /** a Du/Dt + b Dp/Dt = d behind the wave. */
  a = NaN;
  b = NaN;
  d = NaN;

  constructor(gamma: number, sign: number) {
    this.sign = sign;
    this.gamma = gamma;
    this.mu2 = (gamma - 1) / (gamma + 1);
    this.exponent = (gamma - 1) / (2 * gamma);
  }

  load({ q, qx }: FaceSide, i: number): void {
    const energy = q.length - 1;
    const plane = energy === 3;
    const rho = q[0][i];
    const volume = 1 / rho;
    const u = q[1][i] * volume;
    const v = plane ? q[2][i] * volume : 0;
    const kinetic = 0.5 * (u * u + v * v);
    const p = (this.gamma - 1) * (q[energy][i] - rho * kinetic);
    const rhoX = qx[0][i];
    const mX = qx[1][i];
    const nX = plane ? qx[2][i] : 0;
    this.rho = rho;
    this.u = u;
    this.v = v;
    this.p = p;
    // NaN unless p and ρ are positive. A literal NaN in the branch would box every result.
    this.c = Math.sqrt(p > 0 ? this.gamma * p * volume : -1);
    this.rhoX = rhoX;
    this.uX = (mX - u * rhoX) * volume;
    this.vX = (nX - v * rhoX) * volume;
    this.pX = (this.gamma - 1) * (qx[energy][i] - u * mX - v * nX + kinetic * rhoX);
  }

  /** Sets `jump` and `jumpSlope` at `pStar`. */
  followCurve(): void {
    const { rho, p, c, pStar, mu2, exponent } = this;
    if (pStar > p) {
      const inverse = 1 / (pStar + mu2 * p);
      const H = Math.sqrt(((1 - mu2) * inverse) / rho);
      this.jump = (pStar - p) * H;
      this.jumpSlope = H * (1 - 0.5 * (pStar - p) * inverse);
      return;
    }
    // c*/c - 1 = (1 + x)^exponent - 1. Near 0 the binomial series is exact to round-off, and far cheaper.
    const x = (pStar - p) / p;
    let change = 0;
    if (x > -2e-3) for (let k = 5; k >= 0; k--) change = (exponent - k) * RECIPROCALS[k] * x * (1 + change);
    else change = Math.exp(exponent * Math.log(pStar / p)) - 1;
    this.jump = (2 * c * change) / (this.gamma - 1);
    this.jumpSlope = (c * (1 + change)) / (this.gamma * pStar);
  }

  /** Completes the gas behind the wave from `pStar`, `uStar` and `jump`. A weak shock is a fan, to round-off. */
  settle(): void {
    const { sign, gamma, mu2, rho, u, p, c, pStar } = this;
    this.shock = pStar - p > WEAK * p;
    if (this.shock) {
      this.rhoStar = (rho * (pStar + mu2 * p)) / (p + mu2 * pStar);
      this.cStar = Math.sqrt((gamma * pStar) / this.rhoStar);
      this.head = this.tail = u + sign * Math.sqrt((pStar + mu2 * p) / ((1 - mu2) * rho));
    } else {
      this.cStar = c + 0.5 * (gamma - 1) * this.jump;
      this.rhoStar = (gamma * pStar) / (this.cStar * this.cStar);
      this.head = u + sign * c;
      this.tail = this.uStar + sign * this.cStar;
    }
  }

  /** Ends the fan at its sonic point, where u + sign c = 0. */
  cutAtSonicPoint(): void {
    const { sign, gamma, mu2, c } = this;
    this.cStar = (1 - mu2) * c - sign * mu2 * this.u;
    this.uStar = -sign * this.cStar;
    this.pStar = this.p * (this.cStar / c) ** (1 / this.exponent);
    this.rhoStar = (gamma * this.pStar) / (this.cStar * this.cStar);
    this.shock = false;
  }

  /** Sets `a`, `b` and `d`. */
  relate(): void {
    if (this.shock) this.relateAcrossShock();
    else this.relateAcrossFan();
  }

  /** T s_x ahead of the wave. */
  heatSlope(): number {
    return (this.pX - this.c * this.c * this.rhoX) / ((this.gamma - 1) * this.rho);
  }

  // Li 2024, (3-8), rearranged so that the terms in the entropy vanish with the jump rather than cancel.
  private relateAcrossFan(): void {
    const { sign, mu2, c, cStar } = this;
    const ratio = this.pStar / this.p;
    // (c*/c)^(1/2μ²)
    const z = Math.sqrt((ratio * c) / cStar);
    this.a = 1;
    this.b = -sign / (this.rhoStar * cStar);
    this.d =
      z * (sign * c * this.uX - this.pX / this.rho) + (this.heatSlope() * mu2 * (ratio - z)) / (1 + 2 * mu2);
  }

  // Li 2024, (3-10) and (3-11). H1, H2 and H3 are the derivatives of `jump` in p*, p and ρ.
  private relateAcrossShock(): void {
    const { sign, gamma, mu2, rho, p, pStar } = this;
    const ahead = this.head - this.u;
    const behind = this.head - this.uStar;
    const H = sign / (rho * ahead);
    const half = (0.5 * H) / (pStar + mu2 * p);
    const H1 = half * (pStar + (1 + 2 * mu2) * p);
    const H2 = -half * ((2 + mu2) * pStar + mu2 * p);
    const H3 = (-0.5 * H * (pStar - p)) / rho;
    this.a = 1 + sign * this.rhoStar * behind * H1;
    this.b = -behind / (gamma * pStar) - sign * H1;
    this.d =
      (sign * ahead * H2 - 1 / rho) * this.pX +
      (ahead - sign * (gamma * p * H2 + rho * H3)) * this.uX +
      sign * ahead * H3 * this.rhoX;
  }
}

const RECIPROCALS = Float64Array.from({ length: 6 }, (_, k) => 1 / (k + 1));
