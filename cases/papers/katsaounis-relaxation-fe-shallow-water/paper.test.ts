import { expect, test } from 'vitest';
import { katsaounisRelaxationFeShallowWater as paper } from './index.ts';
import { dam } from './runs.ts';

test.each(['every-scheme', 'rest/integrated-source', 'equation-23', 'stage-times'])(
  '%s passes',
  async (path) => {
    const finding = await paper.checks.find(({ id }) => id.endsWith(path)).run({ seed: 0 });
    expect(finding.verdict, finding.message).toBe('pass');
  },
);

test('the exact dam break has the middle state and the shock of an independent solution', () => {
  const { exact, breaks } = dam();
  const [h, Q] = exact(200).at(0);
  expect(h).toBeCloseTo(0.7269204, 6);
  expect(Q / h).toBeCloseTo(0.9233639, 6);
  expect(Math.max(...breaks(200))).toBeCloseTo(591.58, 2);
});
