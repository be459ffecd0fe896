// The exact Riemann problem of an ideal gas: the pressure and the velocity between its two acoustic waves.
import { type GasWave, WEAK } from './gas-wave.ts';

/** Far more than any pair of states needs; it bounds the work on ones that are not finite. */
const MOST_STEPS = 60;

/**
 * Solves jumpL(p*) + jumpR(p*) + uR - uL = 0 and settles both waves. The sum rises and is concave, so Newton's method
 * climbs to the root from any pressure below it, such as the acoustic one; a weak jump needs no step at all.
 */
export function solveStarState(left: GasWave, right: GasWave): void {
  const opening = right.u - left.u;
  const softL = 1 / (left.rho * left.c);
  const softR = 1 / (right.rho * right.c);
  const rise = right.p - left.p;
  const stiffness = 1 / (softL + softR);
  const stepL = (softR * rise - opening) * stiffness;
  const stepR = (-softL * rise - opening) * stiffness;
  left.pStar = right.pStar = 0.5 * (left.p + stepL + (right.p + stepR));
  left.jump = softL * stepL;
  right.jump = softR * stepR;

  if (Math.abs(stepL) > WEAK * left.p || Math.abs(stepR) > WEAK * right.p) {
    if (left.pStar < 0.5 * Math.min(left.p, right.p)) startFromTwoFans(left, right);
    if (left.pStar === 0) {
      openVacuum(left);
      openVacuum(right);
      return;
    }
    climb(left, right);
  }
  left.uStar = right.uStar = 0.5 * (left.u + right.u + (right.jump - left.jump));
  left.settle();
  right.settle();
}

function climb(left: GasWave, right: GasWave): void {
  for (let count = 0; count < MOST_STEPS; count++) {
    left.followCurve();
    right.followCurve();
    const step = -(left.jump + right.jump + (right.u - left.u)) / (left.jumpSlope + right.jumpSlope);
    left.pStar = right.pStar = left.pStar + step;
    left.jump += left.jumpSlope * step;
    right.jump += right.jumpSlope * step;
    if (!(Math.abs(step) > WEAK * left.pStar)) return;
  }
}

/** The acoustic pressure may be negative. That of two fans is exact if it is below both sides' (Toro 2009, (4.46)). */
function startFromTwoFans(left: GasWave, right: GasWave): void {
  const { gamma, exponent } = left;
  const room = Math.max(0, left.c + right.c - 0.5 * (gamma - 1) * (right.u - left.u));
  const twoFans = (room / (left.c / left.p ** exponent + right.c / right.p ** exponent)) ** (1 / exponent);
  left.pStar = right.pStar = Math.min(twoFans, left.p, right.p);
}

function openVacuum(wave: GasWave): void {
  wave.shock = false;
  wave.rhoStar = wave.cStar = 0;
  wave.head = wave.u + wave.sign * wave.c;
  wave.tail = wave.uStar = wave.u - (2 * wave.sign * wave.c) / (wave.gamma - 1);
}
