// What files are compared with: a problem's exact solution, or the user's expressions.
import { InputError } from '../references/input-error.ts';
import type { Parameters } from '../references/laws.ts';
import { evaluator } from '../references/manufactured/manufacture.ts';
import { parse } from '../references/manufactured/symbolic.ts';
import { type Evolution, type Profile, profileOf } from '../references/profile.ts';
import type { Roughness } from './analysis/convergence.ts';
import { variablesOf } from './files/names.ts';
import { type Mesh, sampleFields } from './mesh.ts';
import type { Domain, Problem } from './problem.ts';
import type { Fields, Values } from './solver.ts';
import { exactFields } from './variables.ts';

export interface Truth {
  readonly variables: readonly string[];
  readonly problem?: Problem;
  /** Absent if the solution does not depend on it. */
  readonly time?: number;
  /** Absent if the solution is smooth. */
  readonly roughness?: Roughness;
  on(mesh: Mesh, values: Values, time?: number): Fields;
}

export function truthOfProblem(problem: Problem): Truth {
  const { id, exact, time, domain, riemann, equation } = problem;
  if (!exact)
    throw new InputError(`${id} has no exact solution. Leave out --problem to judge self-convergence.`);
  const kinds = riemann?.waves.map(({ kind }) => kind) ?? [];
  const jumps = !riemann && hasJump(exact(time), domain);
  const roughness = (['contact', 'fan', 'shock'] as const).find((kind) => kinds.includes(kind));
  return {
    ...{ problem, time, variables: variablesOf(equation) },
    roughness: jumps ? 'jump' : roughness,
    on: (mesh, values, at) => exactFields(problem, mesh, values, at),
  };
}

/** From expressions in x, t and the parameters, by the name of their variable. */
export function truthOfExpressions(
  expressions: Readonly<Record<string, string>>,
  { time, ...parameters }: Parameters,
  domain: Domain,
): Truth {
  const variables = Object.keys(expressions);
  const moves = Object.values(expressions).some((text) => /(?<![a-z_])t\b/i.test(text));
  if (moves && time === undefined)
    throw new InputError('The exact solution depends on t, and the files do not give it. Add --set time=T.');
  const evaluate = evaluator(Object.values(expressions).map(parse), parameters);
  const exact: Evolution = (t) =>
    profileOf((x) => {
      const state = evaluate(x, t);
      const bad = state.findIndex((value) => !Number.isFinite(value));
      if (bad >= 0)
        throw new InputError(
          `The exact ${variables[bad]} is ${state[bad]} at x = ${x}. Mend its expression.`,
        );
      return state;
    });
  return {
    variables,
    time: moves ? time : undefined,
    roughness: hasJump(exact(time), domain) ? 'jump' : undefined,
    on: (mesh, values, at = time) => sampleFields(exact(at), variables, mesh, values),
  };
}

const SAMPLES = 1009;

/** Closes in on the steepest step of each component. Only a jump keeps its height. */
function hasJump(profile: Profile, [a, b]: Domain): boolean {
  const xs = Array.from({ length: SAMPLES }, (_, i) => a + ((b - a) * (i + Math.SQRT1_2)) / SAMPLES);
  const states = xs.map((x) => profile.at(x));
  return states[0].some((_, k) => {
    const steps = states.slice(1).map((state, i) => Math.abs(state[k] - states[i][k]));
    const height = Math.max(...steps);
    const step = (from: number, to: number): number => Math.abs(profile.at(to)[k] - profile.at(from)[k]);
    let [west, east] = xs.slice(steps.indexOf(height));
    for (let halving = 0; halving < 24; halving++) {
      const middle = (west + east) / 2;
      if (step(west, middle) > step(middle, east)) east = middle;
      else west = middle;
    }
    const size = Math.max(...states.map((state) => Math.abs(state[k])));
    return step(west, east) > height / 4 + 1e-9 * size;
  });
}
