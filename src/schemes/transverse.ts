// A pass of one dimension wants averages along its line, but a cell holds an average across the line too. On a nonlinear
// problem the difference caps the order at 2. So states are taken to the middle of the line, and rates back to averages,
// by the sixth-order formulas of Buchmüller and Helzel (2014), who apply them to face values and fluxes.
import type { Equation } from '../equations/equation.ts';
import { DRY } from '../equations/shallow-water.ts';
import { GHOSTS } from '../grids/boundary.ts';
import { type Line, newLine } from '../grids/line.ts';

type Lines = readonly Line[];

/**
 * The share of a correction that is kept, from the highest difference of its stencil and the stencil's variation.
 * Their ratio is O(h²) on smooth data and at least 1 at a jump. The ramp between keeps round-off from flipping a switch.
 */
function share(highest: number, variation: number): number {
  const excess = 4 * Math.abs(highest) - variation;
  return excess <= 0 ? 1 : Math.max(0, 1 - excess / variation);
}

/** point = ū - δ²ū/24 + 3δ⁴ū/640 on line j, for variable k. */
function toMiddle(lines: Lines, j: number, k: number, point: Float64Array): void {
  const u0 = lines[j - 2][k];
  const u1 = lines[j - 1][k];
  const u2 = lines[j][k];
  const u3 = lines[j + 1][k];
  const u4 = lines[j + 2][k];
  for (let i = 0; i < point.length; i++) {
    const mean = u2[i];
    const a = u1[i] - u0[i];
    const b = mean - u1[i];
    const c = u3[i] - mean;
    const d = u4[i] - u3[i];
    const fourth = d - a - 3 * (c - b);
    const variation = Math.abs(a) + Math.abs(d) + (Math.abs(b) + Math.abs(c));
    point[i] = mean + share(fourth, variation) * ((3 / 640) * fourth - (1 / 24) * (c - b));
  }
}

/**
 * Writes line j of the averages `q` as `middle`, and sets `trusted` to 1, or to 0 in the cells where the correction
 * would endanger positivity and is left out. In shallow water both have the bed as their last variable.
 */
type MiddleOfLine = (q: Lines, j: number, middle: Line, trusted: Float64Array) => void;

export function middleOfLine(equation: Equation, length: number): MiddleOfLine {
  const surfaces = Array.from({ length: 5 }, () => newLine(1, length));
  return (q, j, middle, trusted) => {
    const water = equation.name === 'shallow-water';
    for (let k = water ? 1 : 0; k < middle.length; k++) toMiddle(q, j, k, middle[k]);
    if (water) depthUnderSurface(q, j, surfaces, middle, trusted);
    else if (equation.name === 'euler') trustGas(q[j], middle, trusted);
    else trusted.fill(1);
    for (let i = trusted.indexOf(0); i >= 0; i = trusted.indexOf(0, i + 1)) {
      for (let k = 0; k < middle.length; k++) middle[k][i] = q[j][k][i];
    }
  };
}

/** The surface is corrected, so that a flat one stays flat: but not near a shore, where it is no water level. */
function depthUnderSurface(q: Lines, j: number, surfaces: Lines, middle: Line, trusted: Float64Array): void {
  const bed = middle.length - 1;
  const h = q[j][0];
  trusted.fill(1);
  for (let n = 0; n < surfaces.length; n++) {
    const depth = q[j - 2 + n][0];
    const z = q[j - 2 + n][bed];
    const surface = surfaces[n][0];
    for (let i = 0; i < h.length; i++) {
      surface[i] = depth[i] + z[i];
      if (depth[i] <= DRY + 0.1 * h[i] || h[i] <= 0.1 * depth[i]) trusted[i] = 0;
    }
  }
  const depth = middle[0];
  const z = middle[bed];
  toMiddle(surfaces, 2, 0, depth);
  for (let i = 0; i < h.length; i++) {
    depth[i] -= z[i];
    if (Math.abs(depth[i] - h[i]) > 0.25 * h[i]) trusted[i] = 0;
  }
}

/** Where the density, and its product with the internal energy, keep half of their values. */
function trustGas([rho, m, n, E]: Line, [rho1, m1, n1, E1]: Line, trusted: Float64Array): void {
  for (let i = 0; i < trusted.length; i++) {
    const before = 2 * rho[i] * E[i] - m[i] * m[i] - n[i] * n[i];
    const after = 2 * rho1[i] * E1[i] - m1[i] * m1[i] - n1[i] * n1[i];
    trusted[i] = 2 * after > before && 2 * rho1[i] > rho[i] ? 1 : 0;
  }
}

/** In place, from cells to their west faces: a face is trusted if the cells on both its sides are. */
export function trustFaces(trusted: Float64Array): void {
  for (let i = trusted.length - 1; i > 0; i--) trusted[i] *= trusted[i - 1];
}

/**
 * From the rates in the middle of the lines to their averages, r̄ = r + δ²r/24 - 17δ⁴r/5760. It is written as a
 * difference of exchanges between lines, so that it conserves wherever it is switched off. The last variable of
 * `rates` is `trusted`. It reaches one entry past the last cell, so that it serves for fluxes too.
 */
export function averageAcross(rates: Lines, [rise, exchange]: Line): void {
  for (let k = 0; k < rates[0].length - 1; k++) {
    const below = rates[GHOSTS - 2][k];
    const first = rates[GHOSTS - 1][k];
    for (let i = 0; i < rise.length; i++) rise[i] = first[i] - below[i];
    // The first turn only finds the exchange with the ghost line.
    for (let j = GHOSTS - 1; j < rates.length - GHOSTS; j++) averageLine(rates, j, k, rise, exchange);
  }
}

/** In place. `rise` and `exchange` come as those from line j - 1 to j, and leave as those from j to j + 1. */
function averageLine(rates: Lines, j: number, k: number, rise: Float64Array, exchange: Float64Array): void {
  const r1 = rates[j][k];
  const r2 = rates[j + 1][k];
  const r3 = rates[j + 2][k];
  const here = rates[j][rates[j].length - 1];
  const next = rates[j + 1][rates[j].length - 1];
  for (let i = GHOSTS; i <= r1.length - GHOSTS; i++) {
    const r = r1[i];
    const a = rise[i];
    const above = r2[i];
    const b = above - r;
    const c = r3[i] - above;
    const third = a + c - 2 * b;
    const kept = here[i] * next[i] * share(third, Math.abs(a) + Math.abs(c) + Math.abs(b));
    const G = kept * ((1 / 24) * b - (17 / 5760) * third);
    rise[i] = b;
    r1[i] = r + (G - exchange[i]);
    exchange[i] = G;
  }
}
