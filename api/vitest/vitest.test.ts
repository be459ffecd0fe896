// A project of its own imports the built package by name.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, scratch } from '../../testing/cli.ts';

const USER_TEST = `
import fc from 'fast-check';
import type { SolveFunction } from 'fluxcheck';
import { states, testChecks, testSolver } from 'fluxcheck/vitest';
import { describe, expect, test } from 'vitest';
import { upwind } from './upwind.js';

const wave = { problem: 'advection-wave' };
const first = { equation: 'advection', order: 1, only: ['property/*/conservation'] } as const;
const idle: SolveFunction = ({ initial }) => initial;
const broken = () => { throw new Error('no licence'); };

test('pass: core', () => expect('mc+hll+ssprk2').toConvergeAtOrder(2, { ...wave, set: { time: 0.1 } }));
test('pass: function', () => expect(upwind).toConvergeAtOrder(1, wave));
test('pass: module', () => expect({ module: 'upwind.ts' }).toPassVerification(first));
test('pass: not', () => expect({ solve: upwind }).not.toConvergeAtOrder(2, wave));
test('pass: lake', () => expect(idle).toKeepLakeAtRest());
test('pass: states', () => fc.assert(fc.property(states('euler', 'extreme'), ([density]) => density > 0)));
test('fail: order', () => expect(upwind).toConvergeAtOrder(2, wave));
test('fail: not', () => expect(upwind).not.toPassVerification(first));
test('fail: skipped', () => expect(upwind).toConvergeAtOrder(2, { ...wave, timeOrder: 1 }));
test('fail: not skipped', () => expect(upwind).not.toConvergeAtOrder(2, { ...wave, timeOrder: 1 }));
test('fail: not broken', () => expect(broken).not.toKeepLakeAtRest());
// @ts-expect-error
test('fail: misspelt', () => expect(upwind).toPassVerification({ ...first, claim: ['tvd'] }));
describe('pass:', () => testSolver(upwind, first));
describe('fail:', () => testSolver(upwind, { ...first, only: ['manufactured/*/space'] }));
describe('pass:', () => testChecks('riemann/sod/constant+hllc+euler'));
`;

const UPWIND = `
import type { SolveFunction } from 'fluxcheck';
export const upwind: SolveFunction = ({ initial, time, dx, cells }) => {
  const steps = Math.ceil(time / (0.8 * dx));
  let { u } = initial;
  for (let n = 0; n < steps; n++) u = u.map((q, i, old) => q - (time / steps / dx) * (q - old[(i + cells - 1) % cells]));
  return { u };
};
export default upwind;
`;

function project(files, without = []) {
  const cwd = scratch({ 'package.json': '{ "type": "module" }', ...files });
  const modules = join(cwd, 'node_modules');
  mkdirSync(modules);
  for (const name of readdirSync(join(ROOT, 'node_modules')))
    if (!name.startsWith('.') && !without.includes(name))
      symlinkSync(join(ROOT, 'node_modules', name), join(modules, name));
  for (const name of ['package.json', 'dist'])
    cpSync(join(ROOT, name), join(modules, 'fluxcheck', name), { recursive: true });
  return { cwd, node: (...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' }) };
}

test('matchers and registered checks judge, explain and have types', () => {
  const { cwd, node } = project({ 'user.test.ts': USER_TEST, 'upwind.ts': UPWIND });
  node(
    'node_modules/vitest/vitest.mjs',
    'run',
    '--testTimeout=60000',
    '--reporter=json',
    '--outputFile=out.json',
  );
  const [{ assertionResults: tests, message }] = JSON.parse(
    readFileSync(join(cwd, 'out.json'), 'utf8'),
  ).testResults;
  expect(tests, message).toHaveLength(15);
  for (const { fullName, status, failureMessages } of tests)
    expect.soft(status, `${fullName} ${failureMessages}`).toBe(`${fullName.slice(0, 4)}ed`);

  const said = (name) =>
    tests.find(({ fullName }) => fullName.startsWith(`fail: ${name}`)).failureMessages[0];
  expect(said('order')).toContain('Expected the solver to converge at order 2.');
  expect(said('order')).toMatch(/cells +L1 +order.*\n +64 .*\n +128 +\S+ +(0\.9|1\.0)\d /);
  expect(said('not skipped')).toMatch(/could not be decided.*add 'dt'/s);
  expect(said('not broken')).toMatch(/broke down.*no licence/s);
  expect(said('misspelt')).toContain('Unknown option "claim"');
  expect(said('manufactured')).toContain('nothing was measured');

  const flags = '--noEmit --strict --skipLibCheck --module nodenext --target es2023'.split(' ');
  expect(node('node_modules/typescript/bin/tsc', ...flags, 'user.test.ts')).toMatchObject({
    stdout: '',
    status: 0,
  });
});

test('the arbitraries need no vitest', () => {
  const script = `import fc from 'fast-check'; import { states } from 'fluxcheck/arbitraries';
    console.log(fc.sample(states('shallow-water'), 1)[0].length + ' variables');`;
  expect(project({ 'draw.js': script }, ['vitest', '@vitest']).node('draw.js').stdout).toBe('2 variables\n');
});
