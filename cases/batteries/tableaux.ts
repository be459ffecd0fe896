// Every built-in integrator against the order that it claims.
import { type Check, check } from '../../harness/check.ts';
import { judgeOrder } from '../../harness/tableau/judge.ts';
import type { Stated } from '../../harness/tableau/written.ts';
import { INTEGRATORS } from '../../src/parts.ts';
import { tableauNamed } from '../solvers/integrator.ts';

type StageTimes = Readonly<Partial<Record<'explicit' | 'implicit', readonly number[]>>>;

const BHR_TIMES = [0, 0.871733043016919, 0.871733043016919, 1.5, 1];

/**
 * The stage times c of the methods whose order conditions leave an entry of A free. A wrong entry changes the sum of
 * its row, so this second statement catches it.
 */
export const STAGE_TIMES: Readonly<Record<string, StageTimes>> = {
  ars111: { explicit: [0, 1], implicit: [0, 1] },
  bhr553: { explicit: BHR_TIMES.with(3, 2.3402), implicit: BHR_TIMES.with(3, 2.3402) },
  bhr553star: { explicit: BHR_TIMES, implicit: BHR_TIMES },
  ssp433: { implicit: [0.24169426078821, 0, 1, 1 / 2] },
  multistage2: { explicit: [0, 0.3333] },
  multistage4: { explicit: [0, 0.0833, 0.2069, 0.4265] },
  multistage6: { explicit: [0, 0.037, 0.0851, 0.1521, 0.2562, 0.4512] },
  'multistage2-muscl': { explicit: [0, 0.4242] },
  'multistage4-muscl': { explicit: [0, 0.1084, 0.2602, 0.5052] },
};

/** The tableau of a built-in integrator, with all that is claimed of it. */
export function claimedTableau(name: string): Stated {
  const { order, explicit, implicit } = tableauNamed(name);
  const times = STAGE_TIMES[name] ?? {};
  return {
    order,
    explicit: explicit && { ...explicit, c: times.explicit ?? explicit.c },
    implicit: implicit && { ...implicit, c: times.implicit ?? implicit.c },
  };
}

export const TABLEAU_CHECKS: readonly Check[] = INTEGRATORS.map(({ name }) => ({
  ...check('tableau', name, async () => judgeOrder(claimedTableau(name))),
  cost: 0.005,
}));
