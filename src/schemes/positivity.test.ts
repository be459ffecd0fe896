import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { euler } from '../equations/euler.ts';
import { isothermal } from '../equations/isothermal.ts';
import { shallowWater } from '../equations/shallow-water.ts';
import { stiffenedGas } from '../equations/stiffened-gas.ts';
import { newLine } from '../grids/line.ts';
import { faceFallback, fluxLimiter } from './positivity.ts';

const CELLS = 6;
const LENGTH = CELLS + 2;
const SEEDED = { seed: 1, numRuns: 200 };

const between = (min, max) => fc.integer({ min: 0, max: 1e4 }).map((n) => min + ((max - min) * n) / 1e4);
const each = (value) => fc.array(value, { minLength: CELLS, maxLength: CELLS });
const decades = between(-4, 3).map((power) => 10 ** power);

/** A periodic line of wild states, and fluxes that have nothing to do with them. */
function wild(equation) {
  const isVelocity = (k) => k > 0 && k <= (equation.dimensions ?? 1);
  const states = equation.parity.map((_, k) => each(isVelocity(k) ? between(-30, 30) : decades));
  const fluxes = equation.parity.map(() => each(between(-1e3, 1e3)));
  const wrap = (columns) => columns.map((u) => Float64Array.of(u[CELLS - 1], ...u, u[0]));
  return fc.tuple(fc.tuple(...states).map(wrap), fc.tuple(...fluxes).map(wrap), between(0, 1));
}

/** One step at the Courant number; whether every cell still has mass and a real speed of sound. */
function survives(equation, [w, flux, courant], guard) {
  const [q, lambda] = [newLine(equation.size, LENGTH), newLine(equation.size, LENGTH)];
  equation.toConserved(w, q, 0, LENGTH);
  equation.eigenvalues(w, lambda, 0, LENGTH);
  const ratio = courant / Math.max(...lambda.flatMap((speeds) => [...speeds].map(Math.abs)));
  guard(q, flux, ratio);
  const next = q.map((u, k) => u.map((value, i) => value + ratio * (flux[k][i] - flux[k][i + 1])));
  equation.toPrimitive(next, next, 1, CELLS + 1);
  equation.eigenvalues(next, lambda, 1, CELLS + 1);
  return next[0].subarray(1, -1).every((mass, i) => mass > 0 && Number.isFinite(lambda[0][i + 1]));
}

describe.each([
  ['a gas', euler(1.4)],
  ['a gas in the plane', euler(5 / 3, 2)],
  ['a stiffened gas', stiffenedGas(4.4, 6)],
  ['an isothermal gas', isothermal(2)],
  ['water', shallowWater(9.81)],
])('the flux limiter on %s', (_, equation) => {
  const { limit } = fluxLimiter(equation, LENGTH, true);
  const always = (guard) =>
    fc.check(
      fc.property(wild(equation), (data) => survives(equation, data, guard)),
      { ...SEEDED, endOnFailure: true },
    );

  it('keeps any step of Courant number up to 1 admissible, with or without its length', () => {
    expect(always((q, flux) => limit(q, flux, 1, CELLS + 1)).failed).toBe(false);
    expect(always((q, flux, ratio) => limit(q, flux, 1, CELLS + 1, ratio)).failed).toBe(false);
  });

  it('is needed: the control without it fails', () => {
    expect(always(() => 0).failed).toBe(true);
  });

  it('leaves one flux at the two ends of a periodic line, and mends a NaN', () => {
    const guard = (q, flux) => {
      flux[equation.size - 1][3] = flux[0][3] = NaN;
      limit(q, flux, 1, CELLS + 1);
      for (const F of flux) expect(F[CELLS + 1]).toBe(F[1]);
    };
    expect(always(guard).failed).toBe(false);
  });
});

it('changes and reports only the face that would empty a cell', () => {
  const q = [1, 0, 2.5].map((value) => new Float64Array(LENGTH).fill(value));
  const flux = [0.01, 1, 0].map((value) => new Float64Array(LENGTH).fill(value));
  flux[0][3] = 4;
  const { limit, theta } = fluxLimiter(euler(1.4), LENGTH, false);
  expect(limit(q, flux, 1, CELLS + 1, 0.5)).toBe(1);
  expect(theta[3]).toBeCloseTo(0.99 / 2, 14);
  expect([...flux[0]]).toEqual([0.01, 0.01, 0.01, 4 * theta[3], 0.01, 0.01, 0.01, 0.01]);
});

it('flattens a cell with a face of negative pressure', () => {
  const line = (...values) => values.map((value) => new Float64Array(3).fill(value));
  const [cells, left, right] = [line(1, 0, 1), line(2, 1, 1), line(3, 1, 1)];
  left[1][2] = 2.1;
  const flattened = new Uint8Array(2);
  expect(faceFallback(euler(1.4), 'conserved')(cells, left, right, 0, 2, flattened)).toBe(1);
  expect([...flattened, ...left[0], ...right[0]]).toEqual([0, 1, 2, 2, 1, 3, 1, 3]);
});
