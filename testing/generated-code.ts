// Compiles and runs the code that `mms` writes, with warnings as errors.
import { spawnSync } from 'node:child_process';
import ts from 'typescript';
import type { ManufacturedSolution } from '../api/mms.ts';
import { scratch } from './cli.ts';

export const TOOLS = { c: 'gcc', fortran: 'gfortran', python: 'python3', typescript: 'node' } as const;

/** A row a point: the conserved variables, then the sources. */
export function runGenerated(
  solution: ManufacturedSolution,
  language: keyof typeof TOOLS,
  points: number[][],
): number[][] {
  const code = solution.code(language);
  const n = solution.variables.length;
  const calls = (write: (call: string) => string, suffix = ''): string =>
    points
      .flatMap((point) =>
        ['exact', 'source'].map((name) => write(`mms_${name}(${point.map((x) => x + suffix).join(', ')}`)),
      )
      .join('\n');
  const run = (file: string, text: string, ...commands: string[]): string => {
    const cwd = scratch({ [file]: text });
    const outputs = commands.map((command) => {
      const [program, ...args] = command.split(' ');
      const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' });
      if (status !== 0) throw new Error(`${command}\n${stderr}`);
      return stdout;
    });
    return outputs.join('');
  };
  const output = {
    c: () => {
      const body = calls((call) => `${call}, v); for (int k = 0; k < ${n}; k++) printf("%.17g ", v[k]);`);
      const text = `#include <stdio.h>\n${code}int main(void) { double v[${n}];\n${body}\n}\n`;
      return run('m.c', text, 'gcc -Wall -Wextra -Werror m.c -lm', './a.out');
    },
    fortran: () => {
      const body = calls((call) => `call ${call}, v); print '(es26.17e3)', v`, 'd0');
      const text = `${code}program main\nuse mms\ndouble precision :: v(${n})\n${body}\nend program\n`;
      return run('m.f90', text, 'gfortran -std=f2008 -Wall -Wextra -Werror m.f90', './a.out');
    },
    python: () => run('m.py', code + calls((call) => `print(*${call}))`), 'python3 -W error m.py'),
    typescript: () => {
      const text = code + calls((call) => `console.log(${call}).join(' '));`);
      const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
      return run('m.mjs', ts.transpile(text, compilerOptions), 'node m.mjs');
    },
  }[language]();
  const numbers = output.trim().split(/\s+/).map(Number);
  return points.map((_, i) => numbers.slice(2 * n * i, 2 * n * (i + 1)));
}
