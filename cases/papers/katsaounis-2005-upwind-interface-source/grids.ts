// Beyond the paper, whose grid is uniform. The expected orders come from the value of z that a scheme implies at a face:
// its error over h is the truncation error. Transport sums these differences up again, and so wins back one order.
import { sourceAlone, sourceTransport } from '../../models/geometric-source.ts';
import type { Model } from '../../models/model.ts';
import { compareTheory, withinDistance } from '../compare.ts';
import { type Claim, type Evidence, reproduced } from '../paper.ts';
import { errorFigure, errorsOf, ORDER, orderOf, study } from './study.ts';

const SCATTERED = withinDistance(0.25, 'Each grid is a random draw of its own, which scatters the errors.');

/** The L1 orders with transport. */
const SCHEMES = [
  { solver: 's1', sigma: 1, stretched: 1, rough: 1 },
  { solver: 's2-vanleer', sigma: 0.5, stretched: 2, rough: 2 },
  { solver: 's2-uno', sigma: 0.5, stretched: 2, rough: 2 },
  { solver: 's2-uno-blind', sigma: 0.5, stretched: 2, rough: 1 },
  { solver: 's3-uno', sigma: 0.5, stretched: 2, rough: 1 },
  { solver: 's3-uno-weighted', sigma: 0.5, stretched: 2, rough: 2 },
] as const;

const GRIDS = { stretched: { stretch: 0.5 }, rough: { jitter: 0.5 } } as const;

function survey(model: Model, grid: keyof typeof GRIDS, message: string, lost = 0): Evidence {
  const runs = SCHEMES.map(({ solver, sigma }) =>
    study(solver, [400, 800, 1600], (cells) => errorsOf(model, solver, cells, { sigma, ...GRIDS[grid] })),
  );
  const tolerance = grid === 'rough' ? SCATTERED : ORDER;
  return {
    message,
    comparisons: runs.map((run, j) =>
      compareTheory(`${run.name}, L1 order by analysis`, SCHEMES[j][grid] - lost, orderOf(run), tolerance),
    ),
    figures: [errorFigure(`${model.id} on ${grid} grids`, runs)],
  };
}

export const GRID_CLAIMS: readonly Claim[] = [
  reproduced('grids/stretched/transport', () =>
    survey(sourceTransport, 'stretched', 'Every scheme keeps its order on a smoothly stretched grid.'),
  ),
  reproduced('grids/stretched/source-alone', () =>
    survey(
      sourceAlone,
      'stretched',
      'A smoothly stretched grid keeps the order of the truncation error too.',
    ),
  ),
  reproduced('grids/rough/transport', () =>
    survey(
      sourceTransport,
      'rough',
      'On a rough grid second order needs slopes that know the widths, and (1.17) a split by the widths too.',
    ),
  ),
  reproduced('grids/rough/source-alone', () =>
    survey(
      sourceAlone,
      'rough',
      'With no transport a rough grid costs one order more, and three of the schemes do not converge.',
      1,
    ),
  ),
];
