// The method of manufactured solutions (Roache 2002): any smooth fields solve a law, given the right forcing.
import { InputError } from '../input-error.ts';
import type { Parameters, State } from '../laws.ts';
import type { BalanceLaw } from './balance-laws.ts';
import { compile, programOf } from './program.ts';
import { build, derivative, type Expression, parse, substitute } from './symbolic.ts';

interface Manufactured {
  /** The conserved variables. */
  readonly exact: readonly Expression[];
  /** q_t + f_x - s: what to add to the right-hand side. */
  readonly forcing: readonly Expression[];
}

export function manufacture(law: BalanceLaw, fields: Readonly<Record<string, string>>): Manufactured {
  const values = new Map<string, Expression>();
  for (const name of law.fields) {
    if (fields[name] === undefined)
      throw new InputError(`The field ${name} has no expression. Give it one in x and t.`);
    const field = parse(fields[name]);
    values.set(name, field).set(`${name}_x`, derivative(field, 'x'));
  }
  const inFields = (text: string): Expression => substitute(parse(text), values);
  const exact = law.conserved.map(inFields);
  const forcing = exact.map((q, k) =>
    build('q_t + f_x - s', {
      q_t: derivative(q, 't'),
      f_x: derivative(inFields(law.flux[k]), 'x'),
      s: inFields(law.source?.[k] ?? '0'),
    }),
  );
  return { exact, forcing };
}

/** The expressions as one function of x and t. */
export function evaluator(
  expressions: readonly Expression[],
  parameters: Parameters,
): (x: number, t: number) => State {
  const run = compile(programOf(expressions, ['x', 't', ...Object.keys(parameters)]));
  const values = Object.values(parameters);
  return (x, t) => run(x, t, ...values);
}
