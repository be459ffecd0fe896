// A number as a paper prints it.

export interface Printed {
  readonly value: number;
  /** The size of the last printed digit; 0 for a fraction or a power, which is exact. */
  readonly unit: number;
  /** The factors of a grid such as 64x32. */
  readonly shape?: readonly number[];
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** A line without its typesetting, in which each number is one word. */
export function plainLine(line: string): string {
  return line
    .replace(/\\\\.*$/, '')
    .replace(/\\(?:begin|end|caption|label)\b.*$/, '')
    .replace(
      /\\(?:hline|toprule|midrule|bottomrule|centering|c(?:mid)?(?:line|rule)(?:\(\w*\))?\{[^}]*\})/g,
      '',
    )
    .replace(/\\multicolumn\{(\d\d?)\}\{[^}]*\}([^&]*)/g, (_, n, text) =>
      Array(Number(n)).fill(text).join('&'),
    )
    .replace(/\\multirow\{[^}]*\}\{[^}]*\}/g, '')
    .replace(/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g, '$1/$2')
    .replace(/\\times|\\cdot|[×·⋅]/g, 'x')
    .replace(/\\(?:text\w*|math\w+|num|emph|bf|rm)\b|\\[,;!()]|\\\||[${}"`]|\*\*(?!\*)/g, '')
    .replace(/[−–—‐‑]/g, '-')
    .replace(/[⁻⁺]?[⁰¹²³⁴-⁹]+/g, (power) =>
      [...power].reduce(
        (text, sign) => text + ({ '⁻': '-', '⁺': '' }[sign] ?? SUPERSCRIPTS.indexOf(sign)),
        '^',
      ),
    )
    .replace(/(?<=\d)[\u2009\u202f\u00a0'’](?=\d{3}\b)/g, '')
    .replace(/[^\S\t]|~/g, ' ')
    .replace(/(?<=[\d.]) *[x*] *10 *(?:\^ *\(?([+-]?\d+)\)?|(-\d+))/gi, 'e$1$2')
    .replace(/(?<=[\d.]) ?\(([+-]\d+)\)|(?<=[\d.])\((0+)\)/g, 'e$1$2')
    .replace(/(?<=\d) ?([ed]) ?([+-]) ?(?=\d)/gi, '$1$2')
    .replace(/(?<=\d) *([x/]) *(?=\d)/gi, '$1');
}

export function printedNumber(word: string): Printed | undefined {
  const exact = (value: number, shape?: number[]): Printed | undefined =>
    Number.isFinite(value) ? { value, unit: 0, shape } : undefined;
  const decimal = /^([+-]?(?=\.?\d)\d*(?:\.(\d*))?)(?:[ed]([+-]?\d+))?$/i.exec(word);
  if (decimal) {
    const [, mantissa, fraction = '', exponent = '0'] = decimal;
    const value = Number(`${mantissa}e${exponent}`);
    return Number.isFinite(value) ? { value, unit: 10 ** (Number(exponent) - fraction.length) } : undefined;
  }
  if (/^\d+(x\d+){1,2}$/i.test(word)) {
    const shape = word.split(/x/i).map(Number);
    return exact(shape.reduce((a, b) => a * b) ** (1 / shape.length), shape);
  }
  const [above, below, ...more] = word.split('/');
  if (below !== undefined && more.length === 0)
    return exact((printedNumber(above)?.value ?? NaN) / (printedNumber(below)?.value ?? NaN));
  const pi = /^(\d*)\\?(?:pi|π)$/.exec(word);
  if (pi) return exact(Number(pi[1] || 1) * Math.PI);
  const power = /^(\d+)\^\(?([+-]?\d+)\)?$/.exec(word);
  if (!power) return undefined;
  const [base, exponent] = [Number(power[1]), Number(power[2])];
  // 64^2 is a square grid, and 2^6 is 64.
  const square = base > 2 && (exponent === 2 || exponent === 3);
  return exact(base ** exponent, square ? Array(exponent).fill(base) : undefined);
}

/** The last digit of each number, for writers that drop trailing zeros: the longest number tells the precision. */
export function unitsOf(column: readonly Printed[]): number[] {
  const leading = ({ value }: Printed): number => 10 ** Math.floor(Math.log10(Math.abs(value)));
  const finest = Math.min(...column.map(({ unit }) => unit || Infinity));
  const relative = Math.min(...column.map((one) => one.unit / leading(one) || Infinity));
  return column.map((one) => Math.min(one.unit, Math.max(finest, relative * leading(one) || 0)));
}
