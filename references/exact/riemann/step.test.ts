import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../input-error.ts';
import { shallowWaterRiemann } from './shallow-water.ts';
import { stepRiemann } from './step.ts';
import { type RiemannSolution, sample } from './waves.ts';

const near = (values, expected, digits) => {
  expect(values).toHaveLength(expected.length);
  for (const [k, value] of expected.entries()) expect(values[k]).toBeCloseTo(value, digits);
};

test('a thin layer over a high step agrees with an independent solution', () => {
  const { states, waves } = stepRiemann([0.222, -1], [0.7246, -1.6359], -1.9, 2);
  near(states.slice(1, 3).flat(), [0.00983, 0.05223, 1.91051, 0.000269], 5);
  expect(waves[2].from).toBeCloseTo(0.99998, 5);
});

test('a fan that is sonic at the step agrees with an independent solution', () => {
  const { states, waves } = stepRiemann([3.5, 1], [0.5, -2], -0.4, 2);
  near(states.slice(1, 4).flat(), [2.19906, 4.61179 / 2.19906, 1.58676, 2.90643, 2.87214, 1.63501], 4);
  near([waves[0].to, waves[2].from, waves[3].from], [0, 0.0655, 2.40119], 4);
});

test('a lake stays at rest, also below a dry step', () => {
  for (const [right, rise] of [
    [0.75, 0.25],
    [0, 2],
  ])
    for (const xi of [-1, -1e-9, 1e-9, 1])
      near(sample(stepRiemann([1, 0], [right, 0], rise, 9.81), xi), [xi < 0 ? 1 : right, 0], 12);
});

test('a stream that may climb the step or be held back is refused', () => {
  expect(() => stepRiemann([1, 4], [0, 0], 4, 1)).toThrow(/more than one solution/);
});

const number = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((n) => n / 1000);
const state = fc.oneof(
  { weight: 9, arbitrary: fc.tuple(number(0.01, 3), number(-6, 6)) },
  { weight: 1, arbitrary: fc.constant([0, 0]) },
);

test('a vanishing step gives the solution on a flat bed', () => {
  const property = fc.property(state, state, fc.constantFrom(-1e-12, 1e-12), (left, right, rise) => {
    const [step, flat] = [stepRiemann(left, right, rise, 2), shallowWaterRiemann(left, right, 2)];
    for (const xi of [-2.1234, -0.3123, 0.2123, 1.7123])
      expect(sample(step, xi)[0]).toBeCloseTo(sample(flat, xi)[0], 4);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('random data meet every jump and entropy condition, in every regime', () => {
  const regimes = new Set();
  const property = fc.property(state, state, number(-2, 2), number(1, 10), (left, right, rise, g) => {
    let solution: RiemannSolution;
    try {
      solution = stepRiemann(left, right, rise, g);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const [h, u] = rise > 0 ? left : [right[0], -right[1]];
      expect(u).toBeGreaterThan(Math.sqrt(g * h));
      return;
    }
    const { states, waves } = solution;
    near([states[0][0], states.at(-1)[0]], [left[0], right[0]], 12);
    for (const [j, wave] of waves.entries()) {
      const [[h, u], [H, U], s] = [states[j], states[j + 1], wave.from];
      expect(s).toBeGreaterThanOrEqual((waves[j - 1]?.to ?? -Infinity) - 1e-9);
      if (wave.kind === 'fan') {
        for (const [xi, w] of [
          [wave.from, states[j]],
          [wave.to, states[j + 1]],
        ])
          near(wave.inside(xi), [w[0], w[0] > 0 ? w[1] : wave.inside(xi)[1]], 6);
        continue;
      }
      const m = h * (u - s);
      expect(H * (U - s)).toBeCloseTo(m, 6);
      if (wave.kind === 'shock') {
        expect(m * (U - u) + (g * (H * H - h * h)) / 2).toBeCloseTo(0, 6);
        expect(m * (H - h)).toBeGreaterThan(-1e-9);
      } else if (Math.abs(m) > 1e-9) {
        const loss = Math.sign(m) * (h - H - rise + (u * u - U * U) / (2 * g));
        const froude = [Math.abs(u) / Math.sqrt(g * h), Math.abs(U) / Math.sqrt(g * H)];
        const [from, to] = (m > 0 ? froude : froude.reverse()).map((f) =>
          Math.abs(f - 1) < 1e-9 ? 'critical' : f < 1 ? 'sub' : 'super',
        );
        expect(loss).toBeGreaterThan(-1e-9);
        regimes.add(`${m * rise > 0 ? 'up' : 'down'} ${from} ${to}${loss > 1e-9 ? ' jump' : ''}`);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
  expect([...regimes].sort()).toEqual([
    ...['down critical sub jump', 'down critical super', 'down sub sub', 'down super sub jump'],
    ...['down super super', 'up sub critical', 'up sub sub', 'up super super'],
  ]);
});
