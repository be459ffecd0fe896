// Section 4.2: a reservoir between two dams.
import { errorNorms, integral } from '../../../harness/analysis/norms.ts';
import type { TimeLevels } from '../../../harness/residuals/levels.ts';
import type { Comparison } from '../../../harness/result.ts';
import { exactFields } from '../../../harness/variables.ts';
import { DAM_BREAK, INDEPENDENT } from '../../../references/published/mungkasi-2015-weak-local-residuals.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { compare, compareIndependent, compareTheory, withinDistance, withinPercent } from '../compare.ts';
import { type Claim, type Evidence, reproduced } from '../paper.ts';
import {
  atLeast,
  atMost,
  besideIndependent,
  FLUX,
  type Indicator,
  indicators,
  OTHER_FLUXES,
  redraw,
  run,
} from './experiment.ts';

const { cells, shock, mass } = DAM_BREAK;
const problem = () => problemNamed('double-dam-break');

const contrast = ({ peak }: Indicator): number => peak().size / peak((x) => x < 1600).size;

function marksShock(levels: TimeLevels, flux: string): Comparison[] {
  const { mesh, states } = levels;
  const { depth } = states[1];
  const error = errorNorms(depth, exactFields(problem(), mesh, 'averages').depth, mesh).l1;
  const near = withinDistance(3 * mesh.h, 'A captured shock is some three cells wide.');
  const clear = atLeast(10, 'A peak ten times the rest stands alone in a figure.');
  const accurate = atMost(0.004, 'Twice the error of an independent run.');
  return [
    ...indicators(levels).flatMap((one) => [
      compareTheory(`${flux}: peak of ${one.name}, against the exact shock`, shock, one.peak().at, near),
      compare(`${flux}: that peak over the largest for x < 1600`, 10, contrast(one), clear),
    ]),
    compareTheory(
      `${flux}: mass`,
      mass,
      integral(depth, mesh),
      withinPercent(1e-9, 'Walls keep it to round-off.'),
    ),
    compareIndependent(
      `${flux}: relative L1 error of h, independent run`,
      0.0019,
      (error * mesh.length) / mass,
      accurate,
    ),
  ];
}

async function figures(): Promise<Evidence> {
  const levels = await run(problem(), cells);
  const all = indicators(levels);
  const same = withinPercent(1e-6, 'The rules differ only at the dry front, where the depth is tiny.');
  return {
    message: 'Each residual peaks at the shock of the double dam break, far above its size in the fans.',
    comparisons: [
      ...marksShock(levels, FLUX),
      ...indicators(levels, { shore: 'capped' }).map((one, k) =>
        compare(
          `That ratio for ${one.name}, printed rule against capped`,
          contrast(all[k]),
          contrast(one),
          same,
        ),
      ),
      ...besideIndependent(all, INDEPENDENT.damBreak),
    ],
    figures: redraw('Figures 5 and 6', levels),
  };
}

async function otherFluxes(): Promise<Evidence> {
  const comparisons: Comparison[] = [];
  for (const flux of OTHER_FLUXES) comparisons.push(...marksShock(await run(problem(), cells, flux), flux));
  return { message: 'The residuals mark the moving shock with three other fluxes too.', comparisons };
}

async function refinement(): Promise<Evidence> {
  const grids = [400, 800, 1600, 3200];
  const runs: Indicator[][] = [];
  for (const n of grids) runs.push(indicators(await run(problem(), n)));
  const first = withinDistance(0.5, 'The peak varies with the place of the shock in its cell.');
  const fourth = atLeast(3.5, 'Δx Δt times a truncation error of second order.');
  const regions = [
    { place: 'at the shock', within: (x: number) => x > 1600, order: 1, tolerance: first },
    { place: 'in the fan', within: (x: number) => 300 < x && x < 450, order: 4, tolerance: fourth },
  ].map((region) => ({
    ...region,
    series: runs[0].map(({ name }, k) => ({
      name,
      points: grids.map((n, j) => [n, runs[j][k].peak(region.within).size] as const),
    })),
  }));
  return {
    message: 'The residuals fall as Δx at the shock, and as Δx⁴ or faster inside a fan.',
    comparisons: regions.flatMap(({ place, order, tolerance, series }) =>
      series.map(({ name, points }) => {
        const observed = Math.log2(points[1][1] / points[3][1]) / 2;
        return compareTheory(
          `Order of ${name} ${place}, 800 to 3200 cells, against theory`,
          order,
          observed,
          tolerance,
        );
      }),
    ),
    figures: regions.map(({ place, order, series }) => ({
      caption: `Largest residual ${place}`,
      x: { label: 'cells', log: true },
      y: { label: 'residual', log: true },
      series,
      slope: -order,
    })),
  };
}

async function bestIndicator(): Promise<Evidence> {
  const all = indicators(await run(problem(), cells));
  const [best] = all.toSorted((a, b) => contrast(b) - contrast(a));
  return {
    verdict: 'skipped',
    message: `The paper gives no measure for its claim that CK_H marks the shock best. By the ratio of peak to background, ${best.name} does.`,
    comparisons: all.map((one) =>
      compare(`${one.name}, peak over background`, one.name === 'CK_H' ? 'best' : 'worse', contrast(one)),
    ),
  };
}

export const DAM_BREAK_CLAIMS: readonly Claim[] = [
  reproduced('dam-break/figures', figures),
  reproduced('dam-break/other-fluxes', otherFluxes),
  reproduced('dam-break/refinement', refinement),
  reproduced('dam-break/best-indicator', bestIndicator),
];
