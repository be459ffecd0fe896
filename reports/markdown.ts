import type { Table } from './tables.ts';

export function markdownText(words: string): string {
  return words
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\\|`*_[\]~$#]/g, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

export function markdownOfTable({ caption, head, rows }: Table): string {
  const [names, ...body] = [head, ...rows].map((row) => row.map(markdownText));
  const widths = names.map((name, j) => Math.max(3, name.length, ...body.map((row) => row[j]?.length ?? 0)));
  const line = (row: readonly string[]): string =>
    `| ${widths.map((width, j) => (row[j] ?? '').padStart(width)).join(' | ')} |\n`;
  const rule = widths.map((width) => ':'.padStart(width, '-'));
  return `### ${markdownText(caption)}\n\n${[names, rule, ...body].map(line).join('')}`;
}
