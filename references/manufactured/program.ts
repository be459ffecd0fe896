// Expressions as straight-line programs. Only listed operations and names get in, so generated code is safe to run.
import { InputError, unknownName } from '../input-error.ts';
import { COMPARISONS, Graph, operandsOf, type Term } from './graph.ts';
import { type Expression, mathjs } from './symbolic.ts';

export interface Program {
  readonly inputs: readonly string[];
  readonly graph: Graph;
  readonly outputs: readonly number[];
}

/** The names that an expression may use, beside pi and e. */
interface Scope {
  readonly names: readonly string[];
  find(name: string): number | undefined;
}

const UNARY = 'sin cos tan asin acos atan sinh cosh tanh exp log sqrt cbrt abs sign floor'.split(' ');
const BINARY = ['min', 'max', 'atan2'];
export const FUNCTIONS = [...UNARY, ...BINARY];
const INFIX = ['+', '-', '*', '/', '^', ...COMPARISONS];
/** Functions that mathjs writes into derivatives, or that users know by another name. */
const RECIPROCALS: ReadonlyMap<string, string> = new Map([
  ['sec', 'cos'],
  ['sech', 'cosh'],
]);

/** Adds an expression to the graph. */
export function termOf(graph: Graph, expression: Expression, scope: Scope): number {
  const math = mathjs();

  function call(name: string, operands: number[]): number {
    const reciprocal = RECIPROCALS.get(name);
    if (reciprocal) return graph.op('/', graph.number(1), call(reciprocal, operands));
    if (!FUNCTIONS.includes(name)) throw unknownName('function', name, FUNCTIONS);
    const arity = UNARY.includes(name) ? 1 : 2;
    if (operands.length !== arity)
      throw new InputError(`${name} takes ${arity} argument(s), not ${operands.length}.`);
    return graph.op(name, ...operands);
  }

  function constant(name: string): number {
    if (name === 'pi') return graph.intern({ kind: 'pi' });
    if (name === 'e') return graph.op('exp', graph.number(1));
    throw unknownName('name in an expression', name, [...scope.names, 'pi']);
  }

  function visit(node: Expression): number {
    if (math.isParenthesisNode(node)) return visit(node.content);
    if (math.isConstantNode(node) && typeof node.value === 'number') return graph.number(node.value);
    if (math.isSymbolNode(node)) return scope.find(node.name) ?? constant(node.name);
    if (math.isFunctionNode(node) && math.isSymbolNode(node.fn))
      return call(node.fn.name, node.args.map(visit));
    if (math.isConditionalNode(node))
      return graph.op('?', ...[node.condition, node.trueExpr, node.falseExpr].map(visit));
    if (math.isOperatorNode(node) && INFIX.includes(node.op)) {
      const operands = node.args.map(visit);
      if (operands.length === 1) return node.op === '-' ? graph.op('negate', operands[0]) : operands[0];
      if (node.op === '^' && graph.literal(graph.match(operands[0], 'exp')?.[0] ?? -1) === 1)
        return graph.op('exp', operands[1]);
      return operands.reduce((a, b) => graph.op(node.op, a, b));
    }
    throw new InputError(
      `"${node.toString()}" is not arithmetic. Use numbers, + - * / ^, functions such as sin, and x < 1 ? a : b.`,
    );
  }

  return visit(expression);
}

export function programOf(expressions: readonly Expression[], inputs: readonly string[]): Program {
  const graph = new Graph();
  const find = (name: string): number | undefined =>
    inputs.includes(name) ? graph.intern({ kind: 'input', name }) : undefined;
  return { inputs, graph, outputs: expressions.map((node) => termOf(graph, node, { names: inputs, find })) };
}

/** The program as a function of its inputs, in their order. */
export function compile({ inputs, graph, outputs }: Program): (...values: number[]) => number[] {
  const source = (term: Term): string => {
    if (term.kind === 'number') return String(term.value);
    if (term.kind === 'pi') return 'Math.PI';
    if (term.kind === 'input') return `a${inputs.indexOf(term.name)}`;
    const [a, b, c] = operandsOf(term).map((index) => `t${index}`);
    if (term.kind === 'named') return a;
    if (term.operator === 'negate') return `-${a}`;
    if (term.operator === '?') return `${a} ? ${b} : ${c}`;
    if (term.operator === '^') return `${b} === 2 ? ${a} * ${a} : ${a} ** ${b}`;
    if (INFIX.includes(term.operator)) return `+(${a} ${term.operator} ${b})`;
    return `Math.${term.operator}(${b ? `${a}, ${b}` : a})`;
  };
  const body = graph.needed(outputs).map((index) => `const t${index} = ${source(graph.terms[index])};\n`);
  const result = `return [${outputs.map((index) => `t${index}`).join(', ')}];`;
  return new Function(...inputs.map((_, j) => `a${j}`), body.join('') + result) as (
    ...values: number[]
  ) => number[];
}
