// The periodic flows on which Coulette et al. (2019) try their implicit schemes: viscous Burgers and Navier-Stokes.
import { fieldsOf } from '../../harness/mesh.ts';
import type { Domain } from '../../harness/problem.ts';
import { breakingSine, coleHopf } from '../../references/exact/burgers.ts';
import {
  type Pulse,
  pulse,
  pulseBreaking,
  pulseSlope,
  steadyGas,
  steadyGasSource,
  steepenedPulse,
} from '../../references/exact/pulses.ts';
import { InputError } from '../../references/input-error.ts';
import { euler } from '../../src/equations/euler.ts';
import { gasDiffusion } from '../../src/equations/navier-stokes.ts';
import { burgers } from '../../src/equations/scalar.ts';
import type { Balance } from '../../src/schemes/implicit-relaxation/balance.ts';
import { fundamental } from '../problems/family.ts';
import { type Flow, type FlowSettings, modelOf, type StateAt } from './implicit-flow-model.ts';
import type { Model } from './model.ts';

const PULSE = { domain: [-1, 1] as Domain, sigma: 0.01, dt: 0 };
const GAS = { gamma: 1.4, viscosity: 0, conductivity: 0, acceleration: 0 };
const GAS_VARIABLES = ['density', 'momentum', 'energy'];

/** Up to here an inviscid solution stands for the viscous one. */
const INVISCID = 1e-10;

function requireInviscid(id: string, ...coefficients: number[]): void {
  if (coefficients.some((value) => Math.abs(value) > INVISCID))
    throw new InputError(
      `${id} is known exactly only with no diffusion and no gravity. Use: fluxcheck solve ${id}`,
    );
}

function viscousBurgers({ viscosity }: FlowSettings): Balance {
  return { law: burgers(), diffusion: viscosity > 0 ? (_q, [D]) => void D.fill(viscosity) : undefined };
}

/** The source g(x) u. */
export function growth(g: (x: number) => number): Balance['source'] {
  return (splines) => {
    const rate = splines.places().map(g);
    return ([u], _t, [source]) => {
      for (let n = 0; n < u.length; n++) source[n] = rate[n] * u[n];
    };
  };
}

/** Gravity pulls towards smaller x with the given acceleration. */
function navierStokes(
  { gamma, viscosity, conductivity, acceleration }: typeof GAS,
  forcing?: StateAt,
): Balance {
  const source: Balance['source'] = (splines) => {
    const x = splines.places();
    const fixed = fieldsOf(GAS_VARIABLES, x.length, (n) => forcing?.(x[n]) ?? [0, 0, 0]);
    return ([rho, m], _t, [mass, momentum, energy]) => {
      mass.set(fixed.density);
      for (let n = 0; n < x.length; n++) {
        momentum[n] = fixed.momentum[n] - acceleration * rho[n];
        energy[n] = fixed.energy[n] - acceleration * m[n];
      }
    };
  };
  return {
    law: euler(gamma),
    diffusion: viscosity + conductivity > 0 ? gasDiffusion(gamma, viscosity, conductivity) : undefined,
    source: forcing || acceleration !== 0 ? source : undefined,
  };
}

const gasState = (gamma: number, rho: number, u: number, p: number): number[] => [
  rho,
  rho * u,
  p / (gamma - 1) + (rho * u * u) / 2,
];

const pulseAlone =
  (shape: Pulse): StateAt =>
  (x) => [pulse(shape, x)];

const flow = <Own extends FlowSettings>(definition: Flow<Own>): Flow<Own> => definition;

export const heldPulse = flow({
  id: 'burgers-held-pulse',
  title: 'u_t + (u²/2)_x = viscosity u_xx + g(x) u, where g holds a Gaussian pulse steady',
  variables: ['u'],
  defaults: { ...PULSE, time: 0.1, alpha: 1.2, viscosity: 1e-12 },
  balance: (settings) => ({ ...viscousBurgers(settings), source: growth((x) => pulseSlope(settings, x)) }),
  initial: (settings) => pulseAlone(settings),
  exact(settings) {
    requireInviscid('burgers-held-pulse', settings.viscosity);
    return pulseAlone(settings);
  },
});

