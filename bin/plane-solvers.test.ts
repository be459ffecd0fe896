import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fluxcheck, scratch } from '../testing/cli.ts';

const SOLVERS = {
  'plane.mjs': 'export const solvePlane = ({ initial }) => ({ u: initial.u.map((u) => u + 1) });',
  'line.mjs': 'export const solve = ({ initial }) => initial;',
};
const DROPS_A_CELL = ['--', 'sh', '-c', 'sed 1d "$0" > "$1"', '{initial}', '{output}', '{time}'];

const verify = (dimensions, solver) =>
  fluxcheck(
    [
      ...`verify --dimensions ${dimensions} --equation advection --order 2 --only property/*/conservation --jobs 1 --json`.split(
        ' ',
      ),
      ...solver,
    ],
    scratch(SOLVERS),
  );

function replayed(solver) {
  const { status, results, cwd } = verify(2, solver);
  expect(status).toBe(1);
  const { replay } = results.checks.find(({ verdict }) => verdict === 'fail');
  const folder = /\/\S*\/runs\/[^/\s]+/.exec(replay)[0];
  const stdout = execSync(replay, { cwd, encoding: 'utf8', maxBuffer: 2 ** 26 });
  return { stdout, kept: (name) => readFileSync(join(folder, name), 'utf8') };
}

test('a failing run of a command is kept, and its replay writes the output', () => {
  const { kept } = replayed([...DROPS_A_CELL, '{nx}', '{ny}']);
  expect(kept('output.txt')).toBe(kept('initial.txt').replace(/.*\n/, ''));
});

test('the replay of a module prints its solution', () => {
  const { stdout, kept } = replayed(['--module', 'plane.mjs']);
  const { x, y, nx, ny, initial } = JSON.parse(kept('request.json'));
  const [header, first, ...rest] = stdout.trim().split('\n');
  expect([header, rest.length + 1]).toEqual(['x,y,u', nx * ny]);
  expect(first.split(',').map(Number)).toEqual([x[0], y[0], initial.u[0] + 1]);
});

test.each([
  [2, [...DROPS_A_CELL, '{cells}'], 'remove {cells} and add {nx} {ny}'],
  [1, [...DROPS_A_CELL, '{nx}', '{ny}'], '--dimensions 2'],
  [2, ['--module', 'line.mjs'], 'no solvePlane'],
  [1, ['--module', 'plane.mjs'], '--dimensions 2'],
])('with --dimensions %i, %j is bad input', (dimensions, solver, mend) => {
  const { status, stderr } = verify(dimensions, solver);
  expect(stderr).toContain(mend);
  expect(status).toBe(2);
});
