// Section 5.2: a lake over a hump that touches the surface, at rest and with a small pulse.
import { largest } from '../../../harness/analysis/norms.ts';
import type { Criterion, Figure } from '../../../harness/result.ts';
import { short } from '../../../harness/words.ts';
import { TABLE_3 } from '../../../references/published/wang-muscl-hancock-shallow-water.ts';
import { compare, compareTheory, numeric, withinPercent } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, reproduced } from '../paper.ts';
import {
  CONSERVED,
  curve,
  distance,
  type Experiment,
  FINE,
  flow,
  HANCOCK,
  MUSCL,
  NAMES,
  profile,
  SCHEMES,
  within,
} from './experiment.ts';

/** (5.1), with 10(x - 0.3) for the printed 10(x - 3). */
function hump(x: number): number {
  if (0.4 <= x && x <= 0.6) return 1 - 0.0025 * Math.sin(25 * Math.PI * (x - 0.4)) ** 2;
  return Math.max(0, 10 * Math.min(x - 0.3, 0.7 - x));
}

const lake = (height: number, time: number): Experiment => ({
  ...{ gravity: 1, domain: [-1, 1], time, boundary: 'outflow', courant: 0.3, bed: hump },
  water: (x, B) => [(0.1 < x && x < 0.2 ? 1 + height : 1) - B, 0],
});

export const PULSE = lake(1e-3, 1);

const ROUND_OFF = numeric(
  'at most 1e-13',
  'Round-off depends on the order of operations.',
  (_, b) => b <= 1e-13,
);

async function table3(): Promise<Evidence> {
  const comparisons = [];
  for (const name of NAMES) {
    const { fields, run } = await flow(SCHEMES[name], lake(0, 10), 200);
    for (const variable of CONSERVED) {
      const change = largest(fields[variable].map((value, i) => value - run.initial[variable][i]));
      comparisons.push(compare(`${name}, change of ${variable}`, TABLE_3[name][variable], change, ROUND_OFF));
    }
  }
  return {
    message: 'Both schemes keep the lake at rest. The bed (5.1) must start with 10(x - 0.3), not 10(x - 3).',
    comparisons,
  };
}

async function figure3(): Promise<Evidence> {
  const fine = await flow(HANCOCK, PULSE, FINE);
  const pulse = within(fine.mesh, [-1, -0.75]).map((i) => [fine.mesh.x[i], fine.fields.surface[i] - 1]);
  const total = pulse.reduce((sum, [, eta]) => sum + eta, 0);
  const centre = pulse.reduce((sum, [x, eta]) => sum + x * eta, 0) / total;
  const linear = withinPercent(1, 'Linear theory neglects terms of the relative size of the pulse.');
  const criteria: Criterion[] = [];
  const figures: Figure[] = [];
  for (const cells of [100, 200]) {
    const runs = [await flow(MUSCL, PULSE, cells), await flow(HANCOCK, PULSE, cells)];
    const [muscl, hancock] = runs.map((run) => distance(run, fine, 'surface'));
    const least = Math.min(...runs.flatMap(({ fields }) => [...fields.depth]));
    const detail = `is ${short(hancock)}, against ${short(muscl)} for MUSCL`;
    criteria.push(
      criterion(`L1 error of MUSCL-Hancock on ${cells} cells`, hancock < muscl, detail),
      criterion(`least depth on ${cells} cells`, least >= 0, `is ${short(least)}`),
    );
    for (const variable of ['surface', 'discharge']) {
      figures.push(
        profile(`Figure 3: ${variable} on ${cells} cells`, variable, [
          curve(`${FINE} cells`, fine.mesh, fine.fields[variable], 'line'),
          ...runs.map(({ mesh, fields }, k) => curve(NAMES[k], mesh, fields[variable], 'dots')),
        ]),
      );
    }
  }
  return {
    message: 'Both schemes carry a pulse of height 0.001 cleanly, and MUSCL-Hancock keeps it sharper.',
    comparisons: [
      compareTheory(
        'Height of the left-going pulse, linear theory',
        5e-4,
        Math.max(...pulse.map(([, eta]) => eta)),
        linear,
      ),
      compareTheory('Its area, linear theory', 5e-5, total * fine.mesh.h, linear),
      compareTheory('Its centre, linear theory', -0.85, centre, linear),
    ],
    ...{ criteria, figures },
  };
}

export const LAKE_CLAIMS: readonly Claim[] = [corrected('table-3', table3), reproduced('figure-3', figure3)];
