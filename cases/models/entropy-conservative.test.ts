import { expect, test } from 'vitest';
import { curvatureAt } from '../../src/grids/moving/curvature.ts';
import { adaptive, trial } from '../papers/arvanitis-2010-entropy-conservative-mesh/experiment.ts';
import { modelNamed } from './catalogue.ts';
import { BOX, CUBIC, EXPONENTIAL, RAMP, SINE } from './entropy-conservative.ts';

// It differs in its treatment of the ends, and of a jump that falls on a node.
test.each([
  [BOX, 250, 0.02],
  [EXPONENTIAL, 250, 0.067],
  [SINE, 300, 0.0085],
  [CUBIC, 200, 1.16],
])('the error of problem %# is that of an independent implementation', (problem, nodes, error) => {
  expect(Math.abs(trial(problem, adaptive(nodes)).error / error - 1)).toBeLessThan(0.05);
});

test('three points of a circle give its curvature', () => {
  const angles = Float64Array.of(2.5, 1.1, 0.9);
  expect(
    curvatureAt(
      angles.map((a) => 4 * Math.cos(a)),
      angles.map((a) => 4 * Math.sin(a)),
      1,
    ),
  ).toBeCloseTo(1 / 4, 13);
});

test.each([0.03, 0.09, 0.15])(
  'the exact box keeps its mass at t = %f, before and after the fan meets the shock',
  (time) => {
    expect(EXPONENTIAL.exact({ ...EXPONENTIAL.defaults, time }).average(0, 1.5)[0] * 1.5).toBeCloseTo(
      0.6,
      11,
    );
  },
);

test.each([1, 3])('the exact ramp gains the difference of its fluxes by t = %f', (time) => {
  const mass = (t) => 16 * RAMP.exact({ ...RAMP.defaults, time: t }).average(-2, 14)[0];
  expect(mass(time) - mass(0)).toBeCloseTo(time, 11);
});

test('the shock of the sine has the states that its characteristics give', () => {
  const exact = SINE.exact(SINE.defaults);
  expect(exact.at(0.78 - 1e-9)[0]).toBeCloseTo(0.96695, 5);
  expect(exact.at(0.78 + 1e-9)[0]).toBeCloseTo(0.03305, 5);
});

test.each([
  ['entropy-box', { low: 0 }, /low must be above 0/],
  ['entropy-sine', { mean: 0.1 }, /convex only/],
  ['entropy-cubic', { floor: 0 }, /floor must be above 0/],
])('%s refuses %o', (id, set, message) => {
  expect(() => modelNamed(id).solve('adaptive', 20, set)).toThrow(message);
});
