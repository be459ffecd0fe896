import { expect, test } from 'vitest';
import { faultShares } from './faults.ts';
import { faultMatrix } from './html/matrix.ts';

const solver = (name, verdict, expected?, diagnosed?) => ({
  id: `faults/${name}`,
  kind: 'fault',
  verdict,
  message: '',
  battery: { equation: 'euler', expected, diagnosed, checks: [{ id: 'order/euler/wave', verdict: 'fail' }] },
});

const CHECKS = [
  solver('right', 'pass', 'entropy', 'entropy'),
  solver('astray', 'pass', 'entropy', 'boundary'),
  solver('<missed>', 'fail', 'balance'),
  solver('alarm', 'fail'),
];

test('both shares are of all planted faults', () => {
  expect(faultShares(CHECKS)).toEqual([
    'Planted faults: 2 of 3 (66%) caught, 1 of 3 (33%) with the right cause.',
    'Correct solvers: 0 of 1 (0%) passed.',
  ]);
  expect(faultShares([{ id: 'order/euler/wave' }])).toEqual([]);
});

test('the matrix names each way in which the battery can be wrong', () => {
  const { text } = faultMatrix(CHECKS);
  for (const words of ['boundary, not entropy', 'missed: balance', 'false alarm'])
    expect(text).toContain(words);
  expect(text).not.toContain('<missed>');
});
