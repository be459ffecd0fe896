// The equations in two dimensions, state by state.
import { InputError } from '../input-error.ts';
import { LAWS, lawNamed, type Parameters, type State } from '../laws.ts';
import type { Point } from './field.ts';

export type PlaneEquation = 'advection' | 'burgers' | 'euler' | 'shallow-water';

/** In a system, components 1 and 2 of a state are a vector. */
export interface PlaneLaw {
  readonly name: PlaneEquation;
  readonly conserved: readonly string[];
  readonly primitive: readonly string[];
  /** The primitive variables that cannot be negative. */
  readonly positive: readonly string[];
  readonly defaults: Parameters;
  toConserved(w: State, parameters: Parameters): State;
  toPrimitive(q: State, parameters: Parameters): State;
  /** Through a face with the unit normal `n`. */
  flux(w: State, n: Point, parameters: Parameters): State;
  /** The largest absolute wave speed along `n`. */
  speed(w: State, n: Point, parameters: Parameters): number;
}

const same = (state: State): State => state;
const scalar = { conserved: ['u'], primitive: ['u'], positive: [], toConserved: same, toPrimitive: same };

export const PLANE_LAWS: Readonly<Record<PlaneEquation, PlaneLaw>> = {
  advection: {
    ...scalar,
    name: 'advection',
    defaults: { speed: 1, speed_y: 1 },
    flux: ([u], [nx, ny], { speed, speed_y }) => [(speed * nx + speed_y * ny) * u],
    speed: (_, [nx, ny], { speed, speed_y }) => Math.abs(speed * nx + speed_y * ny),
  },
  // u_t + (u²/2)_x + (u²/2)_y = 0
  burgers: {
    ...scalar,
    name: 'burgers',
    defaults: {},
    flux: ([u], [nx, ny]) => [((nx + ny) * u ** 2) / 2],
    speed: ([u], [nx, ny]) => Math.abs((nx + ny) * u),
  },
  euler: {
    name: 'euler',
    conserved: ['density', 'momentum_x', 'momentum_y', 'energy'],
    primitive: ['density', 'velocity_x', 'velocity_y', 'pressure'],
    positive: LAWS.euler.positive,
    defaults: LAWS.euler.defaults,
    toConserved: ([rho, u, v, p], { gamma }) => [
      rho,
      rho * u,
      rho * v,
      p / (gamma - 1) + (rho * (u * u + v * v)) / 2,
    ],
    toPrimitive([rho, m, n, E], { gamma }) {
      const [u, v] = rho === 0 ? [0, 0] : [m / rho, n / rho];
      return [rho, u, v, (gamma - 1) * (E - (m * u + n * v) / 2)];
    },
    flux([rho, u, v, p], [nx, ny], { gamma }) {
      const un = u * nx + v * ny;
      const enthalpy = (gamma * p) / (gamma - 1) + (rho * (u * u + v * v)) / 2;
      return [rho * un, rho * un * u + p * nx, rho * un * v + p * ny, un * enthalpy];
    },
    speed: ([rho, u, v, p], [nx, ny], parameters) => LAWS.euler.speed([rho, u * nx + v * ny, p], parameters),
  },
  'shallow-water': {
    name: 'shallow-water',
    conserved: ['depth', 'discharge_x', 'discharge_y'],
    primitive: ['depth', 'velocity_x', 'velocity_y'],
    positive: LAWS['shallow-water'].positive,
    defaults: LAWS['shallow-water'].defaults,
    toConserved: ([h, u, v]) => [h, h * u, h * v],
    toPrimitive: ([h, m, n]) => (h > 0 ? [h, m / h, n / h] : [h, 0, 0]),
    flux([h, u, v], [nx, ny], { gravity }) {
      const [un, p] = [u * nx + v * ny, (gravity * h * h) / 2];
      return [h * un, h * un * u + p * nx, h * un * v + p * ny];
    },
    speed: ([h, u, v], [nx, ny], parameters) => LAWS['shallow-water'].speed([h, u * nx + v * ny], parameters),
  },
};

export function planeLawNamed(name: string): PlaneLaw {
  const equation = lawNamed(name).name;
  const law = Object.values(PLANE_LAWS).find((candidate) => candidate.name === equation);
  if (law) return law;
  throw new InputError(
    `${name} has one dimension only. Those with two are ${Object.keys(PLANE_LAWS).join(', ')}.`,
  );
}
