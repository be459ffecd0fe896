// Smooth periodic problems with exact solutions and no source.
import { type Domain, solved } from '../../harness/problem.ts';
import { type Mode, relaxationEvolution } from '../../references/exact/relaxation.ts';
import {
  breakingTime,
  type Fluid,
  type SpeedWave,
  simpleWaveState,
  soundSpeed,
  speedAt,
} from '../../references/exact/simple-wave.ts';
import { InputError } from '../../references/input-error.ts';
import { LAWS, type Parameters, type State } from '../../references/laws.ts';
import { type Evolution, profileOf } from '../../references/profile.ts';
import { type Family, type Frame, family, fundamental, requirePositive, type Settings } from './family.ts';

const UNIT: Domain = [0, 1];

/** From the primitive state in x and t. */
function evolution({ equation, parameters }: Frame, at: (x: number, t: number) => State): Evolution {
  return (t) => profileOf((x) => LAWS[equation].toConserved(at(x, t), parameters));
}

export function unbroken(wave: SpeedWave, { time }: Pick<Frame, 'time'>): SpeedWave {
  const end = breakingTime(wave);
  if (time < end) return wave;
  throw new InputError(
    `The wave breaks at t = ${end.toPrecision(4)}. Set an earlier time or a smaller amplitude.`,
  );
}

const advectionWave = family(
  'advection-wave',
  'A sine wave',
  'advection',
  { domain: UNIT, time: 0.37, amplitude: 0.5 },
  (frame, { amplitude }) => {
    const k = fundamental(frame.domain);
    const exact = evolution(frame, (x, t) => [
      1 + amplitude * Math.sin(k * (x - frame.parameters.speed * t)),
    ]);
    return solved({ ...frame, boundary: 'periodic', exact });
  },
);

const burgersWave = family(
  'burgers-wave',
  'A sine wave that steepens',
  'burgers',
  { domain: UNIT, time: 0.23, mean: 1, amplitude: 0.25 },
  (frame, { mean, amplitude }) => {
    const wave = unbroken({ mean, amplitude, k: fundamental(frame.domain) }, frame);
    return solved({
      ...frame,
      boundary: 'periodic',
      exact: evolution(frame, (x, t) => [speedAt(wave, x, t)]),
    });
  },
);

/** Of a density wave about 1. */
export function requireGas(amplitude: number, pressure: number): void {
  if (Math.abs(amplitude) >= 1 || pressure <= 0)
    throw new InputError('Set an amplitude below 1 and a pressure above 0.');
}

const densityWave = family(
  'density-wave',
  'Density carried at constant velocity and pressure',
  'euler',
  { domain: UNIT, time: 1, amplitude: 0.1, velocity: 1, pressure: 1 },
  (frame, { amplitude, velocity, pressure }) => {
    requireGas(amplitude, pressure);
    const k = fundamental(frame.domain);
    const exact = evolution(frame, (x, t) => [
      1 + amplitude * Math.sin(k * (x - velocity * t)),
      velocity,
      pressure,
    ]);
    return solved({ ...frame, boundary: 'periodic', exact });
  },
);

/**
 * `background` holds the base state, by the names of the primitive variables. `velocity` is that of the background and
 * `amplitude` that of the wave speed, both in units of the sound speed.
 */
function simpleWave(id: string, fluid: Fluid, background: Parameters, time: number): Family {
  const own = { domain: UNIT, time, direction: 1, velocity: 0.3, amplitude: 0.15, ...background };
  return family(id, 'A nonlinear wave of one family', fluid, own, (frame, settings) => {
    const { direction, velocity, amplitude } = settings;
    if (Math.abs(amplitude) > 1)
      throw new InputError('Set an amplitude of at most 1, or the wave may reach vacuum.');
    const { primitive } = LAWS[fluid];
    const named: Settings = settings;
    const state = primitive.map((name) => Number(named[name]));
    requirePositive({ [primitive[0]]: state[0] });
    const c = soundSpeed(fluid, frame.parameters, state);
    if (c === 0) {
      const least = 0 - (frame.parameters.stiffness ?? 0);
      throw new InputError(`pressure must be above ${least}, or there is no sound; it is ${state[2]}.`);
    }
    const base = state.with(1, velocity * c);
    const wave = unbroken(
      { mean: (velocity + direction) * c, amplitude: amplitude * c, k: fundamental(frame.domain) },
      frame,
    );
    const exact = evolution(frame, (x, t) =>
      simpleWaveState(fluid, frame.parameters, base, direction, speedAt(wave, x, t) - wave.mean),
    );
    return solved({ ...frame, boundary: 'periodic', exact });
  });
}

