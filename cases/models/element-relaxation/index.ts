// The four problems of Arvanitis, Katsaounis and Makridakis (2001), section 6. All have periodic ends.
import { breakingSine, sineShocks } from '../../../references/exact/burgers.ts';
import { elasticRiemann } from '../../../references/exact/riemann/elastic.ts';
import { scalarRiemann } from '../../../references/exact/riemann/scalar.ts';
import { type RiemannSolution, riemannBreaks, sample } from '../../../references/exact/riemann/waves.ts';
import { InputError } from '../../../references/input-error.ts';
import { type Profile, profileOf } from '../../../references/profile.ts';
import { elastodynamics } from '../../../src/equations/elastodynamics.ts';
import { burgers, scalarLaw } from '../../../src/equations/scalar.ts';
import { fundamental } from '../../problems/family.ts';
import { type Model, model } from '../model.ts';
import { type Case, CHOICES, checkChoices, methodsOf, type Own } from './methods.ts';

/** Two jumps, at a quarter and at three quarters of the period, until their waves meet. */
function pulse({ domain: [a, b], time }: Own, west: RiemannSolution, east: RiemannSolution): Profile {
  const period = b - a;
  const [x1, x2] = [a + period / 4, b - period / 4];
  const [first, second] = [west, east].map(({ waves }) => [waves[0].from, waves[waves.length - 1].to]);
  const meeting = period / 2 / Math.max(first[1] - second[0], second[1] - first[0]);
  if (time > meeting) {
    throw new InputError(
      `The exact solution ends when the waves meet, at t = ${meeting.toPrecision(4)}. Set an earlier time, or use the solver minmod on a fine grid.`,
    );
  }
  const wrapped = (x: number, from: number): number => x - period * Math.floor((x - from) / period);
  const breaks = [...riemannBreaks(west, x1, time), ...riemannBreaks(east, x2, time)];
  return profileOf(
    (x) => {
      const y = wrapped(x, x1 + first[0] * time);
      const [solution, offset] = y < x2 + second[0] * time ? [west, y - x1] : [east, y - x2];
      return sample(solution, time > 0 ? offset / time : offset < 0 ? -Infinity : Infinity);
    },
    breaks.map((x) => wrapped(x, a)),
  );
}

const solved = (exact: (settings: Own) => Profile): Pick<Case, 'initial' | 'exact'> => ({
  exact,
  initial: (settings) => exact({ ...settings, time: 0 }),
});

export const STANDING_SHOCK: Case = {
  id: 'standing-shock',
  title: 'u_t + (u²/2)_x = 0, from 0.75 sin(πx)',
  variables: ['u'],
  defaults: { domain: [0, 2], time: 0.52, epsilon: 5e-6, a: 1, ...CHOICES, alpha: 0.35 },
  law: burgers,
  ...solved(({ domain, time }) => {
    const wave = { mean: 0, amplitude: 0.75, k: fundamental(domain) };
    return profileOf((x) => [breakingSine(wave, x, time)], sineShocks(wave, domain[0], time));
  }),
};

const CUBIC = {
  f: (u: number): number => u + 0.3 * u * u * u,
  speed: (u: number): number => 1 + 0.9 * u * u,
};

export const CUBIC_PULSE: Case = {
  id: 'cubic-pulse',
  title: 'u_t + (u + 0.3 u³)_x = 0, from a pulse of 2 in -1/2',
  variables: ['u'],
  defaults: { domain: [-1, 1], time: 0.2, epsilon: 3e-7, a: 25, ...CHOICES },
  law: () => scalarLaw(CUBIC.f, CUBIC.speed),
  ...solved((settings) => pulse(settings, scalarRiemann(CUBIC, -0.5, 2), scalarRiemann(CUBIC, 2, -0.5))),
};

const BAR = '(u1)_t = (u2)_x, (u2)_t = (u1 + u1³)_x';

export const ELASTIC_PULSE: Case = {
  id: 'elastic-pulse',
  title: `${BAR}, from a pulse of 1 in 2`,
  variables: ['u1', 'u2'],
  defaults: { domain: [0, 1], time: 0.35, epsilon: 5e-7, a: [15, 15], ...CHOICES },
  law: () => elastodynamics,
  ...solved((settings) => pulse(settings, elasticRiemann([2, 2], [1, 1]), elasticRiemann([1, 1], [2, 2]))),
};

export const ELASTIC_SINE: Case = {
  id: 'elastic-sine',
  title: `${BAR}, from 1 + 3 sin(πx)`,
  variables: ['u1', 'u2'],
  defaults: { domain: [0, 2], time: 0.2, epsilon: 5e-6, a: [64, 64], ...CHOICES },
  law: () => elastodynamics,
  initial: ({ domain }) => profileOf((x) => Array(2).fill(1 + 3 * Math.sin(fundamental(domain) * x))),
};

export function modelOf(problem: Case): Model {
  return model<Own>({ ...problem, check: checkChoices, methods: methodsOf(problem) });
}

/** By default it stops before the waves meet, so that `exact` answers. The paper runs to 0.35. */
const EARLY_PULSE: Case = { ...ELASTIC_PULSE, defaults: { ...ELASTIC_PULSE.defaults, time: 0.06 } };

export const ELEMENT_RELAXATION_MODELS = [STANDING_SHOCK, CUBIC_PULSE, EARLY_PULSE, ELASTIC_SINE].map(
  modelOf,
);
