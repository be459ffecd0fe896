// Where the 1/t decay of Test 2 ends. The first two are also the negative controls of the decay study.
import { type Context, check, control } from '../../../harness/check.ts';
import type { Finding } from '../../../harness/result.ts';
import { decayFit, decayStudy, type Sample } from '../../../harness/studies/decay.ts';
import { DECAY_FITS } from '../../../references/published/aregba-asymptotic-high-order.ts';
import { PULSE, schemeOf } from '../../models/damped.ts';
import { compare, not, withinDistance } from '../compare.ts';
import { type Claim, type Evidence, refuted, reproduced } from '../paper.ts';
import { ranking } from './drawing.ts';
import { computedOn, errorsOf, exactOn, nodes, TIMES } from './pulse.ts';

const RATE = withinDistance(0.1, 'The tolerance at which Table 1 is reproduced.');
const DOUBLINGS = [TIMES[0], TIMES[1], TIMES[3], TIMES[7]];

function caught(errors: readonly Sample[], context: Context): Promise<Finding> {
  return control(
    check('asymptotic', 'decay', async () => decayStudy(errors, 1)),
    'stiff-limit',
  ).run(context);
}

async function atCflLimit(context: Context): Promise<Evidence> {
  const mesh = nodes(0.02);
  const exact = exactOn(mesh);
  const dt = schemeOf('aho2p', PULSE, mesh.h).longestStep;
  const ids = ['aho2-roe', 'aho2p'] as const;
  const [roe, aho2p] = ids.map((id) => errorsOf(computedOn(mesh, id, dt), exact, mesh, DOUBLINGS));
  const study = await caught(aho2p, context);
  return {
    ...study,
    message:
      'At the time step that (85) allows, the error of aho2p decays like 1/√t, and is larger than that of aho2-roe.',
    notes: [study.message],
    comparisons: [
      compare('Table 1, AHO2p, γ', DECAY_FITS.AHO2p.gamma, study.observed ?? Number.NaN, not(RATE)),
    ],
    criteria: [ranking('error at t = 350', ids, [roe[3].error, aho2p[3].error])],
  };
}

async function pointwise(context: Context): Promise<Evidence> {
  const mesh = nodes(0.04);
  const exact = exactOn(mesh);
  const ids = ['aho1-up', 'aho4'] as const;
  const [up, aho4] = ids.map((id) => errorsOf(computedOn(mesh, id, mesh.h ** 2), exact, mesh, DOUBLINGS));
  return {
    ...(await caught(up, context)),
    criteria: [
      ranking('error at t = 350, where aho4 has the wrong drift,', ids, [up[3].error, aho4[3].error]),
    ],
  };
}

function transient(): Evidence {
  const mesh = nodes(0.04);
  const errors = errorsOf(
    computedOn(mesh, 'aho2p', mesh.h ** 2 / 10),
    exactOn(mesh),
    mesh,
    [350, 700, 1400, 2800],
  );
  const { rate } = decayFit(errors[2], errors[3]);
  return {
    message:
      'On a fixed grid the 1/t decay (107) is a transient: the O(h²) error in the diffusion decays like 1/√t.',
    comparisons: [
      compare('Rate in (107), from t = 1400 to 2800 at h = 0.04', 1, rate, not(RATE)),
      compare('Rate of a wrong diffusion', 0.5, rate, RATE),
    ],
    figures: decayStudy(errors, 1).figures,
  };
}

export const LIMIT_CLAIMS: readonly Claim[] = [
  refuted('diffusion/cfl-limit', atCflLimit),
  reproduced('diffusion/pointwise-source', pointwise),
  refuted('diffusion/transient', transient),
];
