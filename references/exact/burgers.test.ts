import { expect, test } from 'vitest';
import { breakingSine, coleHopf, sineShocks } from './burgers.ts';
import { speedAt } from './simple-wave.ts';

const WAVE = { mean: 0.4, amplitude: -0.8, k: 3 };
const XS = [-0.7, 0.05, 0.6, 1.3];

test('until it breaks, the sine is the simple wave', () => {
  for (const x of XS) expect(breakingSine(WAVE, x, 0.35)).toBeCloseTo(speedAt(WAVE, x, 0.35), 13);
  expect(sineShocks(WAVE, 0, 0.35)).toEqual([]);
});

test('its shock falls, and moves at the mean of its two sides', () => {
  const [x] = sineShocks(WAVE, -1, 1.1);
  const [left, right] = [-1e-12, 1e-12].map((side) => breakingSine(WAVE, x + side, 1.1));
  expect(x).toBeCloseTo(0.44, 14);
  expect(left - right).toBeGreaterThan(1);
  expect((left + right) / 2).toBeCloseTo(0.4, 10);
});

test.each([0.1, 1, 30])("the integral agrees with Cole's series at viscosity %d", (nu) => {
  const bessel = (n, z) => {
    let [term, sum] = [1, 0];
    for (let j = 1; j <= n; j++) term *= z / 2 / j;
    for (let m = 1; m < 40; m++) [sum, term] = [sum + term, (term * z * z) / (4 * m * (m + n))];
    return sum;
  };
  const { mean, amplitude, k } = WAVE;
  for (const t of [1e-9, 0.02, 0.9]) {
    for (const x of XS) {
      let [above, below] = [0, 0];
      for (let n = 0; n < 30; n++) {
        const a = (n ? 2 : 1) * bessel(n, amplitude / (2 * nu * k)) * Math.exp(-nu * (n * k) ** 2 * t);
        above += 2 * nu * n * k * a * Math.sin(n * k * (x - mean * t));
        below += a * Math.cos(n * k * (x - mean * t));
      }
      expect(coleHopf(WAVE, nu, x, t)).toBeCloseTo(mean + above / below, 13);
    }
  }
});

test('the steepest slope is that of Basdevant et al. 1986', () => {
  const u = (x) => coleHopf({ mean: 0, amplitude: -1, k: Math.PI }, 0.01 / Math.PI, x, 1.6037 / Math.PI);
  expect((u(1e-6) - u(-1e-6)) / 2e-6).toBeCloseTo(-152.00516, 4);
});

test('away from the shock, the viscous solution is within the viscosity of the inviscid one', () => {
  for (const x of XS)
    expect(Math.abs(coleHopf(WAVE, 1e-7, x, 1.1) - breakingSine(WAVE, x, 1.1))).toBeLessThan(1e-6);
});
