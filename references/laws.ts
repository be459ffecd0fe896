// The equations, state by state. The core has its own statement of them, and the two share nothing.
import { fluxFunction } from './flux-function.ts';
import { InputError, lookUp } from './input-error.ts';

/** The equations that have a standard battery and manufactured fields. */
export const BASIC_EQUATIONS = ['advection', 'burgers', 'euler', 'shallow-water', 'relaxation'] as const;
export type BasicEquation = (typeof BASIC_EQUATIONS)[number];
export type EquationName = BasicEquation | 'isothermal' | 'stiffened-gas' | 'scalar';
export type Parameters = Readonly<Record<string, number>>;
export type State = readonly number[];

export interface Law {
  readonly name: EquationName;
  readonly conserved: readonly string[];
  readonly primitive: readonly string[];
  /** The primitive variables that cannot be negative. */
  readonly positive: readonly string[];
  readonly defaults: Parameters;
  /** The factor that each variable, primitive or conserved, takes when x changes sign. */
  readonly parity: State;
  /** The parameters that change sign with x. */
  readonly odd: readonly string[];
  toConserved(w: State, parameters: Parameters): State;
  toPrimitive(q: State, parameters: Parameters): State;
  flux(w: State, parameters: Parameters): State;
  /** The largest absolute wave speed. */
  speed(w: State, parameters: Parameters): number;
}

const same = (state: State): State => state;
const scalar = { conserved: ['u'], primitive: ['u'], positive: [], toConserved: same, toPrimitive: same };

function withoutFlux(): never {
  throw new Error('The flux of the equation scalar belongs to its problem: ask lawOf(problem).');
}

