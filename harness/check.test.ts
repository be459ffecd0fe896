import { expect, test } from 'vitest';
import { check, control, runCheck, SolverFailure, Unsupported } from './check.ts';

const outcome = (run, wrap = (inner) => inner) => runCheck(wrap(check('order', 'x', run)), { seed: 1 });
const throwing = (error) => () => Promise.reject(error);

test('what a check throws becomes its result', async () => {
  expect(await outcome(throwing(new SolverFailure('no')))).toMatchObject({ verdict: 'fail', cause: 'crash' });
  expect(await outcome(throwing(new Unsupported('add it')))).toMatchObject({ verdict: 'skipped' });
  expect(await outcome(throwing(new TypeError('oops')))).toMatchObject({
    verdict: 'fail',
    cause: 'internal',
  });
});

test.each([
  ['fail', 'entropy', 'pass'],
  ['fail', 'crash', 'fail'],
  ['pass', undefined, 'fail'],
  ['inconclusive', 'entropy', 'fail'],
])('a control whose scheme gets %s for %s is a %s', async (verdict, cause, expected) => {
  const result = await outcome(
    async () => ({ verdict, cause, message: '' }),
    (inner) => control(inner, 'entropy'),
  );
  expect(result).toMatchObject({ id: 'order/control/x', verdict: expected });
});
