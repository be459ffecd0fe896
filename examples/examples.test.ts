import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { fluxcheck, scratch } from '../testing/cli.ts';
import { hasTool } from '../testing/needs.ts';

/** A version manager's shim can take ten times as long to start as the interpreter, and starts hundreds of times. */
function preferSystem(tool) {
  if (!existsSync(`/usr/bin/${tool}`)) return;
  const folder = scratch();
  symlinkSync(`/usr/bin/${tool}`, join(folder, tool));
  vi.stubEnv('PATH', `${folder}:${process.env.PATH}`);
}

/** The whole battery of the plane is slow. These use each boundary, fixed and free steps, and the source. */
const SAMPLE = ['manufactured/*/space/*', 'property/**', 'riemann/*/*-right-y/*'];

for (const [language, tool, dimensions, only = []] of [
  ['c', 'gcc', 1],
  ['fortran', 'gfortran', 1],
  ['python', 'python3', 1],
  ['typescript', 'node', 1],
  ['c', 'gcc', 2, [...SAMPLE, 'order/*/walls/*']],
  ['typescript', 'node', 2, SAMPLE],
]) {
  test.skipIf(!hasTool(tool))(
    `the ${dimensions}D ${language} starter passes by the command that init prints`,
    () => {
      if (tool === 'python3') preferSystem(tool);
      const { stdout, cwd } = fluxcheck(['init', '--language', language, '--dimensions', String(dimensions)]);
      const steps = stdout.trim().split('\n').at(-1).trim().split(' && ');
      expect(steps.pop()).toBe('fluxcheck run');
      for (const step of steps) execSync(step, { cwd });
      const { status, results } = fluxcheck(['run', '--json', ...only], cwd);
      expect(results.checks.filter(({ verdict }) => !['pass', 'skipped'].includes(verdict))).toEqual([]);
      expect(results.checks.filter(({ verdict }) => verdict === 'pass').length).toBeGreaterThan(
        dimensions === 2 ? 6 : 9,
      );
      expect(status).toBe(0);
    },
  );
}

test.each(['solver.ts', 'fluxcheck.config.json'])('init writes nothing beside %s', (name) => {
  const { status, cwd } = fluxcheck(['init'], scratch({ [name]: 'mine' }));
  expect([status, readdirSync(cwd), readFileSync(join(cwd, name), 'utf8')]).toEqual([2, [name], 'mine']);
});

test('init names the languages that it has in two dimensions', () => {
  const { status, stderr, cwd } = fluxcheck(['init', '--dimensions', '2', '--language', 'python']);
  expect([status, readdirSync(cwd)]).toEqual([2, []]);
  expect(stderr).toContain('--language c or typescript');
});
