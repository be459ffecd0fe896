// The scalar problems of Arvanitis, Makridakis and Sfakianakis (2010), each with the entropy that its flux conserves.
import { uniformMesh } from '../../harness/mesh.ts';
import type { Domain } from '../../harness/problem.ts';
import { breakingSine, sineShocks } from '../../references/exact/burgers.ts';
import { scalarRiemann } from '../../references/exact/riemann/scalar.ts';
import { riemannEvolution } from '../../references/exact/riemann/waves.ts';
import { boxPulse, burgersRamp, type Pulse } from '../../references/exact/scalar-pulses.ts';
import type { FluxFunction } from '../../references/flux-function.ts';
import { InputError } from '../../references/input-error.ts';
import { lawOf } from '../../references/laws.ts';
import { type Profile, profileOf } from '../../references/profile.ts';
import {
  cubedBurgers,
  cubicLaw,
  type EntropyLaw,
  exponentialLaw,
  logarithmicBurgers,
} from '../../src/fluxes/entropy-conservative.ts';
import { curvature, type Tempering } from '../../src/grids/moving/curvature.ts';
import { marchNodes, type Nodes } from '../../src/schemes/moving-nodes.ts';
import { rungeKutta } from '../../src/time/runge-kutta.ts';
import type { Tableau } from '../../src/time/tableau.ts';
import { forwardEuler, rk4 } from '../../src/time/tableaux/explicit.ts';
import { type Basics, fundamental, requirePositive } from '../problems/family.ts';
import { type Model, model } from './model.ts';

export type Setup = Basics & Tempering;

export interface EntropyProblem<Own extends Setup> {
  readonly id: string;
  readonly title: string;
  readonly defaults: Own;
  readonly courant: number;
  readonly periodic?: boolean;
  /** Forward Euler, if absent. */
  readonly tableau?: Tableau;
  law(settings: Own): EntropyLaw;
  exact(settings: Own): Profile;
  check?(settings: Own): void;
}

export interface NodalRun {
  readonly nodes: number;
  readonly adaptive: boolean;
  readonly courant?: number;
  /** Sees the nodes at the start and after every step. They then change in place. */
  observe?(t: number, nodes: Nodes): void;
}

export function solveOnNodes<Own extends Setup>(
  problem: EntropyProblem<Own>,
  settings: Own,
  run: NodalRun,
): Nodes {
  const { periodic = false, tableau = forwardEuler } = problem;
  const { adaptive, observe, courant = problem.courant } = run;
  const x = uniformMesh(settings.domain, run.nodes - 1).faces;
  const initial = problem.exact({ ...settings, time: 0 });
  const u = x.map((at) => initial.at(at)[0]);
  if (periodic) u[u.length - 1] = u[0];
  const nodes = { x, u, periodic };
  observe?.(0, nodes);
  marchNodes(
    {
      law: problem.law(settings),
      integrator: rungeKutta(tableau),
      estimator: adaptive ? curvature(settings) : undefined,
    },
    nodes,
    { time: settings.time, dt: 0, courant },
    (t) => observe?.(t, nodes),
  );
  return nodes;
}

const TEMPERING = { exponent: 0.1, floor: 0.01 };
const BURGERS_FLUX: FluxFunction = { f: (u) => (u * u) / 2, speed: (u) => u };
const CUBIC_FLUX: FluxFunction = { f: (u) => u ** 3, speed: (u) => 3 * u * u };

function checkPulse({ low, high, from, to }: Pulse): void {
  if (!(low < high)) throw new InputError(`high must be above low, which is ${low}; it is ${high}.`);
  if (!(from < to)) throw new InputError(`to must be above from, which is ${from}; it is ${to}.`);
}

const LOGARITHMIC = {
  courant: 0.45,
  law: (): EntropyLaw => logarithmicBurgers,
  check(pulse: Pulse): void {
    checkPulse(pulse);
    requirePositive({ low: pulse.low });
  },
};

