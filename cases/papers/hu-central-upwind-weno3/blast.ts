// Example 2(ii): the blast waves, as printed and with two safeguards.
import { BLAST, COURANT } from '../../../references/published/hu-central-upwind-weno3.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { approaches, distanceTables, earlyShocks, PEAK, PLACE } from '../common/blast-waves.ts';
import { fateOf } from '../common/breakdown.ts';
import { outline, primitiveFigures } from '../common/profiles.ts';
import {
  ALIKE,
  distance,
  fineRun,
  peakOf,
  type ShockRun,
  shockRun,
  soundness,
} from '../common/shock-runs.ts';
import { compare, compareIndependent, equal } from '../compare.ts';
import { type Claim, corrected, type Evidence, refuted, reproduced } from '../paper.ts';
import { type Name, PAIR, scheme, type Variant } from './schemes.ts';

function blast(name: Name, variant: Variant, time: number, cells: number = BLAST.cells): Promise<ShockRun> {
  const problem = problemNamed('blast-waves', { time });
  return shockRun(`${name}, ${variant}`, scheme(name, variant), problem, { cells, courant: COURANT });
}

const MOMENTS = {
  early: {
    variants: ['printed'],
    message: 'As printed, both schemes put the shocks where the two Riemann problems have them at t = 0.01.',
  },
  late: {
    variants: ['fallback', 'limited'],
    message:
      'Both schemes reach t = 0.038, and agree, if a cell with an inadmissible face value is made flat; and likewise with the positivity limiter too.',
  },
} as const;

async function figureAt(moment: keyof typeof MOMENTS, fineCells: number): Promise<Evidence> {
  const { time, figure, peak, at } = BLAST[moment];
  const { variants, message } = MOMENTS[moment];
  const fine = await fineRun(problemNamed('blast-waves', { time }), fineCells);
  const pairs = await Promise.all(
    variants.map((variant) => Promise.all(PAIR.map((name) => blast(name, variant, time)))),
  );
  const runs = pairs.flat();
  const [last] = pairs.slice(-1);
  const refined = await blast('SDW3', variants[pairs.length - 1], time, 2 * BLAST.cells);
  const parts = ['a', 'b', 'c'].map((part) => `${figure}(${part})`);
  return {
    message,
    comparisons: [
      ...pairs.flatMap((pair) => [
        ...pair.flatMap((run, j) => [
          compareIndependent(
            `${run.name}, peak density, independent run`,
            peak[PAIR[j]],
            peakOf(run).density,
            PEAK,
          ),
          compareIndependent(`${run.name}, place of the peak, independent run`, at, peakOf(run).at, PLACE),
        ]),
        compare(
          `Distance to the fine run: ${pair[0].name}, over SDCW3`,
          1,
          distance(pair[0], fine) / distance(pair[1], fine),
          ALIKE,
        ),
      ]),
      ...(moment === 'early' ? earlyShocks(runs, fine) : []),
    ],
    criteria: [...runs.flatMap(soundness), approaches(last[0], refined, fine)],
    tables: distanceTables([...runs, refined], fine),
    figures: primitiveFigures(parts, `the blast waves at t = ${time}`, outline(fine, 2 * BLAST.cells), last),
  };
}

async function asPrinted(): Promise<Evidence> {
  const same = equal('The run keeps density and pressure positive, or it does not.');
  const fates = [
    [BLAST.breakdown - 5e-4, 'runs'],
    [BLAST.breakdown + 5e-4, 'breaks down'],
  ] as const;
  const comparisons = PAIR.flatMap((name) =>
    fates.map(async ([time, fate]) =>
      compareIndependent(
        `${name} to t = ${time.toFixed(4)}, independent run`,
        fate,
        await fateOf(blast(name, 'printed', time)),
        same,
      ),
    ),
  );
  return {
    message:
      'As printed, and reconstructing conserved variables, neither scheme reaches Figure 8: both lose positivity at t = 0.027, as the blast waves meet.',
    comparisons: await Promise.all(comparisons),
  };
}

export const BLAST_CLAIMS: readonly Claim[] = [
  reproduced('blast/early', () => figureAt('early', 1600)),
  refuted('blast/late-as-printed', asPrinted),
  corrected('blast/late', () => figureAt('late', 1600)),
  corrected('blast/finer-reference/late', () => figureAt('late', 6400), 'long'),
];
