// What files are compared with: a problem's exact solution, or the user's expressions.
import { InputError } from '../references/input-error.ts';
import type { Parameters } from '../references/laws.ts';
import { evaluator } from '../references/manufactured/manufacture.ts';
import { parse } from '../references/manufactured/symbolic.ts';
import { type Evolution, profileOf } from '../references/profile.ts';
import type { Roughness } from './analysis/convergence.ts';
import { variablesOf } from './files/names.ts';
import { type Mesh, sampleFields } from './mesh.ts';
import type { Domain, Problem } from './problem.ts';
import { hasJump, roughnessOf } from './roughness.ts';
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
  const { id, exact, time, steady, equation } = problem;
  if (!exact)
    throw new InputError(`${id} has no exact solution. Leave out --problem to judge self-convergence.`);
  return {
    ...{ problem, time: steady ? undefined : time, variables: variablesOf(equation) },
    roughness: roughnessOf(problem, exact(time)),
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
