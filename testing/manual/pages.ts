// The pages of the manual, with their blocks of code, links and anchors.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../cli.ts';

export interface Block {
  /** The page and the line. */
  readonly place: string;
  readonly language: string;
  /** From `file=PATH` after the language: where the reader would save it. */
  readonly file?: string;
  /** From `not-run=REASON` after the language. */
  readonly notRun?: string;
  readonly code: string;
}

const FENCED = /^```(\w*)(.*)\n([\s\S]*?)^```$/gm;
const read = (page: string): string => readFileSync(join(ROOT, page), 'utf8');
const proseOf = (page: string): string => read(page).replace(FENCED, '');

export const PAGES: readonly string[] = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const BLOCKS: readonly Block[] = PAGES.flatMap((page) =>
  [...read(page).matchAll(FENCED)].map(({ 1: language, 2: marks, 3: code, index, input }) => ({
    place: `${page}:${input.slice(0, index).split('\n').length}`,
    language,
    file: /file=(\S+)/.exec(marks)?.[1],
    notRun: /not-run=(\S+)/.exec(marks)?.[1],
    code,
  })),
);

/** Those within the project. */
export function linksOf(page: string): string[] {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, '');
  const links = [...prose.matchAll(/\]\(([^)\s]+)\)|src="([^"]+)"/g)].map((match) => match[1] ?? match[2]);
  return links.filter((link) => !/^https?:/.test(link));
}

/** As GitHub makes them from headings. */
export function anchorsOf(page: string): string[] {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}
