import { constants, copyFileSync, lstatSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findConfig } from '../cases/config/load.ts';
import { shellLine } from '../harness/adapters/paths.ts';
import { InputError, lookUp } from '../references/input-error.ts';

const EXAMPLES = fileURLToPath(new URL('../../examples', import.meta.url));

const STARTERS = [
  { language: 'c', source: 'solver.c', build: 'gcc -O2 -o solver solver.c -lm' },
  { language: 'fortran', source: 'solver.f90', build: 'gfortran -O2 -o solver solver.f90' },
  { language: 'python', source: 'solver.py' },
  { language: 'typescript', source: 'solver.ts' },
];

const IN_THE_PLANE = ['c', 'typescript'];

function exampleFor(language: string, dimensions: 1 | 2): string {
  if (dimensions === 1) return join(EXAMPLES, language);
  if (IN_THE_PLANE.includes(language)) return join(EXAMPLES, `${language}-2d`);
  throw new InputError(
    `There is no ${language} starter in two dimensions. Give --language ${IN_THE_PLANE.join(' or ')}.`,
  );
}

/** Copies an example into the folder. Returns the files written, and the shell command that verifies it. */
export function init(
  language: string,
  folder: string,
  dimensions: 1 | 2 = 1,
): { files: string[]; next: string } {
  const { source, build } = lookUp('language', language, STARTERS, (starter) => starter.language);
  const example = exampleFor(language, dimensions);
  const names = [source, 'fluxcheck.config.yaml'];
  const files: string[] = [];
  try {
    mkdirSync(folder, { recursive: true });
    // The build that we suggest would overwrite a program named solver.
    const needed = [...names, ...(build ? ['solver'] : [])].map((name) => join(folder, name));
    const taken = findConfig(folder) ?? needed.find((file) => lstatSync(file, { throwIfNoEntry: false }));
    if (taken)
      throw new InputError(
        `${taken} exists, so nothing was written. Name another folder: fluxcheck init DIR`,
      );
    for (const name of names) {
      copyFileSync(join(example, name), join(folder, name), constants.COPYFILE_EXCL);
      files.push(join(folder, name));
    }
  } catch (error) {
    for (const file of files) rmSync(file);
    if (error instanceof InputError) throw error;
    throw new InputError(
      `Cannot write in ${folder} (${(error as NodeJS.ErrnoException).code}). Name another folder.`,
    );
  }
  const enter = folder === '.' ? undefined : shellLine(['cd', folder.replace(/^-/, './-')]);
  return { files, next: [enter, build, 'fluxcheck run'].filter(Boolean).join(' && ') };
}
