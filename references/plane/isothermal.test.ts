import { expect, test } from 'vitest';
import { heldGaussian, radialPulse, viscousWaves } from './isothermal.ts';

const H = 1e-4;
/** Of a vector function of (x, y, t). */
const partial = (f, axis) => (p) => {
  const [a, b] = [H, -H].map((h) => f(p.map((s, n) => (n === axis ? s + h : s))));
  return a.map((value, k) => (value - b[k]) / (2 * H));
};
const sum = (...vectors) => vectors[0].map((_, k) => vectors.reduce((total, v) => total + v[k], 0));

/** U_t + div F. */
function inviscid(U, sound, p) {
  const flux = (axis) => (q) =>
    U(q).map((value, k, s) => (value * s[1 + axis]) / s[0] + (k === 1 + axis ? sound ** 2 * s[0] : 0));
  return sum(partial(U, 2)(p), partial(flux(0), 0)(p), partial(flux(1), 1)(p));
}

test('the source holds the Gaussian still', () => {
  const { state, source } = heldGaussian(0.3, 1.4);
  const left = inviscid(([x, y]) => state.at(x, y), 1.4, [0.1, -0.23, 0]);
  for (const [k, value] of source.at(0.1, -0.23).entries()) expect(left[k]).toBeCloseTo(value, 5);
});

test.each([0.05, 0.6])('the waves solve the viscous equations at μ = %f', (mu) => {
  const waves = { sound: 1.3, mu, lambda: 0.02, amplitude: 1e-4, drift: [0.3, -0.2] };
  const U = ([x, y, t]) => viscousWaves(waves, [2, 3], t).at(x, y);
  const u = (q) => U(q).map((value, _, [rho]) => value / rho);
  const p = [0.3, 0.7, 0.2];
  const second = (a, b) => partial(partial(u, a), b)(p);
  const force = (k) =>
    mu * (second(0, 0)[k] + second(1, 1)[k]) + (mu + 0.02) * (second(k - 1, 0)[1] + second(k - 1, 1)[2]);
  for (const [k, value] of inviscid(U, 1.3, p).entries())
    expect(Math.abs(value - (k && force(k))) / waves.amplitude).toBeLessThan(2e-3);
});

test('a faint pulse has the centre of linear acoustics', () => {
  // For exp(-r²/σ) it is 1 - 2 s D(s), with s = c t/√σ and Dawson's integral D(1) = 0.5380795069.
  const initial = (r) => 1 + 1e-6 * Math.exp(-(r * r) / 0.04);
  const density = radialPulse(initial, { sound: 2, time: 0.1, reach: 1.5 }, 300);
  expect((density(0) - 1) / 1e-6).toBeCloseTo(1 - 2 * 0.5380795069, 5);
});
