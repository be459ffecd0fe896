// Entries such as 1 - 1/sqrt(2). They are not left to mathjs, because the digits of each decimal set its precision.
import { InputError } from '../../references/input-error.ts';
import { type Ball, exactly, minus, negated, over, plus, rounded, times } from './ball.ts';
import { ballOf } from './part.ts';

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[ed][+-]?\d+)?|\p{L}[\p{L}\d_]*|\*\*|\S/giu;
const FUNCTIONS = new Map(
  Object.entries({ sqrt: Math.sqrt, '√': Math.sqrt, cbrt: Math.cbrt, cos: Math.cos, sin: Math.sin }),
);

const tokensOf = (text: string): string[] => text.replace(/[−–]/g, '-').match(TOKEN) ?? [];
const isNumber = (token = ''): boolean => /^\.?\d/.test(token);

/** The decimal place of a number's last digit, and how many digits are significant. */
function digitsOf(token: string): { places: number; significant: number } {
  const [mantissa, exponent = 0] = token.split(/[ed]/i);
  const [whole, fraction = ''] = mantissa.split('.');
  const significant = (whole + fraction).replace(/^0+/, '').length;
  return { places: fraction ? fraction.length - Number(exponent) : 0, significant };
}

/** The evaluator for one tableau, all of whose `entries` tell which of its decimals were rounded. */
export function evaluator(
  entries: readonly string[],
  constants: ReadonlyMap<string, string>,
): (text: string) => Ball {
  const numbers = [...entries, ...constants.values()].flatMap(tokensOf).filter(isNumber);
  const longest = numbers.reduce((most, token) => Math.max(most, digitsOf(token).places), 0);
  const literal = (token: string): Ball => {
    const value = Number(token.replace(/d/i, 'e'));
    const { places, significant } = digitsOf(token);
    // 0.25 is exact, and so is 0.3125 beside much longer decimals.
    const cut = value !== 0 && places >= 4 && (significant >= 6 || places >= longest - 1);
    // A decimal that was rounded or truncated is off by less than a unit of its last place.
    return cut ? { value, radius: Math.max(0.999 * 10 ** -places, ballOf(value).radius) } : rounded(value);
  };
  const known = new Map<string, Ball | 'pending'>();
  const constant = (name: string): Ball => {
    const text = constants.get(name);
    if (text === undefined && (name === 'pi' || name === 'π')) return rounded(Math.PI);
    if (text === undefined) throw new InputError(`"${name}" is not defined. Give it as a constant.`);
    const earlier = known.get(name);
    if (earlier === 'pending') throw new InputError(`the constant ${name} is defined by itself.`);
    known.set(name, 'pending');
    const value = earlier ?? evaluate(text, literal, constant);
    known.set(name, value);
    return value;
  };
  return (text) => evaluate(text, literal, constant);
}

function evaluate(text: string, literal: (token: string) => Ball, constant: (name: string) => Ball): Ball {
  const tokens = tokensOf(text);
  const unreadable = (): InputError =>
    new InputError(`cannot read "${text}" as a real number. Write it like 0.25, 1/4 or 1 - 1/sqrt(2).`);
  const take = (...wanted: string[]): boolean => wanted.includes(tokens[0]) && Boolean(tokens.shift());

  const expression = (): Ball => {
    let x = term();
    for (;;) {
      if (take('+')) x = plus(x, term());
      else if (take('-')) x = minus(x, term());
      else return x;
    }
  };
  const term = (): Ball => {
    let x = signed();
    for (let divided = false; ; ) {
      if (take('*', '·', '×')) x = times(x, signed());
      else if (take('/')) [x, divided] = [over(x, signed()), true];
      else if (!/^[\p{L}(√]/u.test(tokens[0] ?? '')) return x;
      else if (divided) throw new InputError(`"${text}" can be read in two ways. Add * or parentheses.`);
      else x = times(x, signed());
    }
  };
  const signed = (): Ball => {
    if (take('-')) return negated(signed());
    if (take('+')) return signed();
    const base = atom();
    if (!take('^', '**')) return base;
    const exponent = signed();
    return applied((x) => x ** exponent.value, base);
  };
  const atom = (): Ball => {
    const token = tokens.shift() ?? '';
    const f = FUNCTIONS.get(token);
    if (f) return applied(f, atom());
    if (isNumber(token)) return literal(token);
    if (/^\p{L}/u.test(token)) return constant(token);
    const inner = token === '(' ? expression() : exactly(Number.NaN);
    if (!take(')')) throw unreadable();
    return inner;
  };

  if (tokens.length > 500) throw unreadable();
  const result = expression();
  if (tokens.length > 0 || !Number.isFinite(result.value + result.radius)) throw unreadable();
  return result;
}

function applied(f: (x: number) => number, { value, radius }: Ball): Ball {
  const spread = [value - radius, value + radius].map((x) => Math.abs(f(x) - f(value)));
  return rounded(f(value), Math.max(...spread));
}
