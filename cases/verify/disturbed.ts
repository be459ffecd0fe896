// Steady states with a wave on them. A solver that holds a state by doing nothing fails on these, and they need no
// feature that the state itself does not.
import { type Problem, solved } from '../../harness/problem.ts';
import { atmosphereWave } from '../../references/exact/gas/atmosphere-wave.ts';
import { periodicChannel } from '../../references/exact/water/periodic-channel.ts';
import { LAWS, type State } from '../../references/laws.ts';
import { type Profile, profileOf } from '../../references/profile.ts';
import { memoized } from '../memoized.ts';

/** Small enough for linear theory, and far above any floor at which balance is granted. */
const STRAIN = 1e-4;

/** An isothermal atmosphere between walls, for a third of a period of its lowest mode. */
export function ringingAtmosphere(rest: Problem): Problem {
  const { domain, parameters, initial, terms } = rest;
  const { gamma } = parameters;
  const [density, , energy] = initial.at(domain[0]);
  const [pressure, height] = [(gamma - 1) * energy, domain[1] - domain[0]];
  const acceleration = terms?.acceleration ?? 0;
  const wave = atmosphereWave({ gamma, acceleration, density, pressure, height }, STRAIN);
  return solved({
    ...rest,
    steady: false,
    expressions: undefined,
    time: (2 * Math.PI) / (3 * wave.frequency),
    accuracy: 10 * STRAIN ** 2,
    exact: (t) => profileOf((x) => LAWS.euler.toConserved(wave.at(x - domain[0], t), parameters)),
  });
}

/** A periodic steady flow, with its depth changed by up to 5%. */
export function disturbedFlow(steady: Problem): Problem {
  const { domain, parameters } = steady;
  const length = domain[1] - domain[0];
  const initial = (x: number): State => {
    const [depth, discharge] = steady.initial.at(x);
    return [depth * (1 + 0.05 * Math.cos((2 * Math.PI * x) / length)), discharge / depth];
  };
  const bed = (x: number): number => steady.bed?.at(x)[0] ?? 0;
  const exact = memoized((t: number): Profile => {
    const at = t === 0 ? initial : periodicChannel({ gravity: parameters.gravity, length, bed, initial }, t);
    return profileOf((x) => LAWS['shallow-water'].toConserved(at(x), parameters));
  });
  return solved({ ...steady, steady: false, accuracy: 1e-9, exact });
}
