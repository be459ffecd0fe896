import { expect, test } from 'vitest';
import { latexOfTable } from './latex.ts';

const captionOf = (caption) => latexOfTable({ caption, head: ['a'], rows: [] }).match(/\\caption\{(.*)\}/)[1];

test.each([
  ['τ/h', '$\\tau$/h'],
  ['β₀', '$\\beta$$_{0}$'],
  ['10⁻¹²', '10$^{-12}$'],
  ['√a ≠ ∫u', '$\\surd$a $\\ne$ $\\int$u'],
  ['x\u0304', '\\={x}'],
  ['Özcan', 'Özcan'],
])('%s is written so that pdfLaTeX reads it', (words, latex) => expect(captionOf(words)).toBe(latex));

test('no Greek letter is left, since pdfLaTeX knows none', () => {
  const alphabet = 'αβγδεζηθικλμνξοπρστυφχψω';
  expect(captionOf(alphabet + alphabet.toUpperCase())).toMatch(/^[ -~]+$/);
});
