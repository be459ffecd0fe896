import { expect, test } from 'vitest';
import { judgeOrder } from '../../harness/tableau/judge.ts';
import { valuesOf } from '../../harness/tableau/part.ts';
import { INTEGRATORS } from '../../src/parts.ts';
import { rungeKutta } from '../../src/time/runge-kutta.ts';
import { rk4 } from '../../src/time/tableaux/explicit.ts';
import { probed } from '../solvers/integrator.ts';
import { claimedTableau, STAGE_TIMES } from './tableaux.ts';

const NAMES = INTEGRATORS.map(({ name }) => name);
/** The units, and each decimal down to the tenth. */
const PLACES = Array.from({ length: 11 }, (_, place) => place);

test('probing recovers the tableau that is stepped', () => {
  expect(probed(rungeKutta(rk4))).toEqual({ order: 4, explicit: { ...rk4.explicit, c: [0, 0.5, 0.5, 1] } });
});

test.each(NAMES)('%s has exactly its claimed order', (name) => {
  const method = claimedTableau(name);
  expect(judgeOrder(method)).toMatchObject({ verdict: 'pass', observed: method.order });
});

test.each(NAMES)('one changed digit in any coefficient of %s is caught', (name) => {
  const method = claimedTableau(name);
  const missed = new Set();
  for (const role of ['explicit', 'implicit'].filter((key) => method[key])) {
    const { a, b } = valuesOf(method[role]);
    // Stage times that were probed would move with the coefficient, so they must not help.
    const changed = { ...method, [role]: { a, b, c: STAGE_TIMES[name]?.[role] } };
    [...a, b].forEach((row, i) => {
      row.slice(0, role === 'explicit' ? i : i + 1).forEach((value, j) => {
        for (const place of PLACES) {
          row[j] = value + (-0.1) ** place;
          if (judgeOrder(changed).verdict !== 'fail') missed.add(`${role} (${i + 1}, ${j + 1})`);
        }
        row[j] = value;
      });
    });
  }
  expect([...missed], 'The order conditions leave these free. Add c to STAGE_TIMES').toEqual([]);
});
