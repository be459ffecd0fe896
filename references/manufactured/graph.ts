// Arithmetic as a graph in which equal subexpressions are one term, tidied as it is built.
export type Term =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'pi' }
  | { readonly kind: 'input'; readonly name: string }
  /** A field or a definition, differentiated by the letters of `by`. Tidying does not look inside. */
  | { readonly kind: 'named'; readonly name: string; readonly by: string; readonly body: number }
  | { readonly kind: 'operation'; readonly operator: string; readonly operands: readonly number[] };

export const COMPARISONS = ['<', '<=', '>', '>='];

export function operandsOf(term: Term): readonly number[] {
  return term.kind === 'operation' ? term.operands : term.kind === 'named' ? [term.body] : [];
}

const ARITHMETIC: Readonly<Record<string, (a: number, b: number, c: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
  '<': (a, b) => +(a < b),
  '<=': (a, b) => +(a <= b),
  '>': (a, b) => +(a > b),
  '>=': (a, b) => +(a >= b),
  '?': (a, b, c) => (a ? b : c),
  negate: (a) => -a,
};

function apply(operator: string, values: readonly number[]): number {
  const [a, b, c] = values;
  return ARITHMETIC[operator]?.(a, b, c) ?? Math[operator as 'min'](...values);
}

/** The short decimal within rounding of a value, if there is one: 0.6 for 3*0.2, and none for 2/3. */
function shortDecimal(value: number): number | undefined {
  const decimal = Number(value.toPrecision(10));
  return Math.abs(decimal - value) <= Number.EPSILON * Math.abs(value) ? decimal : undefined;
}

/** Terms are known by their index, and refer to earlier terms only. */
export class Graph {
  readonly terms: Term[] = [];
  private readonly indices = new Map<string, number>();

  intern(term: Term): number {
    const key = term.kind === 'number' ? String(term.value) : JSON.stringify(term);
    if (!this.indices.has(key)) this.indices.set(key, this.terms.push(term) - 1);
    return this.indices.get(key) as number;
  }

  number(value: number): number {
    return this.intern({ kind: 'number', value: value === 0 ? 0 : value });
  }

  /** The value of a term that is a number, or else NaN. */
  literal(index: number): number {
    const term = this.terms[index];
    return term?.kind === 'number' ? term.value : NaN;
  }

  /** The operands of a term, if it applies one of the operators. */
  match(index: number, ...operators: string[]): readonly number[] | undefined {
    const term = this.terms[index];
    return term.kind === 'operation' && operators.includes(term.operator) ? term.operands : undefined;
  }

  /** Folds numbers, drops the zeros and ones that differentiation leaves, and moves signs outwards. */
  op(operator: string, ...operands: number[]): number {
    const [a, b, c] = operands;
    const values = operands.map((index) => this.literal(index));
    const [x, y] = values;
    const folded = values.some(Number.isNaN) ? undefined : shortDecimal(apply(operator, values));
    if (folded !== undefined) return this.number(folded);
    const [minusA, minusB] = operands.map((index) => this.opposite(index));
    switch (operator) {
      case 'negate':
        if (!Number.isNaN(x)) return this.number(-x);
        if (minusA !== undefined) return minusA;
        break;
      case '+':
      case '-':
        if (y === 0) return a;
        if (x === 0) return operator === '+' ? b : this.op('negate', b);
        if (minusB !== undefined) return this.op(operator === '+' ? '-' : '+', a, minusB);
        if (operator === '-' ? a === b : minusA === b) return this.number(0);
        break;
      case '*':
        return this.product(operands);
      case '/': {
        if (y === 1 || (x === 0 && y !== 0)) return a;
        if (minusA !== undefined) return this.op('negate', this.op('/', minusA, b));
        if (minusB !== undefined) return this.op('negate', this.op('/', a, minusB));
        const [first, ...rest] = this.factors(a);
        const ratio = shortDecimal(this.literal(first) / y);
        if (ratio !== undefined) return this.product([this.number(ratio), ...rest]);
        break;
      }
      case '^':
        if (y === 0 || y === 1) return y === 0 ? this.number(1) : a;
        break;
      case '?':
        if (b === c || !Number.isNaN(x)) return x ? b : c;
        if (!this.match(a, ...COMPARISONS))
          return this.op('?', this.op('>', this.op('abs', a), this.number(0)), b, c);
    }
    return this.intern({ kind: 'operation', operator, operands });
  }

  /** The sum of the terms as one chain, with no brackets around those that are sums themselves. */
  sum(...terms: number[]): number {
    const add = (total: number, index: number, minus: boolean): number => {
      const [negated, plus] = [this.match(index, 'negate'), this.match(index, '+')];
      if (negated) return add(total, negated[0], !minus);
      const pair = plus ?? this.match(index, '-');
      if (pair) return add(add(total, pair[0], minus), pair[1], plus ? minus : !minus);
      return this.op(minus ? '-' : '+', total, index);
    };
    return terms.reduce((total, index) => add(total, index, false), this.number(0));
  }

  /** For a term that is written with a minus, the term without it. */
  private opposite(index: number): number | undefined {
    return this.literal(index) < 0 ? this.number(-this.literal(index)) : this.match(index, 'negate')?.[0];
  }

  private factors(index: number): number[] {
    const negated = this.match(index, 'negate');
    if (negated) return [this.number(-1), ...this.factors(negated[0])];
    return this.match(index, '*')?.flatMap((factor) => this.factors(factor)) ?? [index];
  }

  /** One chain: the sign, one number, pi, then the other factors in their order. */
  private product(operands: readonly number[]): number {
    const factors = operands.flatMap((index) => this.factors(index));
    const ofKind = (kind: string): number[] => factors.filter((index) => this.terms[index].kind === kind);
    const exact = ofKind('number').reduce((product, index) => product * this.literal(index), 1);
    if (exact === 0) return this.number(0);
    const size = Math.abs(shortDecimal(exact) ?? exact);
    const others = factors.filter((index) => !['number', 'pi'].includes(this.terms[index].kind));
    const chain = [...ofKind('pi'), ...others];
    if (size !== 1 || chain.length === 0) chain.unshift(this.number(size));
    const product = chain.reduce((a, b) =>
      this.intern({ kind: 'operation', operator: '*', operands: [a, b] }),
    );
    return exact < 0 ? this.op('negate', product) : product;
  }

  /** The terms that the roots need, in order; without `branches`, only those needed whichever way conditions go. */
  needed(roots: readonly number[], branches = true): number[] {
    const found = new Set(roots);
    for (const index of found) {
      const operands = operandsOf(this.terms[index]);
      for (const operand of !branches && this.match(index, '?') ? operands.slice(0, 1) : operands)
        found.add(operand);
    }
    return [...found].sort((a, b) => a - b);
  }
}
