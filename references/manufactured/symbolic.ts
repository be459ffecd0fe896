// Parsing, substitution and differentiation, by mathjs.
import { createRequire } from 'node:module';
import type * as MathJs from 'mathjs';
import { InputError } from '../input-error.ts';

export type Expression = MathJs.MathNode;

let loaded: typeof MathJs | undefined;

/** The one-file build, on first use: it loads several times faster than the package's thousand modules. */
export function mathjs(): typeof MathJs {
  loaded ??= createRequire(import.meta.url)('mathjs/lib/browser/math.js') as typeof MathJs;
  return loaded;
}

export function parse(text: string): Expression {
  if (text.trim() === '')
    throw new InputError('An expression is empty. Write one such as 1 + 0.1*sin(2*pi*x).');
  try {
    // Users of Python and Fortran write powers with two stars.
    return mathjs().parse(text.replaceAll('**', '^'));
  } catch (error) {
    throw new InputError(`Cannot read the expression "${text}": ${(error as Error).message}.`);
  }
}

export function substitute(expression: Expression, values: ReadonlyMap<string, Expression>): Expression {
  return expression.transform((node, path) =>
    mathjs().isSymbolNode(node) && path !== 'fn' ? (values.get(node.name) ?? node) : node,
  );
}

export function derivative(expression: Expression, variable: string): Expression {
  try {
    // Simplifying takes forty times as long, and a program drops the zeros and ones anyway.
    return mathjs().derivative(expression, variable, { simplify: false });
  } catch (error) {
    throw new InputError(
      `Cannot differentiate "${expression.toString()}" (${(error as Error).message}). Use smooth functions.`,
    );
  }
}

/** The expression `formula`, with its names standing for `parts`. */
export function build(formula: string, parts: Readonly<Record<string, Expression>>): Expression {
  return substitute(parse(formula), new Map(Object.entries(parts)));
}

/** The names that an expression uses, but for those of functions. */
export function namesIn(text: string): string[] {
  const names: string[] = [];
  parse(text).traverse((node, path) => {
    if (mathjs().isSymbolNode(node) && path !== 'fn') names.push(node.name);
  });
  return names;
}