export const BOX: EntropyProblem<Setup & Pulse> = {
  ...LOGARITHMIC,
  id: 'entropy-box',
  title: 'u_t + (u²/2)_x = 0 from a box, conserving -ln u',
  defaults: { domain: [0, 1], time: 0.225, low: 0.5, high: 1.5, from: 0.2, to: 0.4, ...TEMPERING },
  exact: (settings) => boxPulse(BURGERS_FLUX, settings, settings.time),
};

export const RAMP: EntropyProblem<Setup & Pulse> = {
  ...LOGARITHMIC,
  id: 'entropy-ramp',
  title: 'u_t + (u²/2)_x = 0 from a slope that steepens, conserving -ln u',
  // The usual exponent leaves oscillations behind this shock.
  defaults: { domain: [-2, 14], time: 3, low: 0.5, high: 1.5, from: 0, to: 2, ...TEMPERING, exponent: 0.3 },
  exact: (settings) => burgersRamp(settings, settings.time),
};

export const EXPONENTIAL: EntropyProblem<Setup & Pulse> = {
  id: 'entropy-exponential',
  title: 'u_t + (e^u)_x = 0 from a box, conserving e^u',
  defaults: { domain: [0, 1.5], time: 0.06, low: 0, high: 2, from: 0.2, to: 0.5, ...TEMPERING },
  courant: 0.3,
  law: () => exponentialLaw,
  check: checkPulse,
  exact: (settings) => boxPulse({ f: Math.exp, speed: Math.exp }, settings, settings.time),
};

const sine = { domain: [0, 1] as Domain, time: 0.66, mean: 0.5, amplitude: 0.5, shift: 0.05, ...TEMPERING };

export const SINE: EntropyProblem<typeof sine> = {
  id: 'entropy-sine',
  title: 'u_t + (u²/2)_x = 0 from a sine that breaks, conserving u³/6',
  defaults: sine,
  courant: 0.4,
  periodic: true,
  law: () => cubedBurgers,
  check({ mean, amplitude }): void {
    if (mean < Math.abs(amplitude))
      throw new InputError(
        `u³/6 is convex only for u ≥ 0. Set mean to ${Math.abs(amplitude)} or more; it is ${mean}.`,
      );
  },
  exact({ domain, time, mean, amplitude, shift }) {
    const wave = { mean, amplitude, k: fundamental(domain) };
    const shocks = sineShocks(wave, domain[0] + shift, time).map((x) => x - shift);
    return profileOf((x) => [breakingSine(wave, x + shift, time)], shocks);
  },
};

const cubic = { domain: [6, 12] as Domain, time: 0.03, left: 4, right: -5, jump: 8, beta: 5, ...TEMPERING };

export const CUBIC: EntropyProblem<typeof cubic> = {
  id: 'entropy-cubic',
  title: 'u_t + (u³)_x = 0 from a jump, conserving u⁴/4; the exact solution is the classical one',
  defaults: cubic,
  courant: 0.25,
  tableau: rk4,
  law: ({ beta }) => cubicLaw(beta),
  exact: ({ left, right, jump, time }) =>
    riemannEvolution(
      lawOf({ equation: 'scalar', flux: 'u^3' }),
      {},
      scalarRiemann(CUBIC_FLUX, left, right),
      jump,
    )(time),
};

function modelOf<Own extends Setup>(problem: EntropyProblem<Own>): Model {
  return model<Own>({
    ...problem,
    variables: ['u'],
    check(settings): void {
      requirePositive({ exponent: settings.exponent, floor: settings.floor });
      problem.check?.(settings);
    },
    methods: [true, false].map((adaptive) => ({
      id: adaptive ? 'adaptive' : 'uniform',
      description: `the entropy-conservative flux, on ${adaptive ? 'nodes that follow the curvature' : 'fixed nodes'}`,
      values: 'points',
      solve(settings, mesh, courant) {
        const { x, u } = solveOnNodes(problem, settings, { nodes: mesh.x.length, adaptive, courant });
        return { x, u };
      },
    })),
  });
}

export const ENTROPY_MODELS: readonly Model[] = [
  modelOf(BOX),
  modelOf(RAMP),
  modelOf(EXPONENTIAL),
  modelOf(SINE),
  modelOf(CUBIC),
];
