// Galerkin's method for the gas itself, for Crank-Nicolson. Its linear systems couple all variables and change with
// the state, so they go to GMRES, preconditioned on the right by the sound waves of a gas at rest.
import { gmres, norm } from '../../../numerics/gmres.ts';
import type { Linearisable } from '../../../time/crank-nicolson.ts';
import { Breakdown } from '../../../time/march.ts';
import { arrays, type Flow, variablesIn } from './flow.ts';
import { FLUXES, fluxes, type MatrixOf, VARIABLES } from './gas.ts';
import { implicitWave } from './waves.ts';

/** Of the residual of a linear solve, against the change over a step, so that a faint wave is solved as well as a strong one. */
const KRYLOV_TOLERANCE = 1e-6;

/** A difference quotient over this share of the state balances truncation against round-off. */
const NUDGE = Math.sqrt(Number.EPSILON);

/** Writes the projection of -div (F - D grad U) + G. */
function rateOf({ torus, gas, state, source }: Flow): (y: Float64Array, rate: Float64Array) => void {
  const [input, output] = arrays(2, state.length);
  const [U, rates] = [variablesIn(input), variablesIn(output)];
  const [values, F] = [arrays(VARIABLES, torus.points), arrays(FLUXES, torus.points)];
  const gradient = arrays(gas.diffusion ? FLUXES : 0, torus.points);
  const D = new Float64Array(FLUXES * FLUXES);
  const axisOf = (i: number): number => Math.floor(i / VARIABLES);

  function subtractStress(diffusion: MatrixOf): void {
    const [rho, m, n] = values;
    for (let j = 0; j < FLUXES; j++) torus.evaluate(U[j % VARIABLES], gradient[j], axisOf(j));
    for (let p = 0; p < torus.points; p++) {
      diffusion(rho[p], m[p] / rho[p], n[p] / rho[p], D);
      for (let i = 0; i < FLUXES; i++)
        for (let j = 0; j < FLUXES; j++) F[i][p] -= D[i * FLUXES + j] * gradient[j][p];
    }
  }

  return (y, rate) => {
    input.set(y);
    for (let k = 0; k < VARIABLES; k++) torus.evaluate(U[k], values[k]);
    fluxes(gas, values, F);
    if (gas.diffusion) subtractStress(gas.diffusion);
    if (source) output.set(source);
    else output.fill(0);
    for (let i = 0; i < FLUXES; i++) torus.addProjection(F[i], rates[i % VARIABLES], -1, axisOf(i));
    rate.set(output);
  };
}

/** The mass matrix is already divided out. Products with the Jacobian are difference quotients of the rate. */
export function unrelaxedSystem(flow: Flow): Linearisable {
  const { torus, gas } = flow;
  const size = flow.state.length;
  const rate = rateOf(flow);
  const krylov = gmres(size);
  const [base, direction, nudged] = arrays(3, size);
  const wave = variablesIn(direction);
  // The square of the projected gradient, as in the Jacobian: the stiffness matrix differs from it on short waves.
  const laplacian = torus.derivative[0].map((d, n) => d ** 2 + torus.derivative[1][n] ** 2);

  function precondition(x: Float64Array, weight: number): void {
    direction.set(x);
    implicitWave(torus, laplacian, wave, gas.sound, weight);
  }

  return {
    size,
    mass: (y, product) => product.set(y),
    load(y, _t, load): void {
      rate(y, load);
      base.set(load);
    },
    // Newton's method has just asked for the load at y, which is thus in `base`.
    solve(y, _t, weight, b): void {
      const scale = norm(y);
      const operator = (x: Float64Array, product: Float64Array): void => {
        precondition(x, weight);
        const step = (NUDGE * scale) / norm(direction);
        for (let i = 0; i < size; i++) nudged[i] = y[i] + step * direction[i];
        rate(nudged, product);
        for (let i = 0; i < size; i++) product[i] = direction[i] - (weight * (product[i] - base[i])) / step;
      };
      const tolerance = KRYLOV_TOLERANCE * 2 * weight * norm(base) + 10 * Number.EPSILON * scale;
      if (!krylov(operator, b, tolerance)) throw new Breakdown('GMRES did not converge; take a shorter step');
      precondition(b, weight);
      b.set(direction);
    },
  };
}
