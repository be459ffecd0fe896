import { expect, test } from 'vitest';
import { LAWS } from '../../references/laws.ts';
import { profileOf } from '../../references/profile.ts';
import { algebraicSource } from '../../references/terms.ts';
import { PROBLEMS, problemNamed } from './catalogue.ts';

const OFF_DEFAULT = {
  gamma: 1.25,
  gravity: 4.2,
  pressure: 7,
  speed: -0.6,
  b: -0.3,
  direction: -1,
  domain: [1.5, 4],
};
const SOLVED = PROBLEMS.filter(({ make }) => make().exact);
const smooth = SOLVED.filter(
  ({ id, defaults, make }) =>
    !('jump' in defaults) && !make().breaks && !/^lake-(stepped|emerged)|limit/.test(id),
);
const slope = (f, at, d = 1e-4) =>
  f(at).map((_, k) => (8 * (f(at + d)[k] - f(at - d)[k]) - f(at + 2 * d)[k] + f(at - 2 * d)[k]) / (12 * d));

test.each(smooth)('$id satisfies its equation, at default and other settings', ({ id, defaults, make }) => {
  const other = Object.fromEntries(Object.entries(OFF_DEFAULT).filter(([key]) => key in defaults));
  for (const { equation, parameters, domain, time, exact, bed, source, terms } of [make(), make(other)]) {
    const law = LAWS[equation];
    for (const share of [0.13, 0.48, 0.81]) {
      const [x, t] = [domain[0] + share * (domain[1] - domain[0]), 0.6 * time];
      const q = exact(t).at(x);
      const qt = slope((s) => exact(s).at(x), t);
      const fx = slope((y) => law.flux(law.toPrimitive(exact(t).at(y), parameters), parameters), x);
      const right = [...(source?.(x, t) ?? algebraicSource({ equation, parameters, terms }, q, x))];
      if (terms?.viscosity)
        right[0] += terms.viscosity * slope((y) => slope(exact(t).at, y, 3e-4), x, 3e-4)[0];
      if (bed) right[1] -= parameters.gravity * q[0] * slope(bed.at, x)[0];
      if (equation === 'relaxation') right[1] += (parameters.b * q[0] - q[1]) / parameters.epsilon;
      // The small wave's own terms are of size 1e-6, so its residual must be far smaller.
      for (const k of q.keys())
        expect(Math.abs(qt[k] + fx[k] - right[k])).toBeLessThan(id === 'lake-wave' ? 1e-9 : 1e-8);
    }
  }
});

test.each(SOLVED)('$id has averages that agree with its point values', ({ make }) => {
  const { exact, time, domain } = make();
  const profile = exact(time);
  const h = (domain[1] - domain[0]) / 17;
  for (let a = domain[0]; a < domain[1] - h / 2; a += h) {
    const expected = profileOf(profile.at).average(a, a + h);
    const scale = 1 + Math.max(...expected.map(Math.abs));
    for (const [k, value] of profile.average(a, a + h).entries())
      expect((value - expected[k]) / scale).toBeCloseTo(0, 9);
  }
});

test('a jump keeps its relative place on another domain, unless it is set', () => {
  expect(problemNamed('sod', { domain: [-5, 5] }).riemann.jump).toBe(0);
  expect(problemNamed('sod', { domain: [-5, 5], jump: 1 }).riemann.jump).toBe(1);
});
