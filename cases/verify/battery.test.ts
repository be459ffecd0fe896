import { expect, test } from 'vitest';
import { runCheck } from '../../harness/check.ts';
import { selectChecks } from '../../harness/run/select.ts';
import { solverNamed } from '../solvers/catalogue.ts';
import { batteryOf } from './battery.ts';

const outcome = (solver, claims, glob, keep) =>
  runCheck(selectChecks(batteryOf(solver, claims, keep), [glob], 'quick')[0], { seed: 1 });
const misreading = (id, change) => {
  const solver = solverNamed(id);
  return { ...solver, solve: (run) => solver.solve({ ...run, ...change(run) }) };
};
const lacking = (id, ...features) => ({
  ...solverNamed(id),
  lacks: (feature) => (features.includes(feature) ? `add {${feature}}` : undefined),
});

test('a speed that is wrong by 0.1% cannot hide under a first-order error', async () => {
  const solver = misreading('constant+rusanov+euler', ({ parameters }) => ({
    parameters: { speed: 1.001 * parameters.speed },
  }));
  expect(await outcome(solver, { equation: 'advection', order: 1 }, '**/right')).toMatchObject({
    verdict: 'fail',
    cause: 'wrong-equation',
  });
});

test('a first-order solver that overshoots the final time fails, and its run is kept', async () => {
  const solver = misreading('constant+rusanov+euler', ({ time, dt }) => ({ time: time + dt }));
  const result = await outcome(
    solver,
    { equation: 'burgers', order: 1 },
    '**/final-time',
    async (run, id) => `${id} ${Math.round(run.time / run.dt)}`,
  );
  expect(result).toMatchObject({
    verdict: 'fail',
    cause: 'final-time',
    replay: 'order/burgers/final-time 10',
  });
});

test("a limiter's kinks do not cost SSPRK3 its order, and do not lend it to SSPRK2", async () => {
  const claims = { equation: 'burgers', order: 2, timeOrder: 3 };
  expect((await outcome(solverNamed('minmod+hll+ssprk3'), claims, 'order/*/time')).verdict).toBe('pass');
  expect(await outcome(solverNamed('minmod+hll+ssprk2'), claims, 'order/*/time')).toMatchObject({
    verdict: 'fail',
    cause: 'time-order',
  });
});

test.each([
  ['weno5+hll+ssprk2', 'time-order'],
  ['mc+hll+ssprk2', 'space-order'],
])('%s at order 3 is blamed on %s', async (id, cause) => {
  expect(await outcome(solverNamed(id), { equation: 'advection', order: 3 }, '**/own-steps')).toMatchObject({
    verdict: 'fail',
    cause,
  });
});

test('a missing feature skips its check, unless a claim is left with none', async () => {
  const solver = lacking('weno5+rusanov+ars222', 'epsilon', 'dt');
  const claims = { equation: 'relaxation', order: 5, timeOrder: 2, claims: ['asymptotic-preserving'] };
  expect(await outcome(solver, claims, '**/off-default')).toMatchObject({
    verdict: 'skipped',
    message: 'To run this check, add {epsilon}.',
  });
  for (const glob of ['asymptotic/*/right', 'order/*/right'])
    expect((await outcome(solver, claims, glob)).verdict).toBe('inconclusive');
});

test('Riemann problems reach a solver with periodic ends only', async () => {
  const solver = lacking('mc+hll+ssprk2', 'boundary');
  expect((await outcome(solver, { equation: 'euler', order: 2 }, '**/sonic-left')).verdict).toBe('pass');
});
