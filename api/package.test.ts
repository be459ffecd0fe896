// What an installed copy needs, checked without installing one.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../testing/cli.ts';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const manifest = JSON.parse(read('package.json'));
const filesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true }).map((file) => `${folder}/${file}`);

/** The modules that a source file imports, or asks of `createRequire`. */
function modulesOf(file) {
  const text = read(file);
  return [
    ...ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName),
    ...[...text.matchAll(/createRequire\(import\.meta\.url\)(?:\.resolve)?\('([^']+)'/g)].map(
      ([, name]) => name,
    ),
  ];
}

test('the dependencies are the packages that the shipped code loads', () => {
  const loaded = JSON.parse(read('tsconfig.json'))
    .include.filter((folder) => !manifest.files.includes(`!dist/${folder}`))
    .flatMap(filesIn)
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .flatMap(modulesOf)
    .filter((name) => !/^(\.|node:)/.test(name))
    .map((name) => name.match(/^(@[^/]+\/)?[^/]+/)[0]);
  const declared = [
    manifest.name,
    ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  ];
  expect([...new Set(loaded)].sort()).toEqual(declared.sort());
});

test('the examples and the schemas are shipped, and their tests are not', () => {
  const shipped = picomatch(
    manifest.files.filter((glob) => !glob.startsWith('!')).flatMap((glob) => [glob, `${glob}/**`]),
  );
  const files = ['examples', 'schemas'].flatMap(filesIn).filter((file) => file.includes('.'));
  expect(files.filter((file) => shipped(file))).toEqual(files.filter((file) => !file.endsWith('.test.ts')));
});

test('the lock file names no registry', () => {
  expect(read('package-lock.json')).not.toContain('"resolved"');
});