export const viscousSine = flow({
  id: 'burgers-viscous-sine',
  title: 'u_t + (u²/2)_x = viscosity u_xx, from a sine that steepens into a shock',
  variables: ['u'],
  defaults: { domain: [0, 1] as Domain, time: 0.3, dt: 0, alpha: 1.2, viscosity: 1e-3 },
  balance: (settings) => viscousBurgers(settings),
  initial:
    ({ domain }) =>
    (x) => [Math.sin(fundamental(domain) * x)],
  exact({ domain, viscosity, time }) {
    const wave = { mean: 0, amplitude: 1, k: fundamental(domain) };
    return (x) => [viscosity > INVISCID ? coleHopf(wave, viscosity, x, time) : breakingSine(wave, x, time)];
  },
});

export const burgersPulse = flow({
  id: 'burgers-pulse',
  title: 'u_t + (u²/2)_x = viscosity u_xx, from a Gaussian pulse on a stream',
  variables: ['u'],
  defaults: { ...PULSE, time: 0.5, alpha: 1.2, viscosity: 1e-10 },
  balance: (settings) => viscousBurgers(settings),
  initial: (settings) => pulseAlone(settings),
  exact(settings) {
    requireInviscid('burgers-pulse', settings.viscosity);
    const end = pulseBreaking(settings);
    if (settings.time >= end)
      throw new InputError(`The pulse breaks at t = ${end.toPrecision(4)}. Set an earlier time.`);
    return (x) => [steepenedPulse(settings, x, settings.time)];
  },
});

const contactAt =
  (settings: Pulse & { gamma: number; speed: number }, t: number): StateAt =>
  (x) =>
    gasState(settings.gamma, pulse(settings, x - settings.speed * t), settings.speed, 1);

export const gasContact = flow({
  id: 'navier-stokes-contact',
  title: 'The Navier-Stokes equations, from a pulse of density at constant velocity and pressure',
  variables: GAS_VARIABLES,
  defaults: { ...PULSE, ...GAS, time: 0.1, alpha: 3.2, speed: 2 },
  balance: (settings) => navierStokes(settings),
  initial: (settings) => contactAt(settings, 0),
  exact(settings) {
    requireInviscid('navier-stokes-contact', settings.conductivity, settings.acceleration);
    return contactAt(settings, settings.time);
  },
});

export const acousticPulse = flow({
  id: 'navier-stokes-pulse',
  title: 'The Navier-Stokes equations, from a pulse of density at the temperature 1/3',
  variables: GAS_VARIABLES,
  defaults: { ...PULSE, ...GAS, domain: [-2, 2] as Domain, time: 1, alpha: 1, speed: 0 },
  balance: (settings) => navierStokes(settings),
  initial: (settings) => (x) =>
    gasState(settings.gamma, pulse(settings, x), settings.speed, pulse(settings, x) / 3),
});

export const heldGas = flow({
  id: 'navier-stokes-held',
  title: 'The Navier-Stokes equations with gravity, and a source that holds a wave steady',
  variables: GAS_VARIABLES,
  defaults: {
    ...GAS,
    domain: [-1, 1] as Domain,
    time: 0.2,
    dt: 0,
    alpha: 3,
    viscosity: 0.01,
    conductivity: 0.02,
    acceleration: 1,
  },
  balance: (settings) =>
    navierStokes(settings, (x) => {
      const [rho, m] = steadyGas(settings, x).state;
      const [mass, momentum, energy] = steadyGasSource(settings, x);
      return [mass, momentum + settings.acceleration * rho, energy + settings.acceleration * m];
    }),
  initial: (settings) => (x) => steadyGas(settings, x).state,
  exact: (settings) => (x) => steadyGas(settings, x).state,
});

export const IMPLICIT_FLOWS: readonly Model[] = [
  modelOf(heldPulse),
  modelOf(viscousSine),
  modelOf(burgersPulse),
  modelOf(gasContact),
  modelOf(acousticPulse),
  modelOf(heldGas),
];
