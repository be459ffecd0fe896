// The baseline: Crank-Nicolson on the original system, with one coupled matrix for each of Newton's iterations.
import { type Form, MASS } from '../../galerkin/space.ts';
import { copyLine, type Line, newLine, viewsOf } from '../../grids/line.ts';
import { crankNicolson, type Iteration, type Linearisable } from '../../time/crank-nicolson.ts';
import { Breakdown } from '../../time/march.ts';
import {
  addProduct,
  type Balance,
  fastestWave,
  ofJacobian,
  type SplineScheme,
  type Splines,
} from './balance.ts';

/** From the coefficients `initial`. */
export function galerkinCrankNicolson(
  balance: Balance,
  splines: Splines,
  initial: Line,
  iteration: Iteration,
): SplineScheme {
  const system = weakForm(balance, splines);
  const state = new Float64Array(system.size);
  const U = viewsOf(state, splines.size);
  copyLine(initial, U, 0, splines.size);
  const fastest = fastestWave(balance.law, splines);
  let factorisations = 0;
  const step = crankNicolson(
    {
      ...system,
      solve(y, t, weight, b): void {
        if (!Number.isFinite(fastest(U)))
          throw new Breakdown(`the solution blew up or lost positivity by t = ${t.toPrecision(3)}`);
        factorisations++;
        system.solve(y, t, weight, b);
      },
    },
    iteration,
  );
  return {
    U,
    step: (t, dt) => step(state, t, dt),
    unitStep: () => splines.h / fastest(U),
    factorisations: () => factorisations,
  };
}

/** ∫ U_t φ = ∫ (F(U) - D(U) U_x) φ_x + ∫ G φ. */
function weakForm(balance: Balance, splines: Splines): Linearisable {
  const { law, diffusion } = balance;
  const { size } = law;
  const { points, size: length } = splines;
  const source = balance.source?.(splines);
  const [q, w, slope, flux, g] = Array.from({ length: 5 }, () => newLine(size, points));
  const [A, D, derivative] = Array.from({ length: 3 }, () => newLine(size * size, points));
  const jacobian = ofJacobian(law, points, (lambda) => lambda);
  const differentiate = differences(size, points);
  const interleaved = new Float64Array(size * length);

  function evaluate(y: Float64Array): void {
    const U = viewsOf(y, length);
    splines.evaluateAll(U, q);
    if (diffusion) splines.evaluateAll(U, slope, 1);
    law.toPrimitive(q, w, 0, points);
  }

  function subtractViscousFlux(state: Line, from: Line): void {
    if (!diffusion) return;
    diffusion(state, D);
    addProduct(D, slope, from, -1);
  }

  const blocks = (matrix: Line, test: 0 | 1, trial: 0 | 1, factor: number): Form[] =>
    matrix.map((entries, n) => {
      for (let p = 0; p < points; p++) entries[p] *= factor;
      return { test, trial, weight: entries, block: [Math.floor(n / size), n % size] };
    });

  /** Of M - weight ∂N/∂U. */
  function forms(t: number, weight: number): Form[] {
    const all = q.map((_, k): Form => ({ ...MASS, block: [k, k] }));
    jacobian(w, A);
    if (diffusion) {
      differentiate(subtractViscousFlux, q, A);
      diffusion(q, D);
      all.push(...blocks(D, 1, 1, weight));
    }
    if (source) {
      for (const entries of derivative) entries.fill(0);
      differentiate((state, out) => source(state, t, out), q, derivative);
      all.push(...blocks(derivative, 0, 0, -weight));
    }
    return [...all, ...blocks(A, 1, 0, -weight)];
  }

  return {
    size: size * length,
    mass(y, product): void {
      splines.evaluateAll(viewsOf(y, length), q);
      for (const [k, row] of viewsOf(product.fill(0), length).entries()) splines.addLoad(q[k], row);
    },
    load(y, t, load): void {
      evaluate(y);
      law.flux(w, flux, 0, points);
      subtractViscousFlux(q, flux);
      source?.(q, t, g);
      for (const [k, row] of viewsOf(load.fill(0), length).entries()) {
        splines.addLoad(flux[k], row, 1);
        if (source) splines.addLoad(g[k], row);
      }
    },
    solve(y, t, weight, b): void {
      evaluate(y);
      for (let k = 0; k < size; k++)
        for (let i = 0; i < length; i++) interleaved[i * size + k] = b[k * length + i];
      splines.matrix(forms(t, weight), size).factor()(interleaved);
      for (let k = 0; k < size; k++)
        for (let i = 0; i < length; i++) b[k * length + i] = interleaved[i * size + k];
    },
  };
}

/** Adds ∂f/∂q to a matrix, by forward differences. f is pointwise, and is handed zeros to write over or add to. */
function differences(size: number, points: number) {
  const [moved, base, value] = Array.from({ length: 3 }, () => newLine(size, points));
  return (f: (q: Line, out: Line) => void, q: Line, matrix: Line): void => {
    for (const values of base) values.fill(0);
    f(q, base);
    for (let j = 0; j < size; j++) {
      copyLine(q, moved, 0, points);
      for (let n = 0; n < points; n++) moved[j][n] += 1e-8 * (1 + Math.abs(q[j][n]));
      for (const values of value) values.fill(0);
      f(moved, value);
      for (let i = 0; i < size; i++) {
        for (let n = 0; n < points; n++)
          matrix[i * size + j][n] += (value[i][n] - base[i][n]) / (moved[j][n] - q[j][n]);
      }
    }
  };
}
