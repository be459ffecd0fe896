// The chain rule on a graph. Unlike a derivative of the written expression it keeps names, so that the derivative of
// `density*velocity` reads `density_x*velocity + density*velocity_x`, and it follows the branch that a condition takes.
import type { Graph } from './graph.ts';
import { termOf } from './program.ts';
import { parse } from './symbolic.ts';

/** The derivative of each operation on a, b and c, whose own derivatives are da, db and dc. The rest are steps. */
const RULES: Readonly<Record<string, string>> = {
  negate: '-da',
  '+': 'da + db',
  '-': 'da - db',
  '*': 'da*b + a*db',
  '/': 'da/b - a*db/b^2',
  '^': 'b*a^(b - 1)*da + db*log(a)*a^b',
  '?': 'a ? db : dc',
  sin: 'da*cos(a)',
  cos: '-da*sin(a)',
  tan: 'da/cos(a)^2',
  asin: 'da/sqrt(1 - a^2)',
  acos: '-da/sqrt(1 - a^2)',
  atan: 'da/(1 + a^2)',
  atan2: '(da*b - a*db)/(a^2 + b^2)',
  sinh: 'da*cosh(a)',
  cosh: 'da*sinh(a)',
  tanh: 'da*(1 - tanh(a)^2)',
  exp: 'da*exp(a)',
  log: 'da/a',
  sqrt: 'da/(2*sqrt(a))',
  cbrt: 'da/(3*cbrt(a)^2)',
  abs: 'da*sign(a)',
  min: 'a < b ? da : db',
  max: 'a > b ? da : db',
};

/** The derivative of a term by the coordinate `variable`. */
export function differentiate(graph: Graph, root: number, variable: string): number {
  const zero = graph.number(0);
  const derivatives: number[] = [];

  function derivativeOf(index: number): number {
    const term = graph.terms[index];
    if (term.kind === 'input' && term.name === variable) return graph.number(1);
    if (term.kind === 'named') {
      const body = derivatives[term.body];
      return body === zero ? zero : graph.intern({ ...term, by: term.by + variable, body });
    }
    if (term.kind !== 'operation' || !RULES[term.operator]) return zero;
    const [a, b, c] = term.operands;
    const inner = term.operands.map((operand) => derivatives[operand]);
    if (inner.every((derivative) => derivative === zero)) return zero;
    const parts: Readonly<Record<string, number>> = { a, b, c, da: inner[0], db: inner[1], dc: inner[2] };
    return graph.sum(termOf(graph, parse(RULES[term.operator]), { names: [], find: (name) => parts[name] }));
  }

  for (const index of graph.needed([root])) derivatives[index] = derivativeOf(index);
  return derivatives[root];
}
