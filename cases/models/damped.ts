// The two tests of Aregba-Driollet, Briani and Natalini, for a damped linear system.
import type { Mesh } from '../../harness/mesh.ts';
import type { Fields } from '../../harness/solver.ts';
import {
  dampedResponse,
  type Pulse,
  parabolicBump,
  pulseAt,
  type Response,
  smoothBump,
  steadyState,
} from '../../references/exact/damped.ts';
import { InputError } from '../../references/input-error.ts';
import { type Profile, profileOf } from '../../references/profile.ts';
import { characteristic, type Damped } from '../../src/equations/damped.ts';
import {
  diffusiveSource,
  pointwiseSource,
  type SourceRule,
  steadyFourthOrderSource,
  type ThreePointScheme,
  threePointScheme,
  upwindedSource,
} from '../../src/schemes/linear/asymptotic-high-order.ts';
import { crankNicolsonByModes, forwardEulerByModes } from '../../src/schemes/linear/modal.ts';
import { type Ends, stencilSystem } from '../../src/schemes/linear/stencil.ts';
import { march } from '../../src/time/march.ts';
import { rungeKutta } from '../../src/time/runge-kutta.ts';
import { forwardEuler } from '../../src/time/tableaux/explicit.ts';
import { memoized } from '../memoized.ts';
import type { Basics } from '../problems/family.ts';
import { type Method, model } from './model.ts';

export interface DampedSettings extends Basics, Damped {
  /** Of the bump in u. */
  readonly height: number;
}

const SOURCES = {
  'aho1-up': { rule: pointwiseSource, description: 'upwind, with a pointwise source' },
  'aho2-roe': { rule: upwindedSource, description: 'upwind, with an upwinded source' },
  aho4: { rule: steadyFourthOrderSource, description: 'upwind, of fourth order on steady states' },
  aho2p: { rule: diffusiveSource, description: 'upwind, of second order in the diffusion limit' },
} satisfies Record<string, { rule: SourceRule; description: string }>;
export type SchemeId = keyof typeof SOURCES;
export const SCHEME_IDS = Object.keys(SOURCES) as SchemeId[];

export const SYSTEM: Damped = { a: 1, b: 1, c: -1, d: 5 };
export const STEADY: DampedSettings = { ...SYSTEM, height: 0, time: 5, domain: [-1, 1] };
export const PULSE: DampedSettings = { ...SYSTEM, height: 1, time: 350, domain: [-163.84, 163.84] };

const fastest = (system: Damped): number => Math.max(...characteristic(system).speeds.map(Math.abs));

export function schemeOf(id: SchemeId, system: Damped, h: number, viscosity?: number): ThreePointScheme {
  const { a, b, c } = system;
  if (id === 'aho2p' && c !== -a) throw new InputError(`aho2p needs c = -a. Add --set c=${-a}`);
  if (id === 'aho4' && a * c === b * b) throw new InputError('aho4 needs two moving waves. Set ac ≠ b².');
  return threePointScheme(system, SOURCES[id].rule, h, viscosity);
}

const RADIUS = 0.5;

/** The steady state, and a smooth bump on it that travels as on the whole line. */
function steadyAt(settings: DampedSettings, t: number): Profile {
  const { height, domain } = settings;
  if (height === 0) return profileOf((x) => steadyState(settings, x));
  // No wave from a periodic image reaches the domain or the nodes beside it. The series is good to 1e-8 of the height.
  const period = 2 * Math.max(...domain.map(Math.abs)) + 2 * RADIUS + fastest(settings) * t;
  const bump = pulseAt(
    dampedResponse(settings),
    { bump: smoothBump, height, radius: RADIUS, period, cutoff: 300 },
    t,
  );
  return profileOf((x) => bump.at(x).map((value, k) => value + steadyState(settings, x)[k]));
}
export const steadyExact = (settings: DampedSettings): Profile => steadyAt(settings, settings.time);

/** The exact solution at the nodes beside the grid. It is dear, so runs on one grid may share it. */
export function exactEnds(settings: DampedSettings, { x, h }: Mesh): Ends {
  return memoized((t: number) => {
    const { at } = steadyAt(settings, t);
    return [at(x[0] - h), at(x[x.length - 1] + h)] as const;
  });
}

export function solveSteady(
  id: SchemeId,
  settings: DampedSettings,
  mesh: Mesh,
  dt: number,
  ends = exactEnds(settings, mesh),
): Fields {
  const { x, h } = mesh;
  const nodes = x.length;
  const state = new Float64Array(2 * nodes);
  x.forEach((at, l) => {
    [state[l], state[nodes + l]] = steadyState(settings, at);
    state[l] += settings.height * smoothBump.at(at / RADIUS);
  });
  const system = stencilSystem(schemeOf(id, settings, h).stencil, nodes, ends, h / fastest(settings));
  march(system, rungeKutta(forwardEuler), state, { time: settings.time, dt, courant: 0 });
  return { u: state.slice(0, nodes), v: state.slice(nodes) };
}