export const LAWS: Readonly<Record<EquationName, Law>> = {
  advection: {
    ...scalar,
    name: 'advection',
    defaults: { speed: 1 },
    parity: [1],
    odd: ['speed'],
    flux: ([u], { speed }) => [speed * u],
    speed: (_, { speed }) => Math.abs(speed),
  },
  burgers: {
    ...scalar,
    name: 'burgers',
    defaults: {},
    parity: [-1],
    odd: [],
    flux: ([u]) => [u ** 2 / 2],
    speed: ([u]) => Math.abs(u),
  },
  euler: {
    name: 'euler',
    conserved: ['density', 'momentum', 'energy'],
    primitive: ['density', 'velocity', 'pressure'],
    positive: ['density', 'pressure'],
    defaults: { gamma: 1.4 },
    parity: [1, -1, 1],
    odd: [],
    toConserved: ([rho, u, p], { gamma }) => [rho, rho * u, p / (gamma - 1) + (rho * u ** 2) / 2],
    toPrimitive([rho, m, E], { gamma }) {
      const u = rho === 0 ? 0 : m / rho;
      return [rho, u, (gamma - 1) * (E - (m * u) / 2)];
    },
    flux: ([rho, u, p], { gamma }) => [
      rho * u,
      rho * u ** 2 + p,
      u * ((gamma * p) / (gamma - 1) + (rho * u ** 2) / 2),
    ],
    speed: ([rho, u, p], { gamma }) =>
      rho > 0 ? Math.abs(u) + Math.sqrt((gamma * Math.max(p, 0)) / rho) : 0,
  },
  'shallow-water': {
    name: 'shallow-water',
    conserved: ['depth', 'discharge'],
    primitive: ['depth', 'velocity'],
    positive: ['depth'],
    defaults: { gravity: 9.81 },
    parity: [1, -1],
    odd: [],
    toConserved: ([h, u]) => [h, h * u],
    toPrimitive: ([h, q]) => [h, h > 0 ? q / h : 0],
    flux: ([h, u], { gravity }) => [h * u, h * u ** 2 + (gravity * h ** 2) / 2],
    speed: ([h, u], { gravity }) => Math.abs(u) + Math.sqrt(gravity * Math.max(h, 0)),
  },
  relaxation: {
    name: 'relaxation',
    conserved: ['u', 'v'],
    primitive: ['u', 'v'],
    positive: [],
    defaults: { epsilon: 1, b: 0.6 },
    parity: [1, -1],
    odd: ['b'],
    toConserved: same,
    toPrimitive: same,
    flux: ([u, v]) => [v, u],
    speed: () => 1,
  },
  isothermal: {
    name: 'isothermal',
    conserved: ['density', 'momentum'],
    primitive: ['density', 'velocity'],
    positive: ['density'],
    defaults: { sound: 1 },
    parity: [1, -1],
    odd: [],
    toConserved: ([rho, u]) => [rho, rho * u],
    toPrimitive: ([rho, m]) => [rho, rho === 0 ? 0 : m / rho],
    flux: ([rho, u], { sound }) => [rho * u, rho * (u ** 2 + sound ** 2)],
    speed: ([, u], { sound }) => Math.abs(u) + sound,
  },
  // p = (γ - 1) ρe - γ p∞, with p∞ the stiffness. It bears tension, down to p = -p∞.
  'stiffened-gas': {
    name: 'stiffened-gas',
    conserved: ['density', 'momentum', 'energy'],
    primitive: ['density', 'velocity', 'pressure'],
    positive: ['density'],
    defaults: { gamma: 1.4, stiffness: 0 },
    parity: [1, -1, 1],
    odd: [],
    toConserved: ([rho, u, p], { gamma, stiffness }) => [
      rho,
      rho * u,
      (p + gamma * stiffness) / (gamma - 1) + (rho * u ** 2) / 2,
    ],
    toPrimitive([rho, m, E], { gamma, stiffness }) {
      const u = rho === 0 ? 0 : m / rho;
      return [rho, u, (gamma - 1) * (E - (m * u) / 2) - gamma * stiffness];
    },
    flux: ([rho, u, p], { gamma, stiffness }) => [
      rho * u,
      rho * u ** 2 + p,
      u * ((gamma * (p + stiffness)) / (gamma - 1) + (rho * u ** 2) / 2),
    ],
    speed: ([rho, u, p], { gamma, stiffness }) =>
      rho > 0 ? Math.abs(u) + Math.sqrt((gamma * Math.max(p + stiffness, 0)) / rho) : 0,
  },
  // In a mirror it is the flux that changes sign.
  scalar: {
    ...scalar,
    name: 'scalar',
    defaults: {},
    parity: [1],
    odd: [],
    flux: withoutFlux,
    speed: withoutFlux,
  },
};

/** The law of a problem or a run. Unlike an entry of `LAWS`, it always knows its flux and speed. */
export function lawOf({ equation, flux }: { readonly equation: EquationName; readonly flux?: string }): Law {
  if (equation !== 'scalar' || flux === undefined) return LAWS[equation];
  const { f, speed } = fluxFunction(flux);
  return { ...LAWS.scalar, flux: ([u]) => [f(u)], speed: ([u]) => Math.abs(speed(u)) };
}

/** Refuses any other equation, for which there is no `what`, and says what to do `instead`. */
export function basicEquation(name: string, what: string, instead: string): BasicEquation {
  const equation = lawNamed(name).name;
  const basic = BASIC_EQUATIONS.find((other) => other === equation);
  if (basic) return basic;
  throw new InputError(`There is no ${what} for ${name}, only for ${BASIC_EQUATIONS.join(', ')}. ${instead}`);
}

export function lawNamed(name: string): Law {
  return lookUp('equation', name, Object.values(LAWS), (law) => law.name);
}

export function mirrorState(law: Law, state: State): State {
  return state.map((value, k) => law.parity[k] * value);
}

export function mirrorParameters(law: Law, parameters: Parameters): Parameters {
  return { ...parameters, ...Object.fromEntries(law.odd.map((name) => [name, -parameters[name]])) };
}
