import { expect, test } from 'vitest';
import { forAll } from '../../../harness/properties/for-all.ts';
import { HANCOCK } from './experiment.ts';
import { balance, positivity } from './theorems.ts';

const altered = (change) => ({ ...HANCOCK, solve: (run) => HANCOCK.solve({ ...run, ...change }) });
const sampling = { seed: 1, runs: 40, shrinks: 0 };

test('the random beds catch a step that is too long for positivity', async () => {
  const finding = await forAll(positivity(altered({ courant: 1.5 })), sampling);
  expect(finding).toMatchObject({ verdict: 'fail', cause: 'positivity' });
});

test('the random beds catch a scheme that ignores the slope', async () => {
  const finding = await forAll(balance(altered({ bed: undefined })), sampling);
  expect(finding).toMatchObject({ verdict: 'fail', cause: 'balance' });
});
