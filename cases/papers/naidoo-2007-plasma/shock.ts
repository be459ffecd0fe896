// Figure 3, against the Riemann solution of the quasi-neutral limit.
import { integral } from '../../../harness/analysis/norms.ts';
import { sampleFields } from '../../../harness/mesh.ts';
import { short } from '../../../harness/words.ts';
import { quasiNeutralRiemann } from '../../../references/exact/plasma.ts';
import { sample } from '../../../references/exact/riemann/waves.ts';
import { profileOf } from '../../../references/profile.ts';
import { memoized } from '../../memoized.ts';
import { jumpData, NAMES, type Name, SHOCK, start } from '../../models/plasma.ts';
import { compareTheory, withinPercent } from '../compare.ts';
import { type Claim, criterion, type Evidence, refuted, reproduced } from '../paper.ts';
import { profiles, type Snapshot } from './measure.ts';

const { time, jump, left, right, domain } = SHOCK;
const LIMIT = quasiNeutralRiemann(SHOCK, left, right);
const DISPERSIVE = withinPercent(
  5,
  'The waves have gone only 17 Debye lengths, and dispersion spreads them over one or two.',
);
const NOTES = [
  'The paper gives no length, time or ends. The stand-ins are 1000 cells, the jump in the middle, t = 10 and zero gradients. The values under "theory" are those of the quasi-neutral limit.',
];

/** At half time, before the electron waves reach the ends, and at the final time. */
const run = memoized((name: Name): Snapshot[] => {
  const { mesh, advance, fields } = start(name, SHOCK, 1000, jumpData(SHOCK));
  return [1, 2].map(() => {
    advance(time / 2);
    return { mesh, fields: fields() };
  });
});

function limitOn({ mesh }: Snapshot): Snapshot {
  const profile = profileOf((x) => sample(LIMIT, (x - jump) / time).flatMap((value) => [value, value]));
  return { mesh, fields: sampleFields(profile, ['n_e', 'n_i', 'v_e', 'v_i'], mesh, 'points') };
}

function figure3(name: Name): Evidence {
  const [early, late] = run(name);
  const front = late.mesh.x[late.fields.n_i.findLastIndex((n) => n > 1.1)] - jump;
  const inflow = left[0] * left[1] - right[0] * right[1];
  const mass = left[0] * (jump - domain[0]) + right[0] * (domain[1] - jump) + (inflow * time) / 2;
  return {
    message: `In ${name} a dispersive shock runs to the right at the quasi-neutral speed.`,
    notes: NOTES,
    comparisons: [
      compareTheory('distance of n_i = 1.1 from the jump', LIMIT.waves[1].to * time, front, DISPERSIVE),
    ],
    criteria: ['n_e', 'n_i'].map((key) => {
      const drift = Math.abs(integral(early.fields[key], early.mesh) - mass);
      return criterion(
        `integral of ${key} at t = ${time / 2}`,
        drift < 1e-8,
        `is ${mass} to ${short(drift)}`,
      );
    }),
    figures: [
      profiles(`Figure 3, at t = ${time}.`, ['n_e', 'n_i', 'v_e', 'v_i'], {
        [name]: late,
        'quasi-neutral': limitOn(late),
      }),
    ],
  };
}

function waves(): Evidence {
  const [early, late] = run('sd3');
  const [fan, shock] = LIMIT.waves;
  const [plateau, flow] = LIMIT.states[1];
  const within = ({ mesh, fields }: Snapshot, key: string, from: number, to: number): Float64Array =>
    fields[key].filter((_, i) => mesh.x[i] > jump + from * time && mesh.x[i] < jump + to * time);
  const mean = (shot: Snapshot, key: string, from: number, to: number): number =>
    within(shot, key, from, to).reduce((sum, value, _, all) => sum + value / all.length, 0);
  const steepest = (shot: Snapshot): number =>
    Math.max(...within(shot, 'n_i', 2 * fan.from, 0).map((n, i, all) => (i > 0 ? all[i - 1] - n : 0)));
  const flattening = steepest(late) / steepest(early);
  const reach = (shock.from - flow) / 2;
  return {
    message:
      'The jump gives no left-going shock and no contact: the left wave is a rarefaction, and the density is level where a contact would be.',
    notes: NOTES,
    criteria: [
      criterion(
        'steepest slope of the left wave',
        flattening < 0.75,
        `falls to ${short(flattening)} of itself as the time doubles; a shock would keep it, and a fan halve it`,
      ),
    ],
    comparisons: [
      compareTheory(
        'mean n_i in the fan',
        mean(limitOn(late), 'n_i', fan.from, fan.to),
        mean(late, 'n_i', fan.from, fan.to),
        DISPERSIVE,
      ),
      compareTheory(
        'mean n_i behind the path of a contact',
        plateau,
        mean(late, 'n_i', flow - reach, flow),
        DISPERSIVE,
      ),
      compareTheory('mean n_i ahead of it', plateau, mean(late, 'n_i', flow, flow + reach), DISPERSIVE),
      compareTheory('mean v_i about it', flow, mean(late, 'v_i', flow - reach, flow + reach), DISPERSIVE),
    ],
  };
}

export const SHOCK_CLAIMS: readonly Claim[] = [
  ...NAMES.map((name) => reproduced(`shock/figure-3/${name}`, () => figure3(name))),
  refuted('shock/waves', waves),
];
