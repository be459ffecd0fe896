// Test 1. The paper gives no domain, boundaries, data or steps: these are u₀ = v₀ = 1 on [-1, 1], with exact values
// at both ends, dt = 0.4 h, and the bump 0.1 cos⁴(πx) on |x| < 1/2.
import { errorNorms } from '../../../harness/analysis/norms.ts';
import { slope } from '../../../harness/analysis/slopes.ts';
import { type Mesh, sampleFields, uniformMesh } from '../../../harness/mesh.ts';
import { short } from '../../../harness/words.ts';
import { memoized } from '../../memoized.ts';
import {
  exactEnds,
  SCHEME_IDS,
  type SchemeId,
  STEADY,
  solveSteady,
  steadyExact,
} from '../../models/damped.ts';
import { compare, not, withinDistance } from '../compare.ts';
import { type Claim, criterion, type Evidence, reproduced } from '../paper.ts';
import { curve, eighths, figure, linear, log, ranking } from './drawing.ts';

const BEST_FIRST = ['aho4', 'aho2-roe', 'aho1-up'] as const;
const HEIGHT = 0.1;
const ORDER = withinDistance(0.15, 'The next term of the error moves a slope by O(h).');

interface Run {
  readonly x: Float64Array;
  readonly u: Float64Array;
  readonly misfit: Float64Array;
  readonly h: number;
  /** The largest, in u. */
  readonly error: number;
}

/** The nodes strictly inside [-1, 1]. */
const interior = (h: number): Mesh => uniformMesh([-1 + h / 2, 1 - h / 2], Math.round(2 / h) - 1);
const sharedEnds = memoized((height: number) =>
  memoized((h: number) => exactEnds({ ...STEADY, height }, interior(h))),
);

function steadyRun(id: SchemeId, h: number, time = 5, height = 0): Run {
  const settings = { ...STEADY, time, height };
  const mesh = interior(h);
  const { u } = solveSteady(id, settings, mesh, 0.4 * h, sharedEnds(height)(h));
  const exact = sampleFields(steadyExact(settings), ['u'], mesh, 'points').u;
  return {
    x: mesh.x,
    u,
    misfit: u.map((value, l) => value - exact[l]),
    h,
    error: errorNorms(u, exact, mesh).linf,
  };
}

const lastOrder = (runs: readonly Run[]): number => slope(runs[runs.length - 2], runs[runs.length - 1]);

function orders(spacings: readonly number[]): Evidence {
  const runs = SCHEME_IDS.map((id) => spacings.map((h) => steadyRun(id, h)));
  const [up, roe, aho4, aho2p] = runs.map(lastOrder);
  const series = SCHEME_IDS.map((id, j) =>
    curve(
      id,
      spacings,
      runs[j].map(({ error }) => error),
    ),
  );
  return {
    message:
      'On a steady state the three schemes have orders 1, 2 and 4. The control, aho2p, gains no order there.',
    comparisons: [
      compare('Order of aho1-up', 1, up, ORDER),
      compare('Order of aho2-roe', 2, roe, ORDER),
      compare('Order of aho4', 4, aho4, ORDER),
      compare('Order of aho2p, against that in its name', 2, aho2p, not(ORDER)),
    ],
    figures: [figure('The steady state at t = 5', log('h'), log('largest error of u'), series)],
  };
}

function history(): Evidence {
  const times = eighths(5);
  const [steady, perturbed] = [0, HEIGHT].map((height) =>
    BEST_FIRST.map((id) => times.map((t) => steadyRun(id, 0.04, t, height).error)),
  );
  const drawn = (errors: number[][]) => BEST_FIRST.map((id, j) => curve(id, times, errors[j]));
  const late = BEST_FIRST.map((id) => steadyRun(id, 0.04, 16, HEIGHT).error / steadyRun(id, 0.04, 16).error);
  return {
    message:
      'As a perturbation leaves, the errors tend to those of the steady state, and rank by its orders.',
    criteria: [
      ranking(
        'error at t = 5',
        BEST_FIRST,
        steady.map((errors) => errors[7]),
      ),
      ranking(
        'perturbed error at t = 5',
        BEST_FIRST,
        perturbed.map((errors) => errors[7]),
      ),
      criterion(
        'ratio of perturbed to steady errors at t = 16',
        late.every((ratio) => Math.abs(ratio - 1) < 0.01),
        `is ${late.map(short).join(', ')}, and must be within 1% of 1`,
      ),
    ],
    figures: [
      figure('Figure 1a-b: steady data, h = 0.04', linear('t'), log('largest error of u'), drawn(steady)),
      figure(
        'Figure 1c-d: perturbed data, h = 0.04',
        linear('t'),
        log('largest error of u'),
        drawn(perturbed),
      ),
    ],
  };
}

function midway(): Evidence {
  const runs = BEST_FIRST.map((id) => [0.02, 0.01, 0.005].map((h) => steadyRun(id, h, 2.5, HEIGHT)));
  const shown = runs.map((levels) => levels[1]);
  return {
    message:
      'While the perturbation lasts every scheme converges, at first order or more, and aho4 is the best.',
    criteria: [
      ...BEST_FIRST.map((id, j) => {
        const order = lastOrder(runs[j]);
        return criterion(`order of ${id}`, order >= 0.85, `is ${short(order)}, and must be at least 0.85`);
      }),
      ranking(
        'error at h = 0.01',
        BEST_FIRST,
        shown.map(({ error }) => error),
      ),
    ],
    figures: [
      figure(
        'Figure 2, top: t = 2.5, h = 0.01',
        linear('x'),
        log('error of u'),
        shown.map(({ x, misfit }, j) => curve(BEST_FIRST[j], x, misfit.map(Math.abs), 'line')),
      ),
      figure('Figure 2, bottom', linear('x'), linear('u'), [curve('aho4', shown[0].x, shown[0].u, 'line')]),
    ],
  };
}

export const STEADY_CLAIMS: readonly Claim[] = [
  reproduced('steady/coarse-orders', () => orders([0.02, 0.01]), 'quick'),
  reproduced('steady/orders', () => orders([0.04, 0.02, 0.01, 0.005])),
  reproduced('steady/figure-1', history),
  reproduced('steady/figure-2', midway),
];
