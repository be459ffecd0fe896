import { InputError } from '../references/input-error.ts';
import { LAWS, type Parameters } from '../references/laws.ts';
import { evaluator } from '../references/manufactured/manufacture.ts';
import { parse } from '../references/manufactured/symbolic.ts';
import { profileOf } from '../references/profile.ts';
import { sampleFields } from './mesh.ts';
import type { Domain, Problem } from './problem.ts';
import type { Truth } from './studies/series.ts';
import { exactFields } from './variables.ts';

export function truthOfProblem(problem: Problem): Truth {
  const { conserved, primitive } = LAWS[problem.equation];
  return {
    variables: [...new Set([...conserved, ...primitive])],
    domain: problem.domain,
    on: (mesh, values) => exactFields(problem, mesh, values),
  };
}

/** From expressions in x, t and the parameters, by the name of their variable. */
export function truthOfExpressions(
  expressions: Readonly<Record<string, string>>,
  { time, ...parameters }: Parameters,
  domain?: Domain,
): Truth {
  const variables = Object.keys(expressions);
  if (time === undefined && Object.values(expressions).some((text) => /(?<![a-z_])t\b/i.test(text))) {
    throw new InputError('The exact solution depends on t. Give the time of the files: --set time=T.');
  }
  const evaluate = evaluator(Object.values(expressions).map(parse), parameters);
  const profile = profileOf((x) => {
    const state = evaluate(x, time);
    const bad = state.findIndex((value) => !Number.isFinite(value));
    if (bad >= 0)
      throw new InputError(`The exact ${variables[bad]} is ${state[bad]} at x = ${x}. Mend its expression.`);
    return state;
  });
  return { variables, domain, on: (mesh, values) => sampleFields(profile, variables, mesh, values) };
}
