// The five equations, state by state. The core has its own statement of them, and the two share nothing.
import { lookUp } from './input-error.ts';

export type EquationName = 'advection' | 'burgers' | 'euler' | 'shallow-water' | 'relaxation';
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
};

export function lawNamed(name: string): Law {
  return lookUp('equation', name, Object.values(LAWS), (law) => law.name);
}

export function mirrorState(law: Law, state: State): State {
  return state.map((value, k) => law.parity[k] * value);
}

export function mirrorParameters(law: Law, parameters: Parameters): Parameters {
  return { ...parameters, ...Object.fromEntries(law.odd.map((name) => [name, -parameters[name]])) };
}
