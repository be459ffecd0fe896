// An isothermal gas on a periodic rectangle, by implicit steps on tensor-product cubic B-splines.
import { uniformMesh } from '../../harness/mesh.ts';
import type { Box, CartesianMesh } from '../../harness/plane/mesh.ts';
import type { Fields } from '../../harness/solver.ts';
import { InputError, lookUp } from '../../references/input-error.ts';
import { type Field, type Point, smoothField } from '../../references/plane/field.ts';
import { heldGaussian, viscousWaves } from '../../references/plane/isothermal.ts';
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { Torus } from '../../src/galerkin/torus.ts';
import { type Flow, projected, variablesIn } from '../../src/schemes/implicit-relaxation/plane/flow.ts';
import { type Gas, viscousDiffusion } from '../../src/schemes/implicit-relaxation/plane/gas.ts';
import { relaxedParts } from '../../src/schemes/implicit-relaxation/plane/relaxed.ts';
import { unrelaxedSystem } from '../../src/schemes/implicit-relaxation/plane/unrelaxed.ts';
import { SPLITTINGS, splitStep } from '../../src/schemes/implicit-relaxation/splitting.ts';
import { crankNicolson, ITERATIONS } from '../../src/time/crank-nicolson.ts';
import { type Stepper, stepThrough } from '../../src/time/march.ts';
import { sidesOf } from '../plane/family.ts';
import { requirePositive, type Settings } from '../problems/family.ts';
import type { Model } from './model.ts';
import { planeModel } from './plane-model.ts';

export const GAS_VARIABLES = ['density', ...PLANE_LAWS.euler.conserved.slice(1, 3)];

interface Common extends Settings {
  readonly domain: Box;
  readonly time: number;
  readonly dt: number;
  readonly sound: number;
  /** The speed of the relaxed system. */
  readonly alpha: number;
}

export interface GasProblem extends Pick<Common, 'time' | 'dt' | 'alpha'> {
  readonly gas: Gas;
  readonly initial: Field;
  readonly source?: Field;
}

interface PlaneMethod {
  readonly id: string;
  readonly description: string;
  readonly relaxed: boolean;
  prepare(flow: Flow, alpha: number): Stepper['step'];
}

const METHODS: readonly PlaneMethod[] = [
  ...SPLITTINGS.map(
    (splitting): PlaneMethod => ({
      id: `implicit-${splitting.name}`,
      description: `the ${splitting.name} splitting of the relaxed system, of order ${splitting.order} in time`,
      relaxed: true,
      prepare: (flow, alpha) => splitStep(splitting, relaxedParts(flow, alpha)),
    }),
  ),
  ...ITERATIONS.map(
    (iteration): PlaneMethod => ({
      id: `crank-nicolson-${iteration}`,
      description: `Crank-Nicolson with GMRES, ${iteration === 'newton' ? "solved by Newton's method" : 'linearised once'}`,
      relaxed: false,
      prepare(flow) {
        const step = crankNicolson(unrelaxedSystem(flow), iteration);
        return (t, dt) => step(flow.state, t, dt);
      },
    }),
  ),
];

export interface GasSolution {
  /** At the centres of the cells. */
  readonly fields: Fields;
  /** Over the Gauss points, after the data are projected. */
  readonly passes: number;
  /** The change of the spline's integral of density, over that integral. */
  readonly massDrift: number;
}

function requireSubcharacteristic({ gas, initial, alpha }: GasProblem, { x, y }: CartesianMesh): void {
  const fastest = x.reduce((most, _, n) => {
    const [rho, ...momentum] = initial.at(x[n], y[n]);
    return Math.max(most, gas.sound + Math.hypot(...momentum) / rho);
  }, 0);
  if (alpha <= fastest)
    throw new InputError(
      `alpha must exceed the fastest wave speed, ${fastest.toPrecision(3)}; it is ${alpha}.`,
    );
}

export function solveGas(id: string, problem: GasProblem, mesh: CartesianMesh): GasSolution {
  const { gas, initial, source, time, dt, alpha } = problem;
  const { relaxed, prepare } = lookUp('method', id, METHODS, (method) => method.id);
  if (relaxed) requireSubcharacteristic(problem, mesh);
  const [along, up] = mesh.shape.map((cells, n) =>
    uniformMesh([mesh.box[2 * n], mesh.box[2 * n + 1]], cells),
  );
  const torus = new Torus([along.faces, up.faces]);
  const state = projected(torus, initial.at);
  const flow = { torus, gas, state, source: source && projected(torus, source.at) };
  const sampled = (): Float64Array[] => variablesIn(state).map((f) => torus.sample(f, along.x, up.x));
  // The first mode of a function is its integral, but for a constant factor.
  const [mass, before] = [state[0], torus.passes];
  const unitStep = (): number => (sampled()[0].every((rho) => rho > 0) ? dt : NaN);
  stepThrough(
    { time, dt, courant: 1 },
    { step: prepare(flow, alpha), unitStep, carried: relaxed ? undefined : [state] },
  );
  return {
    fields: Object.fromEntries(sampled().map((values, k) => [GAS_VARIABLES[k], values])),
    passes: torus.passes - before,
    massDrift: Math.abs(state[0] / mass - 1),
  };
}

