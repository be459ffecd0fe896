import { pathToFileURL } from 'node:url';
import { InputError } from '../../references/input-error.ts';
import { messageOf } from './failure.ts';
import type { AnySolverObject } from './function.ts';

type Exports = Readonly<Record<string, unknown>>;

/** A user's JavaScript or TypeScript file, by its absolute path. */
export async function importFile(file: string): Promise<Exports> {
  try {
    if (/\.[cm]js$/.test(file)) return await import(pathToFileURL(file).href);
    // Node 20 reads no TypeScript, and a .js file may be of either kind of module.
    const { createJiti } = await import('jiti');
    return await createJiti(import.meta.url, { interopDefault: false, fsCache: false }).import<Exports>(file);
  } catch (error) {
    throw new InputError(`Cannot load ${file}: ${messageOf(error).trim()}`);
  }
}

/** The default export, a function or an object with `solve` or `solvePlane`; or else the exports of those names. */
export async function importSolver(file: string): Promise<AnySolverObject> {
  const exports = await importFile(file);
  const main = (exports.default ?? exports) as Exports;
  const method = (name: string): unknown => {
    const owner = typeof main[name] === 'function' ? main : exports;
    const found = owner[name];
    return typeof found === 'function' ? found.bind(owner) : undefined;
  };
  const solvePlane = method('solvePlane');
  const solve = typeof main === 'function' ? (main as () => unknown).bind(exports) : method('solve');
  if (!solve && !solvePlane) {
    throw new InputError(
      `${file} exports no solver. Export a function named solve, or one as the default; in two dimensions, one named solvePlane.`,
    );
  }
  const { values = exports.values, features = exports.features } = main;
  return { values, features, solve, solvePlane } as AnySolverObject;
}