const steadyFlow = family(
  'steady-flow',
  'Steady subcritical flow over a wavy bed',
  'shallow-water',
  { domain: UNIT, time: 0.11, froude: 0.3 },
  (frame, { froude }) => {
    const { gravity } = frame.parameters;
    const k = fundamental(frame.domain);
    const discharge = froude * Math.sqrt(gravity);
    const depth = (x: number): number => 1 + 0.15 * Math.sin(k * x);
    // Bernoulli's law gives the bed under a chosen depth.
    const bed = profileOf((x) => [1.5 - depth(x) - froude ** 2 / (2 * depth(x) ** 2)]);
    const expressions = { bed: `1.5 - (1 + 0.15*sin(${k}*x)) - ${froude ** 2 / 2}/(1 + 0.15*sin(${k}*x))^2` };
    return solved({
      ...frame,
      boundary: 'periodic',
      bed,
      expressions,
      exact: () => profileOf((x) => [depth(x), discharge]),
    });
  },
);

/**
 * Starts from u = 1 + sin(k x) and v = `equilibrium` b u, a time `delay` before t = 0. The delay lets an initial layer
 * die out, which makes the data well prepared (Hu and Shu 2023, section 6).
 */
const relaxationWave = family(
  'relaxation-wave',
  'A Fourier mode, exact for every epsilon',
  'relaxation',
  { domain: [0, 2 * Math.PI] as Domain, time: 0.93, delay: 1, equilibrium: 1 },
  (frame, { delay, equilibrium }) => {
    if (delay < 0) throw new InputError(`delay must be at least 0; it is ${delay}.`);
    const { epsilon, b } = frame.parameters;
    const modes: Mode[] = [
      { k: 0, u: [1, 0], v: [equilibrium * b, 0] },
      { k: fundamental(frame.domain), u: [0, -1], v: [0, -equilibrium * b] },
    ];
    const exact = relaxationEvolution(modes, epsilon, b);
    return solved({ ...frame, boundary: 'periodic', exact: (t) => exact(t + delay) });
  },
);

const relaxationLimit = family(
  'relaxation-limit',
  'The limit equation u_t + b u_x = 0, v = b u',
  'relaxation',
  { domain: [0, 2 * Math.PI] as Domain, time: 1.87, epsilon: 1e-9 },
  (frame) => {
    const { b } = frame.parameters;
    const k = fundamental(frame.domain);
    const exact = evolution(frame, (x, t) =>
      [1, b].map((factor) => factor * (1 + Math.sin(k * (x - b * t)))),
    );
    // The limit is the solution only up to O(ε).
    return solved({ ...frame, boundary: 'periodic', exact, accuracy: 10 * frame.parameters.epsilon });
  },
);

export const soundWave = simpleWave('sound-wave', 'euler', { density: 1.2, pressure: 0.9 }, 0.31);
export const waterWave = simpleWave('water-wave', 'shallow-water', { depth: 0.8 }, 0.113);

export const WAVES: readonly Family[] = [
  advectionWave,
  burgersWave,
  densityWave,
  soundWave,
  simpleWave('isothermal-wave', 'isothermal', { density: 1.2 }, 0.31),
  simpleWave(
    'stiffened-wave',
    'stiffened-gas',
    { density: 1.2, pressure: 0.9, gamma: 3, stiffness: 2 },
    0.117,
  ),
  waterWave,
  steadyFlow,
  relaxationWave,
  relaxationLimit,
];