const SQUARE: Box = [-1, 1, -1, 1];

export const HELD = { domain: SQUARE, time: 0.2, dt: 0.0125, sound: 1, alpha: 2.5, sigma: 0.1 };
export const PULSE = {
  domain: SQUARE,
  time: 0.4,
  dt: 0.01,
  sound: 1,
  alpha: 1.5,
  sigma: 0.01,
  mu: 0,
  lambda: 0,
};
export const WAVES = {
  ...{ domain: [0, 2, 0, 3] as Box, time: 1, dt: 0.01, sound: 1.1, alpha: 2.2 },
  ...{ mu: 0.002, lambda: 0.001, amplitude: 1e-5, drift: [0.3, -0.2] as Point },
};

function gasOf({ sound, mu, lambda }: Pick<typeof PULSE, 'sound' | 'mu' | 'lambda'>): Gas {
  if (mu < 0 || mu + lambda < 0)
    throw new InputError(`mu and mu + lambda must not be negative; mu is ${mu} and lambda is ${lambda}.`);
  return { sound, diffusion: mu > 0 || lambda > 0 ? viscousDiffusion(mu, lambda) : undefined };
}

export function heldProblem(settings: typeof HELD): GasProblem {
  const { sigma, sound } = settings;
  requirePositive({ sigma });
  const { state, source } = heldGaussian(sigma, sound);
  return { ...settings, gas: { sound }, initial: state, source };
}

export function pulseProblem(settings: typeof PULSE): GasProblem {
  const { sigma } = settings;
  requirePositive({ sigma });
  const initial = smoothField((x, y) => [1 + 0.1 * Math.exp(-(x * x + y * y) / sigma), 0, 0]);
  return { ...settings, gas: gasOf(settings), initial };
}

/** The exact solution leaves out the square of the amplitude. */
const MOST_AMPLITUDE = 1e-3;

export function wavesAt(settings: typeof WAVES, t: number): Field {
  if (Math.abs(settings.amplitude) > MOST_AMPLITUDE)
    throw new InputError(`These waves are linear. Set an amplitude of at most ${MOST_AMPLITUDE}.`);
  const [width, height] = sidesOf(settings.domain);
  return viscousWaves(settings, [(2 * Math.PI) / width, (2 * Math.PI) / height], t);
}

export function wavesProblem(settings: typeof WAVES): GasProblem {
  return { ...settings, gas: gasOf(settings), initial: wavesAt(settings, 0) };
}

function gasModel<Own extends Common>(
  about: { id: string; title: string; defaults: Own; exact?: (settings: Own) => Field },
  problemOf: (settings: Own) => GasProblem,
): Model {
  return planeModel<Own>({
    ...about,
    variables: GAS_VARIABLES,
    check(settings) {
      const { dt, sound, alpha } = settings;
      requirePositive({ dt, sound, alpha });
      problemOf(settings);
    },
    methods: METHODS.map(({ id, description }) => ({
      ...{ id, description, values: 'points' },
      solve(settings, mesh, courant) {
        const dt = courant ? (courant * Math.min(mesh.dx, mesh.dy)) / settings.alpha : settings.dt;
        return solveGas(id, { ...problemOf(settings), dt }, mesh).fields;
      },
    })),
  });
}

export const IMPLICIT_PLANE_MODELS: readonly Model[] = [
  gasModel(
    {
      id: 'isothermal-steady-2d',
      title: 'A Gaussian jet of isothermal gas, held still by a source',
      defaults: HELD,
      exact: (settings) => heldProblem(settings).initial,
    },
    heldProblem,
  ),
  gasModel(
    { id: 'isothermal-pulse-2d', title: 'A ring of sound in an isothermal gas', defaults: PULSE },
    pulseProblem,
  ),
  gasModel(
    {
      id: 'viscous-waves-2d',
      title: 'Linear sound and shear waves, oblique to a stream of viscous isothermal gas',
      defaults: WAVES,
      exact: (settings) => wavesAt(settings, settings.time),
    },
    wavesProblem,
  ),
];
