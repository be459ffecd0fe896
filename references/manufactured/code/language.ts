import type { Graph } from '../graph.ts';

/** How tightly a piece of code binds. */
export const RANK = { choice: 0, comparison: 1, sum: 2, minus: 3, product: 4, power: 5, atom: 6 } as const;

export interface Code {
  readonly text: string;
  readonly rank: number;
}

export const atom = (text: string): Code => ({ text, rank: RANK.atom });

/** The text, in brackets unless it binds at least as tightly as `rank`. */
const bound = (code: Code, rank: number): string => (code.rank >= rank ? code.text : `(${code.text})`);

export type Binding = readonly [name: string, value: string];

export interface Routine {
  readonly name: string;
  readonly summary: string;
  readonly arguments: readonly string[];
  readonly unused: readonly string[];
  readonly locals: readonly Binding[];
  readonly results: readonly string[];
}

interface Unit {
  readonly constants: readonly Binding[];
  /** The definitions of the functions that the language lacks and the routines call. */
  readonly helpers: readonly string[];
  readonly routines: readonly Routine[];
}

export interface Language {
  readonly comment: string;
  /** Whether a user's name would clash with the language or with the code around it. */
  readonly reserved: RegExp;
  readonly ignoresCase?: boolean;
  /** Put before the names of constants, where they would be seen by the code that includes the file. */
  readonly prefix?: string;
  /** Left out where the language has no pi, which then is declared as a constant. */
  readonly pi?: string;
  /** Put after every real literal. */
  readonly kind?: string;
  /** Functions whose names here are not the usual ones, with the definition of those that are missing. */
  readonly functions: Readonly<Record<string, readonly [name: string, definition?: string]>>;
  readonly namespace?: string;
  /** Whether -a**b is an error. */
  readonly bracketsPowerAfterMinus?: boolean;
  power(base: Code, exponent: Code, whole: boolean): Code;
  choice(condition: string, yes: string, no: string): Code;
  /** 1 or 0, as a real number. */
  indicator(condition: string): Code;
  file(unit: Unit): string[];
}

export function anyOf(words: string): RegExp {
  return new RegExp(`^(${words.trim().split(/\s+/).join('|')})$`);
}

export function infixPower(sign: string): (base: Code, exponent: Code) => Code {
  return (base, exponent) => ({
    text: bound(base, RANK.atom) + sign + bound(exponent, RANK.atom),
    rank: RANK.power,
  });
}

export function ternary(condition: string, yes: string, no: string): Code {
  return { text: `${condition} ? ${yes} : ${no}`, rank: RANK.choice };
}

/** A literal that no language takes for an integer. */
export function real(value: number, { kind = '' }: Language): Code {
  const digits = String(value);
  return {
    text: digits + (/[.e]/.test(digits) ? '' : '.0') + kind,
    rank: value < 0 ? RANK.minus : RANK.atom,
  };
}

/** One operation, on operands that are written already. A comparison comes out as a condition. */
export function operationCode(language: Language, graph: Graph, index: number, parts: readonly Code[]): Code {
  const term = graph.terms[index];
  if (term.kind !== 'operation') throw new Error('Only operations have operands to write.');
  const { operator, operands } = term;
  if (operator === '?') {
    const [yes, no] = parts.slice(1).map((part) => bound(asNumber(language, part), RANK.sum));
    return language.choice(
      parts[0].rank === RANK.comparison ? parts[0].text : `${parts[0].text} > 0`,
      yes,
      no,
    );
  }
  const values = parts.map((part) => asNumber(language, part));
  const [a, b] = values;
  switch (operator) {
    case 'negate': {
      const risky = language.bracketsPowerAfterMinus && a.text.includes('**');
      return { text: `-${bound(a, risky ? RANK.atom : RANK.product)}`, rank: RANK.minus };
    }
    case '+':
    case '-':
      return { text: `${bound(a, RANK.sum)} ${operator} ${bound(b, RANK.product)}`, rank: RANK.sum };
    case '*':
    case '/':
      return { text: bound(a, RANK.product) + operator + bound(b, RANK.power), rank: RANK.product };
    case '<':
    case '<=':
    case '>':
    case '>=':
      return { text: `${bound(a, RANK.sum)} ${operator} ${bound(b, RANK.sum)}`, rank: RANK.comparison };
    case '^': {
      // A negative base needs an exponent of integer type.
      const n = graph.literal(operands[1]);
      const whole = Number.isInteger(n) && Math.abs(n) < 2 ** 31;
      return language.power(a, whole ? { text: String(n), rank: n < 0 ? RANK.minus : RANK.atom } : b, whole);
    }
    default: {
      const name = language.functions[operator]?.[0] ?? (language.namespace ?? '') + operator;
      return atom(`${name}(${values.map(({ text }) => text).join(', ')})`);
    }
  }
}

export function asNumber(language: Language, code: Code): Code {
  return code.rank === RANK.comparison ? language.indicator(code.text) : code;
}
