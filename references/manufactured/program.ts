// Expressions as straight-line programs. Only listed operations and names get in, so generated code is safe to run.
import { InputError, unknownName } from '../input-error.ts';
import { type Expression, mathjs } from './symbolic.ts';

export type Term =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'input'; readonly name: string }
  | { readonly kind: 'operation'; readonly operator: string; readonly operands: readonly number[] };

/** Terms refer to earlier terms by index, and equal subexpressions are one term. */
export interface Program {
  readonly inputs: readonly string[];
  readonly terms: readonly Term[];
  readonly outputs: readonly number[];
}

const UNARY = 'sin cos tan asin acos atan sinh cosh tanh exp log sqrt cbrt abs sign floor'.split(' ');
const BINARY = ['min', 'max', 'atan2'];
const INFIX = ['+', '-', '*', '/', '^', '<', '<=', '>', '>='];
const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
]);
/** Functions that mathjs writes into derivatives, or that users know by another name. */
const RECIPROCALS: ReadonlyMap<string, string> = new Map([
  ['sec', 'cos'],
  ['sech', 'cosh'],
]);

export function programOf(expressions: readonly Expression[], inputs: readonly string[]): Program {
  const math = mathjs();
  const terms: Term[] = [];
  const indices = new Map<string, number>();

  function intern(term: Term): number {
    const key = term.kind === 'number' ? String(term.value) : JSON.stringify(term);
    if (!indices.has(key)) indices.set(key, terms.push(term) - 1);
    return indices.get(key) as number;
  }
  const number = (value: number): number => intern({ kind: 'number', value });

  /** Drops the zeros and ones that differentiation leaves. */
  function operation(operator: string, ...operands: number[]): number {
    const [a, b] = operands;
    const [x, y] = operands
      .map((index) => terms[index])
      .map((term) => (term.kind === 'number' ? term.value : NaN));
    if (operator === 'negate' && !Number.isNaN(x)) return number(-x);
    if (operator === '-' && Number.isInteger(x) && Number.isInteger(y)) return number(x - y);
    if ((operator === '*' && (x === 0 || y === 0)) || (operator === '/' && x === 0 && y !== 0))
      return number(0);
    if (('+-'.includes(operator) && y === 0) || ('*/^'.includes(operator) && y === 1)) return a;
    if ((operator === '+' && x === 0) || (operator === '*' && x === 1)) return b;
    if ((operator === '-' && x === 0) || (operator === '*' && x === -1)) return operation('negate', b);
    return intern({ kind: 'operation', operator, operands });
  }

  function call(name: string, operands: number[]): number {
    const reciprocal = RECIPROCALS.get(name);
    if (reciprocal) return operation('/', number(1), call(reciprocal, operands));
    if (!UNARY.includes(name) && !BINARY.includes(name))
      throw unknownName('function', name, [...UNARY, ...BINARY]);
    const arity = UNARY.includes(name) ? 1 : 2;
    if (operands.length !== arity)
      throw new InputError(`${name} takes ${arity} argument(s), not ${operands.length}.`);
    return operation(name, ...operands);
  }

  function visit(node: Expression): number {
    if (math.isParenthesisNode(node)) return visit(node.content);
    if (math.isConstantNode(node) && typeof node.value === 'number') return number(node.value);
    if (math.isSymbolNode(node)) {
      if (inputs.includes(node.name)) return intern({ kind: 'input', name: node.name });
      const value = CONSTANTS.get(node.name);
      if (value === undefined) throw unknownName('name in an expression', node.name, [...inputs, 'pi']);
      return number(value);
    }
    if (math.isFunctionNode(node) && math.isSymbolNode(node.fn))
      return call(node.fn.name, node.args.map(visit));
    if (math.isConditionalNode(node))
      return operation('?', ...[node.condition, node.trueExpr, node.falseExpr].map(visit));
    if (math.isOperatorNode(node) && INFIX.includes(node.op)) {
      const operands = node.args.map(visit);
      if (operands.length === 1) return node.op === '-' ? operation('negate', operands[0]) : operands[0];
      return operands.reduce((a, b) => operation(node.op, a, b));
    }
    throw new InputError(
      `"${node.toString()}" is not arithmetic. Use numbers, + - * / ^, functions such as sin, and x < 1 ? a : b.`,
    );
  }

  return { inputs, outputs: expressions.map(visit), terms };
}

/** The program as a function of its inputs, in their order. */
export function compile({ inputs, terms, outputs }: Program): (...values: number[]) => number[] {
  const source = (term: Term): string => {
    if (term.kind === 'number') return String(term.value);
    if (term.kind === 'input') return `a${inputs.indexOf(term.name)}`;
    const [a, b, c] = term.operands.map((index) => `t${index}`);
    if (term.operator === 'negate') return `-${a}`;
    if (term.operator === '?') return `${a} ? ${b} : ${c}`;
    if (term.operator === '^') return `${b} === 2 ? ${a} * ${a} : ${a} ** ${b}`;
    if (INFIX.includes(term.operator)) return `+(${a} ${term.operator} ${b})`;
    return `Math.${term.operator}(${b ? `${a}, ${b}` : a})`;
  };
  const body = terms.map((term, index) => `const t${index} = ${source(term)};`).join('\n');
  const result = `return [${outputs.map((index) => `t${index}`).join(', ')}];`;
  return new Function(...inputs.map((_, j) => `a${j}`), body + result) as (...values: number[]) => number[];
}
