// The generalised Riemann problem of an ideal gas, after Ben-Artzi, Li and Warnecke (2006). Equation numbers are those
// of Li (2024), whose (3-14), (3-15) and (3-22) are corrected here.
import type { Line } from '../../grids/line.ts';
import type { FaceLaw } from './face-law.ts';
import { gasFlux } from './gas-flux.ts';
import { addTransverseRate } from './gas-transverse.ts';
import { GasWave } from './gas-wave.ts';
import { solveStarState } from './star-state.ts';

/** q = (ρ, ρu, E), or (ρ, ρu, ρv, E) in the plane. */
export function gasFaces(gamma: number, dimensions: 1 | 2 = 1): FaceLaw {
  const face = new GasFace(gamma);
  return {
    size: 2 + dimensions,
    f: gasFlux(gamma, dimensions, 0),
    g: gasFlux(gamma, dimensions, dimensions - 1),
    solve(left, right, q, qt, from, to): void {
      for (let i = from; i < to; i++) {
        face.left.load(left, i);
        face.right.load(right, i);
        face.resolve();
        face.store(q, qt, i);
      }
      if (left.qy && right.qy) addTransverseRate(gamma, q, left.qy, right.qy, qt, from, to);
    },
  };
}

/** The primitive state on x = 0 and its time derivative. */
class GasFace {
  readonly left: GasWave;
  readonly right: GasWave;
  private rho = NaN;
  private u = NaN;
  private v = NaN;
  private p = NaN;
  private rhoT = NaN;
  private uT = NaN;
  private vT = NaN;
  private pT = NaN;

  constructor(gamma: number) {
    this.left = new GasWave(gamma, -1);
    this.right = new GasWave(gamma, 1);
  }

  resolve(): void {
    const { left, right } = this;
    solveStarState(left, right);
    const wave = left.uStar >= 0 ? left : right;
    if (Number.isNaN(wave.uStar)) this.fill(NaN);
    else if (wave.sign * wave.head <= 0) this.aheadOf(wave);
    else if (wave.sign * wave.tail < 0) this.withinFan(wave);
    else if (wave.pStar === 0) this.fill(0);
    else this.behind(wave);
    // The velocity along the face is carried with the mass, and its slope is compressed with it.
    this.v = wave.v;
    this.vT = (-this.u * this.rho * wave.vX) / wave.rho;
  }

  store(q: Line, qt: Line, i: number): void {
    const { rho, u, v, rhoT, uT, vT } = this;
    const energy = q.length - 1;
    const kinetic = 0.5 * (u * u + v * v);
    const energyPerPressure = 1 / (this.left.gamma - 1);
    q[0][i] = rho;
    qt[0][i] = rhoT;
    q[1][i] = rho * u;
    qt[1][i] = rhoT * u + rho * uT;
    if (energy === 3) {
      q[2][i] = rho * v;
      qt[2][i] = rhoT * v + rho * vT;
    }
    q[energy][i] = energyPerPressure * this.p + rho * kinetic;
    qt[energy][i] = energyPerPressure * this.pT + rhoT * kinetic + rho * (u * uT + v * vT);
  }

  private fill(value: number): void {
    this.rho = this.u = this.p = this.rhoT = this.uT = this.pT = value;
  }

  private aheadOf({ gamma, rho, u, p, rhoX, uX, pX }: GasWave): void {
    this.rho = rho;
    this.u = u;
    this.p = p;
    this.rhoT = -u * rhoX - rho * uX;
    this.uT = -u * uX - pX / rho;
    this.pT = -u * pX - gamma * p * uX;
  }

  private takeStarState(wave: GasWave): void {
    this.rho = wave.rhoStar;
    this.u = wave.uStar;
    this.p = wave.pStar;
  }

  /** Between a wave and the contact, across which Du/Dt and Dp/Dt are continuous: (3-12) and (3-13). */
  private behind(wave: GasWave): void {
    const { left, right } = this;
    left.relate();
    right.relate();
    const inverse = 1 / (left.a * right.b - right.a * left.b);
    const Du = (left.d * right.b - right.d * left.b) * inverse;
    const Dp = (left.a * right.d - right.a * left.d) * inverse;
    this.takeStarState(wave);
    const { rho, u, p } = this;
    this.uT = Du + (u * Dp) / (wave.gamma * p);
    this.pT = Dp + rho * u * Du;
    if (!wave.shock) {
      this.densityRateInFan(wave);
      return;
    }
    // (3-15) to (3-17). J1, J2 and J3 are the derivatives of ρ* in p*, p and ρ.
    const { gamma, mu2, head: sigma } = wave;
    const common = (wave.rho * (1 - mu2 * mu2)) / (wave.p + mu2 * p) ** 2;
    const J1 = common * wave.p;
    const J2 = -common * p;
    const J3 = rho / wave.rho;
    const h =
      (sigma - wave.u) * (J2 * wave.pX + J3 * wave.rhoX) - (gamma * wave.p * J2 + wave.rho * J3) * wave.uX;
    this.rhoT = (((sigma * rho) / (gamma * p) - u * J1) * Dp - u * h) / (sigma - u) + u * rho * J1 * Du;
  }

  /**
   * On the sonic characteristic. It bends: u ± c is O(t) on the face while the gradient in the fan is O(1/t), so their
   * product `bend` survives, which (3-22) takes for 0.
   */
  private withinFan(wave: GasWave): void {
    wave.cutAtSonicPoint();
    wave.relate();
    this.takeStarState(wave);
    const { gamma, d } = wave;
    const heat = (wave.heatSlope() * this.p) / wave.p;
    const bend = -0.5 * heat - ((3 - gamma) / (2 * (gamma + 1))) * (2 * d - heat);
    this.uT = d + 0.5 * bend;
    this.pT = this.rho * this.u * (d - 0.5 * bend);
    this.densityRateInFan(wave);
  }

  /** (3-14), from dp = c² dρ + (γ - 1) ρ T ds. */
  private densityRateInFan(wave: GasWave): void {
    const heat = (wave.heatSlope() * this.p) / wave.p;
    this.rhoT = (this.pT + (wave.gamma - 1) * this.rho * this.u * heat) / (wave.cStar * wave.cStar);
  }
}
