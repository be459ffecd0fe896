import { expect, test } from 'vitest';
import { runCheck } from '../../../harness/check.ts';
import { mungkasi2015WeakLocalResiduals } from './index.ts';

const cheap = mungkasi2015WeakLocalResiduals.checks.filter(({ id }) =>
  /shore|lake\/(balanced|naive)|dam-break\/figures/.test(id),
);

test.each(cheap)(
  '$id holds',
  async (check) => {
    expect(await runCheck(check, { seed: 1 })).toMatchObject({ verdict: 'pass' });
  },
  30_000,
);

test('a contrast that falls short is refuted, not reproduced', async () => {
  const check = mungkasi2015WeakLocalResiduals.checks.find(({ id }) => id.endsWith('bump/hll'));
  expect(await runCheck(check, { seed: 1 })).toMatchObject({ verdict: 'pass', outcome: 'refuted' });
}, 60_000);
