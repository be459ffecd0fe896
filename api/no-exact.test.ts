import { expect, test } from 'vitest';
import { checksOf } from '../cases/bench/suite.ts';
import { InputError } from '../references/input-error.ts';
import { exact } from './fields.ts';
import { orderDriven } from './order-driven.ts';

const problem = 'blast-waves';

test.each([
  ['exact', async () => exact(problem, { cells: 4 })],
  ['order', () => orderDriven({ problem, cells: [8, 16, 32], read: 'u.csv', command: ['true', '{cells}'] })],
  ['bench', () => checksOf({ problem, cells: [8, 16] })],
])('%s refuses a problem with no exact solution', async (_, run) => {
  const error = await run().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(/blast-waves has no exact solution/);
});
