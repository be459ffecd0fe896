// The hypotheses of the theorems, computed from the coefficients.
import { orderOf } from '../../../harness/tableau/order.ts';
import {
  globallyStifflyAccurate,
  huShuConditions,
  stifflyAccurate,
  typeOf,
} from '../../../harness/tableau/properties.ts';
import type { Tableau } from '../../../src/time/tableau.ts';
import { ars222, ars443 } from '../../../src/time/tableaux/ars.ts';
import { bhr553, bhr553star } from '../../../src/time/tableaux/bhr.ts';
import { compare, compareIndependent, equal } from '../compare.ts';
import { type Claim, reproduced } from '../paper.ts';

const EXACT = equal('An identity holds or fails to the precision of the coefficients.');

/** `stated` is whether the paper says so. All conditions but those in `lacks` must hold. */
function conditions(tableau: Tableau, type: string, lacks: readonly string[], stated = true): Claim {
  const [against, source] = stated ? [compare, ''] : [compareIndependent, ' (independent)'];
  return reproduced(`conditions/${tableau.name}`, () => {
    const { name, order, explicit, implicit = explicit } = tableau;
    const pair = { explicit, implicit };
    const huShu = huShuConditions(pair);
    const all = {
      'c = c~': huShu.sameAbscissae,
      ISA: stifflyAccurate(implicit),
      GSA: globallyStifflyAccurate(pair),
      '(A)': huShu.nullVector,
      '(5.1)': huShu.stageOrder,
      '(5.2)': huShu.vanishing,
      'first sum of Theorem 7.4': huShu.firstSum,
      'second sum of Theorem 7.4': huShu.secondSum,
    };
    return {
      message: `${name} has order ${order} and type ${type}, and meets every condition but ${lacks.join(' and ')}.`,
      comparisons: [
        against(`order, coupling included${source}`, order, orderOf(pair).order, EXACT),
        against(`type${source}`, type, typeOf(implicit) ?? 'none', EXACT),
        ...Object.entries(all).map(([label, { holds }]) =>
          against(label + source, lacks.includes(label) ? 'no' : 'yes', holds ? 'yes' : 'no', EXACT),
        ),
      ],
      tables: [
        {
          caption: 'The largest residual of each condition',
          head: ['condition', 'residual'],
          rows: Object.entries(all).map(([label, { residual }]) => [label, residual.toExponential(2)]),
        },
      ],
    };
  });
}

export const CONDITIONS: readonly Claim[] = [
  conditions(ars222, 'ARS', ['(5.2)']),
  conditions(ars443, 'ARS', ['(5.1)', '(5.2)']),
  conditions(bhr553star, 'CK', ['GSA']),
  conditions(bhr553, 'CK', ['GSA'], false),
];
