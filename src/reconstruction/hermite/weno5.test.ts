import { expect, test } from 'vitest';
import { hermiteWeno5, hermiteWeno5Blends } from './weno5.ts';

/** u and V at the east and west faces of the middle one of three cells. */
function faces(blends, u, V) {
  const [uL, uR, VL, VR] = Array.from({ length: 4 }, () => new Float64Array(3));
  hermiteWeno5(blends)(Float64Array.from(u), Float64Array.from(V), uL, uR, VL, VR, 1, 2);
  return { east: [uL[2], VL[2]], west: [uR[1], VR[1]] };
}

test.each(['averages', 'points'])('from %s, both faces have fifth order in u and in u_x', (values) => {
  const errors = (h) => {
    const u = [-1, 0, 1].map((i) => Math.exp(i * h) * (values === 'points' ? 1 : Math.sinh(h / 2) / (h / 2)));
    const V = u.map((value) => h * value);
    const { east, west } = faces(hermiteWeno5Blends(values), u, V);
    const [e, w] = [Math.exp(h / 2), Math.exp(-h / 2)];
    return [east[0] - e, west[0] - w, east[1] / h - e, west[1] / h - w];
  };
  const [coarse, fine] = [errors(0.02), errors(0.01)];
  for (const k of coarse.keys()) expect(Math.log2(Math.abs(coarse[k] / fine[k]))).toBeGreaterThan(4.7);
});

test('rough data give the formulas (10) to (12) of Wang and Liu (2026)', () => {
  const [um, u0, up, Vm, V0, Vp] = [0.3, -1.1, 0.7, 2, 0.4, -0.9];
  const blend = (...parts) => {
    const weights = parts.map(([gamma, beta]) => gamma / (1e-6 + beta) ** 2);
    return parts.reduce((sum, part, k) => sum + weights[k] * part[2], 0) / weights.reduce((a, b) => a + b);
  };
  const u = blend(
    [1 / 16, (2 * u0 - 2 * um - Vm) ** 2 + (13 / 3) * (u0 - um - Vm) ** 2, (9 * u0 - 5 * um - 3 * Vm) / 4],
    [9 / 16, (2 * up - 2 * u0 - Vp) ** 2 + (13 / 3) * (u0 - up + Vp) ** 2, (u0 + 3 * up - Vp) / 4],
    [3 / 8, (up - um) ** 2 / 4 + (13 / 12) * (um - 2 * u0 + up) ** 2, (6 * u0 - um + 3 * up) / 8],
  ).toFixed(12);
  expect(faces(hermiteWeno5Blends('points'), [um, u0, up], [Vm, V0, Vp]).east[0].toFixed(12)).toBe(u);
});

test.each(['averages', 'points'])('from %s, a jump in the next cell is not seen', (values) => {
  const { east, west } = faces(hermiteWeno5Blends(values), [1, 1, 0], [0, 0, 0]);
  expect([...east, ...west]).toEqual([1, 0, 1, 0].map((value) => expect.closeTo(value, 8)));
});
