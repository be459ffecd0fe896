import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add, multiply } from '../../references/complex.ts';
import { attempt } from '../check.ts';
import { eigenvalues } from './eigenvalues.ts';
import { linearise } from './linearise.ts';
import { lineStep } from './solver-step.ts';
import { growthFactors } from './spectrum.ts';
import { stabilityAt, stableLimit, vonNeumann } from './von-neumann.ts';

/** `rule(u, ν, k)` gives unknown k of a cell, from `u(offset, unknown)`. */
const onLine = (rule, base = [0]) => ({
  dimensions: 1,
  base,
  step: (state, cells, nu) =>
    state.map((_, n) =>
      rule((offset, k = 0) => state[k * cells + ((n + offset + cells) % cells)], nu, Math.floor(n / cells)),
    ),
});

const upwind = (u, nu) => u(0) - nu * (u(0) - u(-1));

test('the powers of the eigenvalues sum to the traces of the powers', () => {
  const entry = fc.tuple(fc.integer({ min: -2, max: 2 }), fc.constantFrom(0, 0, 1, -1));
  const square = (n) =>
    fc.array(fc.array(entry, { minLength: n, maxLength: n }), { minLength: n, maxLength: n });
  const cycle = [1, 2, 3, 0].map((one) => [0, 1, 2, 3].map((j) => [Number(j === one), 0]));
  const jordan = [0, 1, 2].map((i) => [0, 1, 2].map((j) => [Number(j === i || j === i - 1), 0]));
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 6 }).chain(square), (A) => {
      const lambda = eigenvalues(A);
      let [power, powers] = [A, lambda];
      for (const _ of A) {
        const [trace, sum] = [power.map((row, i) => row[i]).reduce(add), powers.reduce(add)];
        expect(Math.hypot(trace[0] - sum[0], trace[1] - sum[1])).toBeLessThan(1e-8);
        power = power.map((row) => A.map((_, j) => row.map((z, k) => multiply(z, A[k][j])).reduce(add)));
        powers = powers.map((z, i) => multiply(z, lambda[i]));
      }
    }),
    { seed: 1, numRuns: 300, examples: [[cycle], [jordan]] },
  );
});

test('upwinding has the factor 1 - ν + ν exp(-iθ)', async () => {
  const [[re, im]] = growthFactors(await linearise(onLine(upwind), 0.3), [1, 0]);
  expect(re).toBeCloseTo(0.7 + 0.3 * Math.cos(1), 14);
  expect(im).toBeCloseTo(-0.3 * Math.sin(1), 14);
});

test('a peak between the samples is found', async () => {
  const centred = onLine((u, nu) => u(0) - (nu / 2) * (u(1) - u(-1)));
  const { radius, wave, stable } = await stabilityAt(centred, 0.5);
  expect(radius).toBeCloseTo(Math.hypot(1, 0.5), 8);
  expect(wave[0]).toBeCloseTo(Math.PI / 2, 3);
  expect(stable).toBe(false);
  expect((await stableLimit(centred)).courant).toBe(0);
});

test('leapfrog, with two unknowns a cell and no damping, is stable up to 1', async () => {
  const leapfrog = onLine((u, nu, k) => (k === 0 ? u(0, 1) - nu * (u(1) - u(-1)) : u(0)), [0, 0]);
  expect((await stableLimit(leapfrog)).courant).toBeCloseTo(1, 2);
});

test('a nonlinear step is linearised about its base', async () => {
  const burgers = onLine((u, nu) => u(0) - (nu / 2) * (u(0) ** 2 - u(-1) ** 2), [2.3]);
  expect((await stableLimit(burgers)).courant).toBeCloseTo(1 / 2.3, 2);
});

test('a wide stencil gets a wider grid', async () => {
  const { taps } = await linearise(
    onLine((u) => u(-15)),
    1,
  );
  expect(taps.map(({ x }) => x)).toEqual([15]);
});

test('in the plane, the worst wave may run across the axes', async () => {
  // Diffusion along the falling diagonal, less some along the rising one: only waves with θx θy > 0 grow.
  const step = (state, n, nu) =>
    state.map((u, m) => {
      const at = (i, j) => state[((m + i + n) % n) + n * ((Math.floor(m / n) + j + n) % n)];
      return u + nu * (at(1, -1) + at(-1, 1) - 2 * u) - 0.01 * (at(1, 1) + at(-1, -1) - 2 * u);
    });
  expect((await stabilityAt({ dimensions: 2, base: [0], step }, 0.2)).radius).toBeCloseTo(1.04, 7);
});

test('a claim passes up to the limit, and fails just past it or over a gap', async () => {
  expect((await vonNeumann(onLine(upwind), 1)).verdict).toBe('pass');
  expect(await vonNeumann(onLine(upwind), 1.0001)).toMatchObject({ verdict: 'fail', cause: 'instability' });
  const gap = onLine((u, nu) => upwind(u, nu) * (Math.abs(nu - 0.4) < 0.06 ? 1 + 1e-9 : 1));
  expect((await vonNeumann(gap, 0.9)).verdict).toBe('fail');
});

test('what cannot be analysed never passes', async () => {
  const judged = (make) => attempt(async () => vonNeumann(make(), 0.5));
  const minmod = (a, b) => (a * b > 0 ? Math.sign(a) * Math.min(Math.abs(a), Math.abs(b)) : 0);
  const limited = (u, nu) => upwind((i) => u(i) + minmod(u(i) - u(i - 1), u(i + 1) - u(i)) / 2, nu);
  const global = {
    dimensions: 1,
    base: [0],
    step: (state) => state.fill(state.reduce((a, b) => a + b) / state.length),
  };
  const through = (solver) => () =>
    lineStep({ id: 'mine', values: 'averages', ...solver }, 'advection', { state: [0], speed: 1 });
  const printed = { solve: ({ initial }) => ({ fields: { u: initial.u.fill(0) }, resolution: { u: 1e-8 } }) };
  for (const [make, verdict, words] of [
    [() => onLine(limited), 'skipped', 'limiter'],
    [() => global, 'skipped', 'whole grid'],
    [() => onLine(() => Number.NaN), 'fail', 'finite'],
    [through({ hermite: true }), 'skipped', 'gradients'],
    [through(printed), 'skipped', 'digits'],
  ])
    expect(await judged(make)).toMatchObject({ verdict, message: expect.stringContaining(words) });
});
