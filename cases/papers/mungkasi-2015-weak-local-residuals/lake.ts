// Section 4.1: a lake at rest round an island.
import { type Problem, solved } from '../../../harness/problem.ts';
import type { BedOptions } from '../../../harness/residuals/bed.ts';
import type { TimeLevels } from '../../../harness/residuals/levels.ts';
import type { Comparison } from '../../../harness/result.ts';
import type { Profile } from '../../../references/profile.ts';
import { INDEPENDENT, LAKE } from '../../../references/published/mungkasi-2015-weak-local-residuals.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { compare } from '../compare.ts';
import { type Claim, type Evidence, notCheckable, reproduced } from '../paper.ts';
import { besideIndependent, indicators, OTHER_FLUXES, PLAIN, ROUND_OFF, redraw, run } from './experiment.ts';

const lake = (flux?: string): Promise<TimeLevels> => run(problemNamed('lake-cliffs'), LAKE.cells, flux);

function vanishing(label: string, levels: TimeLevels, options?: BedOptions): Comparison[] {
  return indicators(levels, options).map(({ name, peak }) =>
    compare(`Largest ${name}, ${label}`, LAKE.residual, peak().size, ROUND_OFF),
  );
}

async function balanced(): Promise<Evidence> {
  const levels = await lake();
  return {
    message: 'All four well-balanced residuals vanish to round-off on a lake at rest round an island.',
    comparisons: [
      ...vanishing('as printed', levels),
      ...vanishing('capped rule', levels, { shore: 'capped' }),
    ],
    figures: redraw('Figures 2 and 3', levels),
  };
}

async function unbalanced(title: string, options: BedOptions, sizes: readonly number[]): Promise<Evidence> {
  const levels = await lake();
  const all = indicators(levels, options);
  return {
    message: `${title}: the momentum residuals of a lake at rest are large, and those of mass still vanish.`,
    comparisons: [
      ...all.map(({ name, ofMass, peak }) =>
        compare(`Largest ${name}`, ofMass ? 0 : 1e-2, peak().size, ofMass ? ROUND_OFF : PLAIN),
      ),
      ...besideIndependent(all, sizes),
    ],
    figures: redraw(title, levels, options),
  };
}

/** Flat within each cell, so that no shore cuts one. */
function terracedLake(z: (cell: number) => number): Problem {
  const terraces = (of: (bed: number) => number[]): Profile => {
    const at = (x: number): number[] => of(z(Math.floor(x / 2.5)));
    return { at, average: (a, b) => at((a + b) / 2) };
  };
  const water = terraces((bed) => [Math.max(0, 4.5 - bed), 0]);
  return solved({ ...problemNamed('lake-cliffs'), bed: terraces((bed) => [bed]), exact: () => water });
}

const ISLANDS: Readonly<Record<string, (cell: number) => number>> = {
  beaches: (i) => 7 * Math.exp(-(((i - 390) / 120) ** 2)),
  stairs: (i) => Math.max(0, 8 - Math.floor(Math.abs(i - 400) / 35)),
  // The phase i² gives wet and dry cells in every order.
  skerries: (i) => 4 + 3 * Math.sin(i * i),
};

async function otherLakes(): Promise<Evidence> {
  const comparisons: Comparison[] = [];
  for (const [name, z] of Object.entries(ISLANDS))
    comparisons.push(...vanishing(name, await run(terracedLake(z), LAKE.cells)));
  for (const flux of OTHER_FLUXES) comparisons.push(...vanishing(flux, await lake(flux)));
  return {
    message: 'The residuals vanish round three other islands, and with three other fluxes.',
    comparisons,
  };
}

export const LAKE_CLAIMS: readonly Claim[] = [
  reproduced('lake/balanced', balanced, 'quick'),
  reproduced('lake/naive', () =>
    unbalanced('Figure 4, naive source', { bedSource: 'naive' }, INDEPENDENT.naive),
  ),
  reproduced('lake/no-shore-rule', () =>
    unbalanced('No wet/dry rule', { shore: 'none' }, INDEPENDENT.noShoreRule),
  ),
  reproduced('lake/other-islands-and-fluxes', otherLakes),
  notCheckable('lake/own-island', 'The paper shows its island only in a figure. Four others stand in.'),
];
