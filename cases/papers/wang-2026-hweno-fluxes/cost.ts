// Table 1, and the balance of error and cost that the paper draws from it.
import { frontOf, priceOf, work } from '../../../harness/bench/front.ts';
import { sampleInTurns, timingOf } from '../../../harness/bench/sampler.ts';
import { TABLE_1 } from '../../../references/published/wang-2026-hweno-fluxes.ts';
import { compare } from '../compare.ts';
import { type Claim, criterion, type Evidence, reproduced } from '../paper.ts';
import { asPrinted, eachOf, levelOf, NAMES, type Name, smoothWave } from './runs.ts';

/** Shown and not asserted, as other checks share the processor. */
async function times(): Promise<Evidence> {
  const jobs = NAMES.map((name) => async () => (await smoothWave(asPrinted(name), 20)).seconds);
  const samples = await sampleInTurns(jobs, { rounds: 7 });
  return {
    verdict: 'skipped',
    message:
      'Table 1 names no grid, unit or machine. Its ratios stand beside the medians of interleaved runs on 20 cells.',
    comparisons: NAMES.slice(1).map((name, j) => {
      const ratio = timingOf(samples[j + 1].map((seconds, round) => seconds / samples[0][round])).seconds;
      return compare(`Table 1, time of ${name} over LF`, TABLE_1[name] / TABLE_1.LF, ratio);
    }),
  };
}

const ERROR = 1e-6;

/** Counted work, weighted by the paper's own cost of each flux, so that no clock decides. */
async function balance(): Promise<Evidence> {
  const fronts = await eachOf(NAMES, async (name) =>
    frontOf(await eachOf([10, 20, 40, 80], (cells) => levelOf(name, cells)), 'density', work),
  );
  const counted = (name: Name): number => priceOf(fronts[NAMES.indexOf(name)], ERROR)?.cost ?? NaN;
  const overLf = (name: Name): number => (counted(name) * TABLE_1[name]) / (counted('LF') * TABLE_1.LF);
  return {
    message:
      'HLL and HLLC repay their dearer flux: they reach a given error for less than LF. On this smooth wave FLIC is cheaper still.',
    criteria: (
      [
        ['HLL', 'LF'],
        ['HLLC', 'LF'],
        ['FLIC', 'HLLC'],
      ] as const
    ).map(([cheap, dear]) => {
      const ratio = overLf(cheap) / overLf(dear);
      return criterion(`cost of ${cheap}`, ratio < 1, `is ${ratio.toFixed(2)} of that of ${dear}`);
    }),
    tables: [
      {
        caption: `The cost of an L1 error of ${ERROR}`,
        head: ['flux', 'right-hand sides × cells', 'weighted by Table 1, over LF'],
        rows: NAMES.map((name) => [name, counted(name).toPrecision(3), overLf(name).toFixed(2)]),
      },
    ],
    figures: [
      {
        caption: 'Error against counted work on the smooth wave',
        x: { label: 'right-hand sides × cells', log: true },
        y: { label: 'L1 error of density', log: true },
        series: NAMES.map((name, j) => ({ name, points: fronts[j].map(({ cost, error }) => [cost, error]) })),
      },
    ],
  };
}

export const COST_CLAIMS: readonly Claim[] = [
  reproduced('cost/table-1', times),
  reproduced('cost/balance', balance),
];
