import { type Domain, solved } from '../../harness/problem.ts';
import { shoalingDepth, shoalingPulse, travelTime } from '../../references/exact/water/shoaling-wave.ts';
import { InputError } from '../../references/input-error.ts';
import { evaluator } from '../../references/manufactured/manufacture.ts';
import { parse } from '../../references/manufactured/symbolic.ts';
import { profileOf } from '../../references/profile.ts';
import { type Family, family } from './family.ts';

/** The surface of every lake here. */
export const LAKE_LEVEL = 1;

/**
 * The bed is an expression in `s`, which runs from 0 to 1 over the domain. It is level at both ends.
 * `edges` are the values of `s` at its steps, kinks and shores.
 */
function lake(id: string, title: string, shape: string, edges: readonly number[] = []): Family {
  return family(id, title, 'shallow-water', { domain: [0, 1] as Domain, time: 0.3 }, (frame) => {
    const [a, b] = frame.domain;
    const text = shape.replace(/\bs\b/g, `((x - (${a}))/${b - a})`);
    const bed = evaluator([parse(text)], {});
    const water = profileOf((x) => [Math.max(0, LAKE_LEVEL - bed(x, 0)[0]), 0]);
    return solved({
      ...frame,
      boundary: 'wall',
      bed: profileOf((x) => bed(x, 0)),
      exact: () => water,
      breaks: () => edges.map((s) => a + s * (b - a)),
      expressions: { bed: text },
    });
  });
}

/** Small enough for linear theory and to drown in an unbalanced scheme; large enough to stand clear of round-off. */
const HEIGHT = 1e-7;

const smallWave = family(
  'lake-wave',
  'A wave of height 1e-7 on a sloping bed',
  'shallow-water',
  { domain: [1, 3] as Domain, time: 0.15 },
  (frame) => {
    const { gravity } = frame.parameters;
    const [a, b] = frame.domain;
    const crossing = travelTime(gravity, b) - travelTime(gravity, a);
    if (a <= 0 || frame.time > 0.4 * crossing) {
      throw new InputError(
        'The solution holds for x > 0, until the wave nears the wall. Set another domain or an earlier time.',
      );
    }
    const start = (Math.cbrt(a) + 0.3 * (Math.cbrt(b) - Math.cbrt(a))) ** 3;
    const state = (x: number, t: number): number[] => {
      const [eta, q] = shoalingPulse(gravity, start, 0.07 * crossing, x, t);
      return [shoalingDepth(x) + HEIGHT * eta, HEIGHT * q];
    };
    const bed = profileOf((x) => [-shoalingDepth(x)]);
    return solved({
      ...frame,
      boundary: 'wall',
      bed,
      exact: (t) => profileOf((x) => state(x, t)),
      expressions: { bed: '-x^(4/3)' },
    });
  },
);

export const LAKES: readonly Family[] = [
  lake('lake-smooth', 'A lake at rest over a smooth bed', '0.6*sin(pi*s)^4*(1 + 0.3*sin(5*s))'),
  lake(
    'lake-stepped',
    'A lake at rest over steps',
    's < 0.23 ? 0 : s < 0.51 ? 0.7 : s < 0.77 ? -0.3 : 0',
    [0.23, 0.51, 0.77],
  ),
  lake(
    'lake-emerged',
    'A lake at rest round an island',
    'max(0, 1.4 - 17*(s - 0.47)^2)',
    [-1.4, -0.4, 0.4, 1.4].map((drop) => 0.47 + Math.sign(drop) * Math.sqrt(Math.abs(drop) / 17)),
  ),
  smallWave,
];
