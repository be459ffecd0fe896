// The files behind a result, and their digests.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import picomatch from 'picomatch';

/** They change without changing the solver. */
const IGNORED = new Set(['.git', '__pycache__']);
/** File times are coarse: a file that changed more lately could change again and keep its stamp. */
const SETTLED_MS = 2000;

export function digestOf(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex');
}

/** The files of an absolute path: a file, a folder or a glob. Links are followed. */
export function filesOf(pattern: string): string[] {
  let base = pattern;
  while (!existsSync(base)) base = dirname(base);
  const glob = relative(base, pattern);
  if (glob === '') return walk(base, Infinity, []);
  const matches = picomatch(glob, { dot: true });
  const depth = glob.includes('**') ? Infinity : glob.split('/').length;
  // A folder that matches brings all that it holds.
  const below = (path: string, left: number, above: readonly string[]): string[] => {
    if (path !== base && matches(relative(base, path))) return walk(path, Infinity, []);
    return descend(path, left, above, below);
  };
  return below(base, depth, []);
}

function walk(path: string, depth: number, above: readonly string[]): string[] {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : descend(path, depth, above, walk);
}

function descend(path: string, depth: number, above: readonly string[], visit: typeof walk): string[] {
  if (depth === 0 || !statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [];
  const real = realpathSync(path);
  if (above.includes(real)) return [];
  return readdirSync(path)
    .filter((name) => !IGNORED.has(name))
    .sort()
    .flatMap((name) => visit(join(path, name), depth - 1, [...above, real]));
}

export interface FileState {
  readonly digest: string;
  /** Differs after any write, even one that is undone. */
  readonly stamp: string;
}

/** An interpreter is large, and is looked at after every check. */
const known = new Map<string, FileState>();

export function stateOf(file: string): FileState {
  const { ino, size, mtimeMs, ctimeMs } = statSync(file);
  const stamp = [ino, size, mtimeMs, ctimeMs].join();
  const earlier = known.get(file);
  if (earlier?.stamp === stamp) return earlier;
  const settled = Date.now() - ctimeMs > SETTLED_MS;
  const state = { stamp, digest: digestOf(readFileSync(file)) };
  if (settled) known.set(file, state);
  return state;
}
