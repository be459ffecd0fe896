import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, fluxcheck, scratch } from '../testing/cli.ts';

test('run passes every built-in check, measures the known orders, and writes its report', () => {
  const { status, results, cwd } = fluxcheck(['run', '--json']);
  expect(results.checks.filter(({ verdict }) => verdict !== 'pass')).toEqual([]);
  expect(status).toBe(0);
  const observed = (id) => results.checks.find((check) => check.id === id).observed;
  expect(observed('manufactured/euler/weno5+hllc+ssprk3')).toBeCloseTo(5, 0);
  for (const [name, order] of Object.entries({ ars222: 2, ars443: 2, bhr553star: 3 })) {
    expect(observed(`uniform/relaxation/weno5+rusanov+${name}`)).toBeCloseTo(order, 1);
  }
  const controlled = results.checks.filter(({ control }) => control).map(({ kind }) => kind);
  expect(controlled).toEqual(
    expect.arrayContaining(['manufactured', 'riemann', 'balance', 'asymptotic', 'uniform', 'property']),
  );
  expect(JSON.parse(readFileSync(join(cwd, 'fluxcheck-report/results.json'), 'utf8'))).toEqual(results);
  expect(readFileSync(join(cwd, 'fluxcheck-report/index.html'), 'utf8')).toContain('slope 5');
});

test('Ctrl-C keeps the finished results', async () => {
  const cwd = scratch();
  const child = spawn(process.execPath, [CLI, 'run', '--jobs', '1'], { cwd });
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect((await once(child, 'exit'))[0]).toBe(3);
  const { checks } = JSON.parse(readFileSync(join(cwd, 'fluxcheck-report/results.json'), 'utf8'));
  expect(new Set(checks.map(({ verdict }) => verdict))).toEqual(new Set(['pass', 'inconclusive']));
});

test('exact and solve print the same columns, and nearly the same numbers', () => {
  const rows = (...args) =>
    fluxcheck([...args, '--cells', '200'])
      .stdout.trim()
      .split('\n')
      .map((line) => line.split(','));
  const [head, ...exact] = rows('exact', 'stoker', '--values', 'averages');
  const [same, ...solved] = rows('solve', 'stoker', '--solver', 'mc+hll+ssprk2');
  expect(head).toEqual(['x', 'depth', 'discharge', 'velocity', 'bed', 'surface']);
  expect(same).toEqual(head);
  expect(solved[105].map(Number)).toEqual(exact[105].map((value) => expect.closeTo(+value, 3)));
});

test.each([
  ['exact sodd --cells 10', /Did you mean sod\?/],
  ['exact sod --cells 0', /whole number/],
  ['exact sod --cells 10 --set gama=2', /Did you mean gamma\?/],
  ['exact sod --cells 10 --set gamma=1', /above 1/],
  ['exact sod --cells 10 --set left=1,0', /3 numbers/],
  ['exact sod --cells 10 --set left=1,0,-1', /negative pressure/],
  ['exact sod --cells 10 --set time=soon', /time takes one number/],
  ['exact burgers-wave --cells 10 --set time=9', /breaks at/],
  ['solve sod --cells 10 --solver weno+hllc+rk4', /Did you mean weno3 or weno5\?/],
  ['solve sod --cells 10 --solver weno5', /RECONSTRUCTION\+FLUX\+INTEGRATOR/],
  ['run rieman/**', /Did you mean riemann\?/],
  ['list problem', /Did you mean problems\?/],
  ['order missing.dat --problem sod', /missing\.dat/],
  ['exact relaxation-wave --cells 10 --set b=1.5', /between -1 and 1/],
  ['solve sod --cells 10 --solver fourier-ars222', /periodic relaxation/],
  ['solve lake-smooth --cells 10 --solver weno3+jin-xin+ssp433', /conservation laws/],
  ['rnu', /Did you mean run\?/],
])('%s is bad input', (line, message) => {
  const { status, stdout, stderr } = fluxcheck(line.split(' '));
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});
