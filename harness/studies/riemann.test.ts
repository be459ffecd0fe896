import { expect, test } from 'vitest';
import { problemNamed } from '../../cases/problems/catalogue.ts';
import { sampleFields, uniformMesh } from '../mesh.ts';
import { riemannStudy } from './riemann.ts';

/** Answers with the exact solution of Sod's problem under other settings. */
const answering = (settings) => ({
  id: 'oracle',
  values: 'averages',
  solve({ domain, cells }) {
    const { exact, time } = problemNamed('sod', settings);
    return {
      fields: sampleFields(
        exact(time),
        ['density', 'momentum', 'energy'],
        uniformMesh(domain, cells),
        'averages',
      ),
    };
  },
});

test('the exact solution passes', async () => {
  expect(await riemannStudy(answering({}), problemNamed('sod'))).toMatchObject({
    verdict: 'pass',
    observed: undefined,
  });
});

test.each([
  [{ time: 0.245 }, /total|shock/],
  [{ time: 0 }, /total|shock/],
  [{ gamma: 1.41 }, /total|plateau/],
])('the solution for %j fails', async (settings, reason) => {
  expect(await riemannStudy(answering(settings), problemNamed('sod'))).toMatchObject({
    verdict: 'fail',
    message: expect.stringMatching(reason),
  });
});
