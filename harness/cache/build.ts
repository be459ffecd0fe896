import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { digestOf, filesOf, stateOf } from './files.ts';

const BUILD = fileURLToPath(new URL('../..', import.meta.url));
const FOLDERS = ['src', 'references', 'harness', 'cases', 'api'];

/** Of the code that computes results, the releases of its libraries, and Node. Where they lie does not count. */
export function digestOfBuild(): string {
  const require = createRequire(import.meta.url);
  const code = FOLDERS.flatMap((folder) => filesOf(join(BUILD, folder)))
    .filter((file) => !file.endsWith('.d.ts'))
    .map((file) => [relative(BUILD, file), stateOf(file).digest]);
  const { version, dependencies } = require('fluxcheck/package.json') as {
    version: string;
    dependencies: object;
  };
  const libraries = Object.keys(dependencies).map((name) => {
    const manifest = require.resolve
      .paths(name)
      ?.map((folder) => join(folder, name, 'package.json'))
      .find((file) => existsSync(file));
    return [name, manifest && stateOf(manifest).digest];
  });
  return digestOf(
    JSON.stringify([version, code, libraries, process.version, process.platform, process.arch]),
  );
}
