import { expect, test } from 'vitest';
import { runCheck } from '../../harness/check.ts';
import { solverNamed } from '../solvers/catalogue.ts';
import { batteryOf } from './battery.ts';

async function verify(id, equation, pattern) {
  const checks = batteryOf(solverNamed(id), { equation, order: 8, timeOrder: 4, claims: [] });
  return Promise.all(
    checks.filter((check) => pattern.test(check.id)).map((check) => runCheck(check, { seed: 1 })),
  );
}

test('an eighth-order Hermite scheme shows its order, and is symmetric', async () => {
  const [order, symmetry] = await verify('hc8', 'advection', /order\/advection\/right|symmetry/);
  expect([order.verdict, symmetry.verdict]).toEqual(['pass', 'pass']);
  expect(order.observed).toBeGreaterThan(7.8);
});

test('a sixth-order scheme that claims 8 fails for its order in space', async () => {
  const [order] = await verify('hc6', 'advection', /order\/advection\/right/);
  expect(order).toMatchObject({ verdict: 'fail', cause: 'space-order' });
});
