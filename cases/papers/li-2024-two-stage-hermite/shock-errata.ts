// What the shock examples on the line need, and the thesis does not state.
import type { Comparison } from '../../../harness/result.ts';
import { short } from '../../../harness/words.ts';
import { STARS } from '../../../references/published/li-2024-two-stage-hermite/line-shocks.ts';
import { fateOf } from '../common/breakdown.ts';
import { peakOf, type ShockRun } from '../common/shock-runs.ts';
import { compareIndependent, equal } from '../compare.ts';
import { criterion, type Evidence } from '../paper.ts';
import { BLAST, LARGE_RATIO, LAX, runOn, SCHEMES, VARIABLES } from './shock-examples.ts';

const FATE = equal('The run keeps density and pressure positive, or it does not.');

export async function withoutSafeguard(): Promise<Evidence> {
  const comparisons: Comparison[] = [];
  const fails = async (label: string, run: Promise<ShockRun>): Promise<number> =>
    comparisons.push(compareIndependent(`${label}, independent run`, 'breaks down', await fateOf(run), FATE));
  for (const scheme of SCHEMES) {
    for (const [name, example] of Object.entries({ 'Blast waves': BLAST, 'Large ratio': LARGE_RATIO }))
      for (const variables of VARIABLES)
        for (const slope of ['limited', 'unlimited'])
          await fails(
            `${name}, ${scheme}, ${variables}, ${slope} slope`,
            runOn(example, scheme, variables, 'safeguard=none', `indicator=${slope}`),
          );
    await fails(
      `Large ratio, ${scheme}, characteristic, face states guarded`,
      runOn(LARGE_RATIO, scheme, 'characteristic', 'safeguard=faces'),
    );
  }
  return {
    message:
      'Examples 3.7 and 3.8 need a positivity safeguard, which the thesis does not mention: without one, all eight readings of the schemes break down on both.',
    comparisons,
  };
}

export async function limitedSlope(): Promise<Evidence> {
  const top = STARS.lax[3];
  const overshootOf = async (slope: string): Promise<number> =>
    (100 * (peakOf(await runOn(LAX, 'HHC-4', 'conserved', `indicator=${slope}`)).density - top)) / top;
  const [limited, unlimited] = [await overshootOf('limited'), await overshootOf('unlimited')];
  return {
    message: `The indicator (3-69) should take the limited slope, as (3-68) implies. As printed, HHC-4 overshoots Lax's density by ${unlimited.toFixed(1)}%, and with it by ${limited.toFixed(1)}%.`,
    comparisons: [
      compareIndependent('Overshoot in per cent with the unlimited slope, independent run', 9, unlimited),
    ],
    criteria: [
      criterion(
        'overshoot with the limited slope',
        limited < unlimited / 2,
        `is ${short(limited)}%, and must be under half of ${short(unlimited)}%`,
      ),
    ],
  };
}
