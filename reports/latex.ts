import { isNumber, type Table } from './tables.ts';

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // After \\, either of these would be read as its argument.
  '[': '{[}',
  '*': '{*}',
  '‖': '$\\|$',
  '‐': '-',
  '‑': '-',
};

/** Pairs of a sign and its command, in the mathematics of plain LaTeX. */
const MATHEMATICS = `α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ϑ vartheta ι iota κ kappa
  λ lambda μ mu ν nu ξ xi π pi ϖ varpi ρ rho ϱ varrho σ sigma ς varsigma τ tau υ upsilon φ phi ϕ phi χ chi ψ psi ω omega
  Γ Gamma Δ Delta ∆ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega ℓ ell
  × times ⋅ cdot ⊗ otimes ∓ mp ≤ le ≥ ge ≠ ne ≈ approx ∼ sim ≡ equiv ≪ ll ≫ gg ∝ propto ∈ in
  ∞ infty ∂ partial ∇ nabla √ surd ∫ int ∑ sum ← leftarrow → rightarrow ↔ leftrightarrow`;

const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...Array.from(MATHEMATICS.matchAll(/(\S) (\w+)/g), ([, sign, name]) => [sign, `$\\${name}$`] as const),
  // These Greek letters have no command, since they look like Latin ones.
  ...Array.from('ΑΒΕΖΗΙΚΜΝΟΡΤΧο', (sign, k) => [sign, 'ABEZHIKMNOPTXo'[k]] as const),
  ['−', '$-$'],
  ['′', "$'$"],
]);

const ACCENTS: Readonly<Record<string, string>> = {
  '\u0302': '^',
  '\u0303': '~',
  '\u0304': '=',
  '\u0307': '.',
};

/** A run of raised or of lowered signs, or else one sign with its accent. */
const PIECES = /([⁰¹²³⁴-⁹⁺⁻ⁿᵀ]+)|([₀-₉₊₋ₙᵢⱼ]+)|(.)(\u0302|\u0303|\u0304|\u0307)?/gu;

const levelled = (signs: string): string => signs.normalize('NFKC').replaceAll('−', '-');

/** Letters of other scripts stay as they are, for an engine that knows them. */
function text(words: string): string {
  return words
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(PIECES, (_, raised?: string, lowered?: string, sign: string = '', accent?: string) => {
      if (raised) return `$^{${levelled(raised)}}$`;
      if (lowered) return `$_{${levelled(lowered)}}$`;
      const plain = ESCAPES[sign] ?? SYMBOLS.get(sign) ?? ('#$%&_{}'.includes(sign) ? `\\${sign}` : sign);
      return accent ? `\\${ACCENTS[accent]}{${plain}}` : plain;
    });
}

function cell(words: string): string {
  if (!isNumber(words)) return text(words);
  return `$${words.replace(/e\+?(-?\d+)$/i, ' \\times 10^{$1}')}$`;
}

/** It needs no package. */
export function latexOfTable({ caption, head, rows }: Table): string {
  return [
    '\\begin{table}[htbp]',
    '\\centering',
    `\\caption{${text(caption)}}`,
    `\\begin{tabular}{${'r'.repeat(head.length)}}`,
    '\\hline',
    `${head.map(text).join(' & ')} \\\\`,
    '\\hline',
    ...rows.map((row) => `${row.map(cell).join(' & ')} \\\\`),
    '\\hline',
    '\\end{tabular}',
    '\\end{table}\n',
  ].join('\n');
}
