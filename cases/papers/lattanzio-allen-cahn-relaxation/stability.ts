// Figures 3 to 7: data far from a front still settle to one.
import type { Curve, Figure } from '../../../harness/result.ts';
import { standingFront } from '../../../references/exact/allen-cahn.ts';
import { bistable } from '../../../src/schemes/reaction/medium.ts';
import { RANDOM, randomData, SCHEMES, type Scheme, STEP, start, stepData } from '../../models/allen-cahn.ts';
import { compare, withinDistance } from '../compare.ts';
import { type Claim, criterion, type Evidence, reproduced } from '../paper.ts';

function curve(name: string, x: ArrayLike<number>, y: ArrayLike<number>, reach = Infinity): Curve {
  const points = Array.from(x, (at, i) => [at, y[i]] as const);
  return { name, draw: 'line', points: points.filter(([at]) => Math.abs(at) <= reach) };
}

const STANDING = { ...STEP, tau: 4, alpha: 0.5, jump: 0 };
const TIMES = Array.from({ length: 30 }, (_, k) => k + 1);

/** The profiles at `TIMES`, and their L2 distances to the standing front. */
function settling(
  scheme: Scheme,
  cells: number,
): { x: Float64Array; profiles: Float64Array[]; distances: number[] } {
  const { x, widths, advance } = start(scheme, STANDING, cells, stepData(STANDING));
  const profiles = TIMES.map(() => advance(1));
  const distances = profiles.map((u) =>
    Math.sqrt(u.reduce((sum, value, i) => sum + widths[i] * (value - standingFront(STANDING, x[i])) ** 2, 0)),
  );
  return { x, profiles, distances };
}

function figure3(): Evidence {
  const { x, profiles, distances } = settling(SCHEMES.kinetic1, 400);
  const limit = settling(SCHEMES.parabolic, 400);
  const shown = [1, 5, 15];
  const [early, middle, late] = shown.map((t) => distances[t - 1]);
  const floor = distances[TIMES.length - 1];
  const ratio = floor / settling(SCHEMES.kinetic1, 800).distances[TIMES.length - 1];
  const asymmetry = Math.max(
    ...profiles.flatMap((u) => [...u.map((value, i) => Math.abs(value + u[u.length - 1 - i] - 1))]),
  );
  const listed = (all: readonly number[]): string => shown.map((t) => all[t - 1].toPrecision(3)).join(', ');
  return {
    message: 'A step settles to the standing front, more slowly than in the parabolic equation.',
    criteria: [
      criterion(
        'distance',
        early > middle && middle > late && late > floor,
        `is ${listed(distances)} at t = 1, 5, 15`,
      ),
      criterion(
        'floor',
        Math.abs(Math.log2(ratio) - 1) < 0.1,
        `is ${floor.toPrecision(2)}, and ${ratio.toFixed(2)} times less at half the dx`,
      ),
      criterion(
        'parabolic distance',
        shown.every((t) => limit.distances[t - 1] < distances[t - 1]),
        `is ${listed(limit.distances)}`,
      ),
      criterion('symmetry u(x) + u(-x) = 1', asymmetry < 1e-10, `holds to ${asymmetry.toExponential(0)}`),
    ],
    figures: [
      {
        caption: 'Figure 3, left: profiles at τ = 4, α = 1/2.',
        x: { label: 'x' },
        y: { label: 'u' },
        series: [
          ...shown.map((t) => curve(`t = ${t}`, x, profiles[t - 1], 5)),
          curve('parabolic, t = 1', x, limit.profiles[0], 5),
        ],
      },
      {
        caption: 'Figure 3, right: the distance to the standing front.',
        x: { label: 't' },
        y: { label: 'L2 distance', log: true },
        series: [curve('τ = 4', TIMES, distances), curve('parabolic', TIMES, limit.distances)],
      },
    ],
  };
}

const TAUS = [1, 5, 10];
const SEEDS = Array.from({ length: 10 }, (_, k) => k + 1);
const SAMPLED = withinDistance(
  0.01,
  'No cell stands exactly at the minimum. The value is 1 - τ (1 - α + α²)/3.',
);

function isOneFront(u: Float64Array): boolean {
  const crossings = u.filter((value, i) => i > 0 && value > RANDOM.alpha !== u[i - 1] > RANDOM.alpha);
  return crossings.length === 1 && u[0] < 0.1 && u[u.length - 1] > 0.9;
}

function randomFronts(reach: number, ofU: number, ofG: number): Evidence {
  const { alpha, kappa } = RANDOM;
  const { df } = bistable(alpha, kappa);
  const runs = TAUS.map((tau) =>
    SEEDS.map((seed) => {
      const setup = { ...RANDOM, tau, seed, reach };
      const { x, advance } = start(SCHEMES.kinetic1, setup, 200, randomData(setup));
      const u = [advance(10), advance(10)];
      return { tau, x, u, g: u.map((profile) => profile.map((value) => 1 - tau * df(value))) };
    }),
  );
  const firsts = runs.map(([first]) => first);
  const figures = (number: number, field: 'u' | 'g'): Figure[] =>
    [10, 20].map((t, k) => ({
      caption: `Figure ${number}, at t = ${t}, from seed ${SEEDS[0]}.`,
      x: { label: 'x' },
      y: { label: field === 'u' ? 'u' : "g = 1 - τ f'(u)" },
      series: firsts.map((run) => curve(`τ = ${run.tau}`, run.x, run[field][k])),
    }));
  return {
    message: "Random data form one front, even where 1 - τ f'(u) is negative.",
    notes: [
      'The paper gives no α, grid, ends or seed. The stand-ins are α = 1/2, 200 cells, dt = 0.01 and walls.',
    ],
    criteria: runs.map((samples, k) => {
      const formed = samples.filter(({ u }) => isOneFront(u[1])).length;
      return criterion(
        `single front at τ = ${TAUS[k]}`,
        formed === SEEDS.length,
        `forms from ${formed} of ${SEEDS.length} seeds`,
      );
    }),
    comparisons: firsts.map(({ tau, g }) =>
      compare(`least g at τ = ${tau}`, 1 - (tau * (1 - alpha + alpha ** 2)) / 3, Math.min(...g[1]), SAMPLED),
    ),
    figures: [...figures(ofU, 'u'), ...figures(ofG, 'g')],
  };
}

export const STABILITY_CLAIMS: readonly Claim[] = [
  reproduced('figure-3', figure3),
  reproduced('figures-4-and-6', () => randomFronts(0.5, 4, 6)),
  reproduced('figures-5-and-7', () => randomFronts(0.7, 5, 7)),
];