/** The bump's kinks fade exponentially. While they last, the series is good to 1e-3 of the height beside them. */
export function pulseExact(settings: DampedSettings, response: Response = dampedResponse(settings)): Profile {
  const { height, domain, time } = settings;
  const pulse: Pulse = {
    bump: parabolicBump,
    height,
    radius: 1,
    period: domain[1] - domain[0],
    cutoff: 1000,
  };
  const { at, average } = pulseAt(response, pulse, time);
  const lift = ([u, v]: readonly number[]): number[] => [1 + u, v];
  return { at: (x) => lift(at(x)), average: (from, to) => lift(average(from, to)) };
}

/** Equal steps of at most dt that end on the final time. */
function stepsOf(time: number, dt: number): [dt: number, steps: number] {
  const steps = Math.ceil((time / dt) * (1 - 1e-12));
  return [steps > 0 ? time / steps : dt, steps];
}

/** Every scheme keeps the state (1, 0), so only the bump is advanced. */
export function solvePulse(id: SchemeId, settings: DampedSettings, { x, h }: Mesh, dt: number): Fields {
  const bump = [x.map((at) => settings.height * parabolicBump.at(at)), new Float64Array(x.length)];
  const [u, v] = forwardEulerByModes(schemeOf(id, settings, h).stencil, bump, ...stepsOf(settings.time, dt));
  return { u: u.map((value) => 1 + value), v };
}

export function solveDiffusionLimit(settings: DampedSettings, { x, h }: Mesh, dt: number): Fields {
  const { a, b, d, height, time } = settings;
  const bump = x.map((at) => height * parabolicBump.at(at));
  const u = crankNicolsonByModes({ speed: a, diffusion: (b * b) / d, h }, bump, ...stepsOf(time, dt));
  const v = u.map((_, l) => ((-b / d) * (u[(l + 1) % u.length] - u[(l || u.length) - 1])) / (2 * h));
  return { u: u.map((value) => 1 + value), v };
}

/**
 * The source of aho2p has a term in h d², which cancels the upwind diffusion. On cells wider than 2b²/(λd) it outweighs
 * the damping, and a uniform v grows however short the step.
 */
function requireStable(id: SchemeId, system: Damped, { h, length }: Mesh): void {
  const widest = (2 * system.b ** 2) / (fastest(system) * system.d);
  if (id !== 'aho2p' || h <= widest) return;
  throw new InputError(
    `aho2p is unstable at any time step on cells wider than 2b²/(λd) = ${widest.toPrecision(3)}. Use at least ${Math.ceil(length / widest)} cells, or ${Math.ceil((2 * length) / widest)} for it to be monotone.`,
  );
}

/** Without a Courant number the step is `wanted`, or 0.8 of the longest monotone one if that is shorter. */
function methods(solve: typeof solvePulse, wanted: (h: number) => number): Method<DampedSettings>[] {
  return SCHEME_IDS.map((id) => ({
    id,
    description: SOURCES[id].description,
    values: 'points',
    solve(settings, mesh, courant): Fields {
      const safe = Math.min(wanted(mesh.h), 0.8 * schemeOf(id, settings, mesh.h).longestStep);
      requireStable(id, settings, mesh);
      return solve(id, settings, mesh, courant ? (courant * mesh.h) / fastest(settings) : safe);
    },
  }));
}

function checkSystem({ b, d }: Damped): void {
  if (b === 0 || !(d > 0)) throw new InputError('The damped system needs b ≠ 0 and d > 0.');
}

const EQUATION = 'u_t + a u_x + b v_x = 0, v_t + b u_x + c v_x = -d v';

export const dampedSteady = model<DampedSettings>({
  id: 'damped-steady',
  title: `An exponential steady state of ${EQUATION}`,
  variables: ['u', 'v'],
  defaults: STEADY,
  check(settings): void {
    checkSystem(settings);
    const { a, b, c } = settings;
    if (a === 0 || a * c === b * b) throw new InputError('The steady state needs a ≠ 0 and ac ≠ b².');
  },
  exact: steadyExact,
  methods: methods(solveSteady, (h) => 0.4 * h),
});

export const dampedPulse = model<DampedSettings>({
  id: 'damped-pulse',
  title: `A periodic pulse that diffuses under ${EQUATION}`,
  variables: ['u', 'v'],
  defaults: PULSE,
  check(settings): void {
    checkSystem(settings);
    const [from, to] = settings.domain;
    if (from > -1 || to < 1) throw new InputError('The domain must hold the pulse, which spans -1 to 1.');
  },
  exact: pulseExact,
  methods: [
    ...methods(solvePulse, (h) => h * h),
    {
      id: 'crank-nicolson',
      description: 'the diffusion limit u_t + a u_x = (b²/d) u_xx, with centred differences',
      values: 'points',
      solve: (settings, mesh, courant = 1) =>
        solveDiffusionLimit(settings, mesh, (courant * mesh.h) / fastest(settings)),
    },
  ],
});
