// The closing remark, that (1.16) keeps simple equilibria of the Saint-Venant system exactly. The paper gives neither
// scheme nor data: Roe's flux and a sine-shaped bed stand in.
import { roundOff } from '../../../harness/analysis/norms.ts';
import type { Criterion } from '../../../harness/result.ts';
import { short } from '../../../harness/words.ts';
import { sourceStream } from '../../models/geometric-source.ts';
import type { Settings } from '../../problems/family.ts';
import { compare } from '../compare.ts';
import { type Claim, criterion, type Evidence, reproduced } from '../paper.ts';
import { errorFigure, errorsOf, ORDER, orderOf, study } from './study.ts';

/** The scale is the pressure g h²/2 in the deepest water, and no run takes 100 steps. */
const STILL = roundOff(30, 100);

function lake(kept: boolean, name: string, solver: string, set: Settings = {}): Criterion {
  const drift = Math.max(
    ...['depth', 'discharge'].map((variable) => errorsOf(sourceStream, solver, 20, set, variable).linf),
  );
  return criterion(
    `lake under ${name}`,
    kept ? drift < STILL : drift > 1e6 * STILL,
    `moves by ${short(drift)}`,
  );
}

function lakeAtRest(): Evidence {
  return {
    message:
      '(1.16) keeps a lake at rest to round-off, on any grid, if the source is upwinded like the flux. (1.17) does not.',
    criteria: [
      ...['s1', 's2-vanleer', 's2-uno'].flatMap((solver) => [
        lake(true, solver, solver),
        lake(true, `${solver} on a rough grid`, solver, { jitter: 0.5 }),
      ]),
      lake(false, 's2-uno with the source halved', 's2-uno', { upwinded: 0 }),
      lake(false, 's3-uno', 's3-uno'),
    ],
  };
}

function stream(): Evidence {
  const run = study('s2-uno', [100, 200, 400], (cells) =>
    errorsOf(sourceStream, 's2-uno', cells, { discharge: 1.5 }, 'depth'),
  );
  return {
    message:
      'Only still water is "simple" enough: (1.16) keeps a steady stream to second order, not exactly.',
    comparisons: [compare('L1 order of the depth', 2, orderOf(run), ORDER)],
    figures: [errorFigure('The drift of a steady stream', [run])],
  };
}

export const EQUILIBRIUM_CLAIMS: readonly Claim[] = [
  reproduced('equilibria/lake', lakeAtRest, 'quick'),
  reproduced('equilibria/stream', stream),
];
