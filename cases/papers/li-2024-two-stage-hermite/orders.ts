// Remark 3.4: orders 6 and 8 are those in space. The harness's own studies measure them, apart from any table.
import type { Finding } from '../../../harness/result.ts';
import { jointOrder, spaceOrder } from '../../../harness/studies/order.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { solverNamed } from '../../solvers/catalogue.ts';
import { type Claim, corrected, criterion, reproduced } from '../paper.ts';

const inSpace = (id: string, problem: string, order: number): Claim =>
  reproduced(`order/${id}/${problem}`, () =>
    spaceOrder(solverNamed(id), problemNamed(problem), { order, timeOrder: 4 }),
  );

export const ORDER_CLAIMS: readonly Claim[] = [
  corrected('order/hc6/advection-wave', async () => {
    const withPower = (power: number): Promise<Finding> =>
      spaceOrder(solverNamed('hc6'), problemNamed('advection-wave'), { order: 6, timeOrder: 6 / power });
    const { verdict, observed = Number.NaN } = await withPower(3 / 2);
    return {
      ...(await withPower(2)),
      message: `HC-6 reaches order 6 with τ ∝ h², but not with the τ ∝ h^1.5 of its tables: there it stays at ${observed.toFixed(1)}, as the 5.4 of Table 3.11 shows too.`,
      criteria: [
        criterion(
          'L1 order with τ ∝ h^1.5',
          verdict === 'fail' && observed > 5,
          `settles at ${observed.toFixed(2)}`,
        ),
      ],
    };
  }),
  ...['advection-wave', 'burgers-wave', 'sound-wave'].map((problem) => inSpace('hc8', problem, 8)),
  reproduced('order/hc8/fixed-courant-number', async () => {
    const finding = await jointOrder(solverNamed('hc8'), problemNamed('advection-wave'), { order: 4 });
    const { observed = Number.NaN } = finding;
    return {
      ...finding,
      message: 'At a fixed Courant number HC-8 is of order 4, that of its stepping.',
      criteria: [criterion('L1 order', observed < 4.2, `is ${observed.toFixed(2)}, and no higher`)],
    };
  }),
];
