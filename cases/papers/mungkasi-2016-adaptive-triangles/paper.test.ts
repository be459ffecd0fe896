import { expect, test } from 'vitest';
import { runCheck } from '../../../harness/check.ts';
import { mungkasi2016AdaptiveTriangles } from './index.ts';

const cheap = mungkasi2016AdaptiveTriangles.checks.filter(({ id }) =>
  /coarse|radial\/figures|remeshing/.test(id),
);

test.each(cheap)(
  '$id holds',
  async (check) => {
    expect(await runCheck(check, { seed: 1 })).toMatchObject({ verdict: 'pass' });
  },
  30_000,
);
