import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** All that Node loads before `entry` runs: the files by URL, the packages by name. */
function loadedBy(entry, loaded = new Set()) {
  if (loaded.has(entry)) return loaded;
  loaded.add(entry);
  if (!entry.startsWith('file:')) return loaded;
  const text = readFileSync(fileURLToPath(entry), 'utf8');
  for (const statement of ts.createSourceFile(entry, text, ts.ScriptTarget.Latest).statements) {
    const name = statement.moduleSpecifier?.text;
    // `import { type A }` still loads its module; only `import type` is erased.
    if (!name || statement.isTypeOnly || statement.importClause?.isTypeOnly) continue;
    loadedBy(name.startsWith('.') ? new URL(name, entry).href : name, loaded);
  }
  return loaded;
}

/** The packages other than commander, and the library with all that stands behind it. */
function heavyImports(entry) {
  const root = new URL('..', import.meta.url).href;
  const light = /^(node:|commander$|bin\/|(harness|references|reports)\/[^/]+$)/;
  return [...loadedBy(root + entry)]
    .map((name) => name.replace(root, ''))
    .filter((name) => !light.test(name));
}

test('the command line loads nothing heavy before a command runs', () => {
  expect(heavyImports('bin/fluxcheck.ts')).toEqual([]);
});

test('the same search finds the core behind the library', () => {
  expect(heavyImports('api/index.ts')).toContain('src/parts.ts');
});

test.each(['api/index.ts', 'api/vitest/index.ts', 'api/verify.ts', 'api/solving/watched.ts'])(
  '%s does not load the catalogue of papers',
  (entry) => {
    expect(heavyImports(entry)).not.toContain('cases/papers/catalogue.ts');
  },
);
