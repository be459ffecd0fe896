import { expect, test } from 'vitest';
import { runCheck } from '../../../harness/check.ts';
import { BUMP_CLAIMS } from './bump.ts';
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

test('a contrast that falls short is refuted, not reproduced', () => {
  const refuted = BUMP_CLAIMS.filter(({ outcome }) => outcome === 'refuted');
  expect(refuted.map(({ path }) => path).sort()).toEqual(['bump/hll', 'bump/roe']);
});
