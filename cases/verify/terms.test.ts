import { tmpdir } from 'node:os';
import { expect, test } from 'vitest';
import { commandSolver } from '../../harness/adapters/command.ts';
import { functionSolver } from '../../harness/adapters/function.ts';
import { runCheck } from '../../harness/check.ts';
import { selectChecks } from '../../harness/run/select.ts';
import { simulate } from '../../harness/simulate.ts';
import { problemNamed } from '../problems/catalogue.ts';
import { solverNamed } from '../solvers/catalogue.ts';
import { batteryOf } from './battery.ts';

const judged = (solver, equation, claim) =>
  Promise.all(
    selectChecks(batteryOf(solver, { equation, order: 1, claims: [claim] }), ['balance/**'], 'quick').map(
      (check) => runCheck(check, { seed: 1 }),
    ),
  );

test.each([
  ['moving-water', 'shallow-water', 4],
  ['hydrostatic', 'euler', 2],
])('%s is granted to the equilibrium scheme, and denied to the plain one', async (claim, equation, count) => {
  const all = (result) => Array(count).fill(result);
  expect(await judged(solverNamed('equilibrium-hll'), equation, claim)).toMatchObject([
    ...all({ verdict: 'pass' }),
    { verdict: 'pass' },
  ]);
  expect((await judged(solverNamed('constant+hll+euler'), equation, claim)).slice(0, count)).toMatchObject(
    all({ verdict: 'fail', cause: 'balance' }),
  );
});

test('a solver that has not declared gravity cannot be hydrostatic', async () => {
  const idle = functionSolver('idle', { solve: ({ initial }) => initial, features: ['boundary'] });
  const [first] = await judged(idle, 'euler', 'hydrostatic');
  expect(first).toMatchObject({
    verdict: 'inconclusive',
    message: expect.stringContaining("add 'acceleration'"),
  });
});

const CHANNEL = problemNamed('macdonald-supercritical');
const TOLD = {
  terms: { friction: { law: 'manning', coefficient: 0.04 } },
  ends: { west: { discharge: 2.5, depth: CHANNEL.initial.at(0)[0] }, east: 'outflow' },
};

test('a module is given the terms and ends that it declares', async () => {
  const inputs = [];
  const solve = (input) => inputs.push(input) && input.initial;
  await simulate(functionSolver('spy', { solve, features: ['manning', 'ends'] }), CHANNEL, { cells: 8 });
  expect(inputs).toMatchObject([TOLD]);
});

/** A command that copies its data, if `script` exits with 0. */
const command = (script, ...words) =>
  commandSolver('spy', {
    cwd: tmpdir(),
    command: ['sh', '-c', `${script} && cp "$1" "$2"`, 'sh', '{initial}', '{output}', '{time}', ...words],
  });

test('a command is given them as placeholders', async () => {
  const words = `0.04 0 discharge=2.5,depth=${TOLD.ends.west.depth} outflow`;
  const solver = command(
    `test "$4 $5 $6 $7" = "${words}"`,
    '{manning}',
    '{darcy-weisbach}',
    '{west}',
    '{east}',
  );
  expect((await simulate(solver, CHANNEL, { cells: 8 })).fields.discharge[0]).toBeCloseTo(2.5, 10);
});

test('a request carries them only for a command that names them', async () => {
  const reads = 'grep -q manning "$4" && grep -q west "$4"';
  await simulate(command(reads, '{request+manning+ends}'), CHANNEL, { cells: 8 });
  await expect(simulate(command(reads, '{request}'), CHANNEL, { cells: 8 })).rejects.toThrow(
    '{request+manning}',
  );
  expect(() => command(reads, '{request+maning}')).toThrow('manning');
});
