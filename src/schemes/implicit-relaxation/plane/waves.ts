// The linear wave system u_t + div v = 0, v_t + speed² grad u = 0, on the modes of a `Torus`.
import type { Torus } from '../../../galerkin/torus.ts';

/** u, then the two components of v. */
type Wave = readonly Float64Array[];

/** Adds factor × the projected derivative of f, whose symbol is i d. */
function addDerivative(d: Float64Array, f: Float64Array, factor: number, sum: Float64Array): void {
  const modes = d.length;
  for (let n = 0; n < modes; n++) {
    sum[n] -= factor * d[n] * f[modes + n];
    sum[modes + n] += factor * d[n] * f[n];
  }
}

/**
 * A backward Euler step, in place, by the Schur complement of section 4.1.1: a Helmholtz solve for u, with the symbol
 * `laplacian` for -Δ, and then a projection for v.
 */
export function implicitWave(
  { derivative, modes }: Torus,
  laplacian: Float64Array,
  wave: Wave,
  speed: number,
  dt: number,
): void {
  const u = wave[0];
  for (let axis = 0; axis < 2; axis++) addDerivative(derivative[axis], wave[1 + axis], -dt, u);
  for (let n = 0; n < modes; n++) {
    const inverse = 1 / (1 + (speed * dt) ** 2 * laplacian[n]);
    u[n] *= inverse;
    u[modes + n] *= inverse;
  }
  for (let axis = 0; axis < 2; axis++)
    addDerivative(derivative[axis], u, -speed * speed * dt, wave[1 + axis]);
}

/** The θ-scheme (32): forward Euler over (1 - θ) dt, and backward Euler over the rest. */
export function waveStep(torus: Torus, speed: number): (wave: Wave, dt: number, theta: number) => void {
  const { derivative, laplacian, modes } = torus;
  const old = new Float64Array(2 * modes);
  return (wave, dt, theta) => {
    const explicit = (1 - theta) * dt;
    old.set(wave[0]);
    for (let axis = 0; axis < 2; axis++) {
      addDerivative(derivative[axis], wave[1 + axis], -explicit, wave[0]);
      addDerivative(derivative[axis], old, -speed * speed * explicit, wave[1 + axis]);
    }
    implicitWave(torus, laplacian, wave, speed, theta * dt);
  };
}
