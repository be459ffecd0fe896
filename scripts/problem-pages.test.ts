import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cataloguePage } from './problem-pages.mjs';

test('the catalogue is that of the code (npm run docs:problems rewrites it)', () => {
  const page = readFileSync('docs/problems.md', 'utf8');
  expect(page).toBe(cataloguePage());
  const shown = [...page.matchAll(/\(problems\/(.+?)\)/g)].map(([, file]) => file);
  expect(readdirSync('docs/problems').sort()).toEqual(shown.sort());
});
