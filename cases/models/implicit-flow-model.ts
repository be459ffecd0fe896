// A periodic flow on the line, as the implicit schemes solve it and as a model for `solve` and `exact`.
import { fieldsOf, type Mesh } from '../../harness/mesh.ts';
import type { Domain } from '../../harness/problem.ts';
import { InputError } from '../../references/input-error.ts';
import { profileOf } from '../../references/profile.ts';
import { largestEigenvalue } from '../../src/equations/equation.ts';
import type { Balance } from '../../src/schemes/implicit-relaxation/balance.ts';
import {
  IMPLICIT_COURANT,
  IMPLICIT_METHODS,
  type ImplicitMethod,
  type ImplicitSolution,
  solveImplicitly,
} from '../solvers/implicit.ts';
import { type Model, model } from './model.ts';

/** A `dt` of 0 follows the Courant number, and an `alpha` of 0 the fastest wave. */
export type FlowSettings = { domain: Domain; time: number; dt: number; alpha: number; viscosity: number };

export type StateAt = (x: number) => number[];

export interface Flow<Own extends FlowSettings> {
  readonly id: string;
  readonly title: string;
  readonly variables: readonly string[];
  readonly defaults: Own;
  balance(settings: Own): Balance;
  initial(settings: Own): StateAt;
  /** At the final time. */
  exact?(settings: Own): StateAt;
}

export function solveFlow<Own extends FlowSettings>(
  { variables, balance, initial }: Flow<Own>,
  method: ImplicitMethod,
  settings: Own,
  { x, h }: Mesh,
  courant = IMPLICIT_COURANT,
): ImplicitSolution {
  const stateAt = initial(settings);
  const data = fieldsOf(variables, x.length, (i) => stateAt(x[i]));
  return solveImplicitly(method, balance(settings), { ...settings, courant, variables, x, h, initial: data });
}

/** Below the fastest wave, relaxation is anti-diffusive. */
function requireSubcharacteristic<Own extends FlowSettings>(
  flow: Flow<Own>,
  settings: Own,
  { x }: Mesh,
): void {
  const stateAt = flow.initial(settings);
  const q = Object.values(fieldsOf(flow.variables, x.length, (i) => stateAt(x[i])));
  const fastest = largestEigenvalue(flow.balance(settings).law, x.length)(q, 0, x.length);
  if (settings.alpha > 0 && settings.alpha <= fastest)
    throw new InputError(
      `alpha must be above the fastest wave, ${fastest.toPrecision(4)}; it is ${settings.alpha}. Set it to 0 to follow the flow.`,
    );
}

export function modelOf<Own extends FlowSettings>(flow: Flow<Own>): Model {
  const { exact } = flow;
  return model<Own>({
    ...flow,
    check(settings): void {
      for (const [key, value] of Object.entries(settings)) {
        if (['dt', 'alpha', 'viscosity', 'conductivity'].includes(key) && Number(value) < 0)
          throw new InputError(`${key} must be at least 0; it is ${value}.`);
        if (key === 'sigma' && Number(value) <= 0)
          throw new InputError(`sigma must be above 0; it is ${value}.`);
      }
    },
    exact: exact && ((settings) => profileOf(exact(settings))),
    methods: IMPLICIT_METHODS.map((method) => ({
      id: method.id,
      description: method.description,
      values: 'points',
      solve(settings, mesh, courant) {
        if (method.relaxes) requireSubcharacteristic(flow, settings, mesh);
        return solveFlow(flow, method, settings, mesh, courant).fields;
      },
    })),
  });
}
