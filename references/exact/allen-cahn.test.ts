import { expect, test } from 'vitest';
import { frontSpeed, growthRate } from './allen-cahn.ts';

const unit = { mu: 1, kappa: 1 };

test.each([0.2, 0.5, 0.9])('the parabolic front at alpha = %f has the known speed', (alpha) => {
  expect(frontSpeed({ tau: 0, alpha, mu: 3, kappa: 2 })).toBeCloseTo(Math.sqrt(12) * (alpha - 0.5), 6);
});

test.each([
  [1, 0.6, 0.155965],
  [1, 0.9, 0.562857],
  [2, 0.6, 0.173393],
  [4, 0.7, 0.36807],
  [4, 0.9, 0.488005],
])(
  'tau = %f, alpha = %f agrees with an independent shooting, and with its mirror image',
  (tau, alpha, speed) => {
    expect(Math.abs(frontSpeed({ ...unit, tau, alpha }) - speed)).toBeLessThan(1e-6);
    expect(Math.abs(frontSpeed({ ...unit, tau, alpha: 1 - alpha }) + speed)).toBeLessThan(1e-6);
  },
);

test('a constant decays by reaction or relaxation, and a short wave by their mean', () => {
  expect(growthRate({ ...unit, tau: 1, alpha: 0.25 }, 0.1, 0)).toBeCloseTo(-0.25, 12);
  expect(growthRate({ ...unit, tau: 2, alpha: 0.5 }, 0.1, 10)).toBeCloseTo(-3, 12);
});
