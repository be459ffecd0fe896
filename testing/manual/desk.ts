// A folder like that of the manual's reader: the package installed, a solver, and some of its output.
import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { exact, solve } from '../../dist/api/index.js';
import { CLI, ROOT } from '../cli.ts';
import { BLOCKS } from './pages.ts';

/** The C example takes every placeholder. This gives it those that a command of the manual leaves out. */
const solverIn = (folder: string): string => `#!/bin/sh
[ $# = 6 ] && set -- "$1" "$2" "$3" "$4" 0 periodic "$5" "$6"
exec '${folder}/gas' "$1" "$2" "$3" "$4" "$5" "$6" 1.4 "$7" '${folder}/no-source' "$8"
`;

const CONFIG = `solvers:
  mine: { core: mc+hllc+ssprk2, equation: euler, order: 2, battery: false }
checks:
  smooth: { solver: mine, problem: density-wave }
`;

function tableOf(fields: Record<string, ArrayLike<number>>): string {
  const names = ['x', 'density', 'momentum', 'energy'];
  const rows = Array.from(fields.x, (_, i) => names.map((name) => fields[name][i]));
  return [names, ...rows].map((row) => `${row.join(',')}\n`).join('');
}

export async function furnish(folder: string): Promise<void> {
  const put = (path: string, text: string): void => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text, { mode: 0o755 });
  };
  put('package.json', '{ "type": "module" }');
  put('node_modules/.bin/fluxcheck', `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n`);
  symlinkSync(ROOT, join(folder, 'node_modules/fluxcheck'));
  for (const name of ['vitest', 'fast-check', '@types'])
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));

  put('solver', solverIn(folder));
  put('no-source', '0\n');
  execFileSync('gcc', ['-O2', '-o', join(folder, 'gas'), join(ROOT, 'examples/c/solver.c'), '-lm']);
  put('fluxcheck.config.yaml', CONFIG);
  for (const { file, code } of BLOCKS) if (file && !file.includes('/')) put(file, code);

  for (const cells of [64, 128, 256])
    put(`n${cells}.dat`, tableOf(await solve('density-wave', { solver: 'mc+hllc+ssprk2', cells })));
  for (const step of [99, 100, 101]) {
    const level = exact('sod', { cells: 100, set: { time: 0.002 * step } });
    put(`step${String(step).padStart(3, '0')}.csv`, tableOf(level));
  }
}
