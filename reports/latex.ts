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
  '×': '$\\times$',
  '∞': '$\\infty$',
  '−': '$-$',
  '≤': '$\\le$',
  '≥': '$\\ge$',
  Δ: '$\\Delta$',
  ε: '$\\varepsilon$',
  ρ: '$\\rho$',
  θ: '$\\theta$',
  γ: '$\\gamma$',
  φ: '$\\phi$',
  π: '$\\pi$',
};

function text(words: string): string {
  return words
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/./gu, (sign) => ESCAPES[sign] ?? ('#$%&_{}'.includes(sign) ? `\\${sign}` : sign));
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
