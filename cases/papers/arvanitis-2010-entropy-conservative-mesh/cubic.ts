// Figures 7 and 8: the five-point flux for f = u³, whose limit depends on the mesh.
import { CUBIC } from '../../models/entropy-conservative.ts';
import { compare, compareTheory, not, numeric, withinDistance } from '../compare.ts';
import { type Claim, criterion, refuted, reproduced } from '../paper.ts';
import { accurate, clean, converging, oscillating } from './criteria.ts';
import {
  adaptive,
  entropyFigure,
  history,
  meshFigure,
  profiles,
  type Trial,
  tableOf,
  trial,
  uniform,
} from './experiment.ts';

const { left, right, jump } = CUBIC.defaults;
const NOTES = [
  'The domain [6, 12] and the Courant number 0.25 are assumed. Errors are against the classical solution.',
  'On the uniform mesh short waves reach the left end near t = 0.01, and carry entropy through it.',
];
const PLATEAU = numeric(
  'from -3.8 to -3.4',
  'The level is read off a figure.',
  (_, level) => level >= -3.8 && level <= -3.4,
);
const CLASSICAL = withinDistance(
  0.2,
  'The plateau lies 0.75 below the classical fan, and the mesh smears the fan.',
);

type Speeds = readonly [number, number];

/** Between the non-classical shock and its fan: from 8.6 to 8.95 at t = 0.03. */
const BEHIND: Speeds = [20, 31.67];

function meanBetween({ mesh: { x, faces }, u, time }: Trial, [slow, fast]: Speeds = BEHIND): number {
  const inside = [...x.keys()].filter((i) => x[i] > jump + slow * time && x[i] < jump + fast * time);
  const sum = (of: (i: number) => number): number =>
    inside.reduce((total, i) => total + of(i) * (faces[i + 1] - faces[i]), 0);
  return sum((i) => u[i]) / sum(() => 1);
}

/** The mean of the classical fan u = -√(ξ/3). */
const fanMean = ([slow, fast]: Speeds): number =>
  (-2 * (fast ** 1.5 - slow ** 1.5)) / (3 * Math.sqrt(3) * (fast - slow));

export const CUBIC_CLAIMS: readonly Claim[] = [
  reproduced('figure-7', () => {
    const pairs = [0.01, 0.02, 0.03].map((time) =>
      [uniform(400), adaptive(400)].map((run) => trial(CUBIC, run, { time })),
    );
    const outflow = (right ** 6 - left ** 6) / 2;
    const [fixed, moved] = [uniform(400), adaptive(400)].map((run) => history(CUBIC, run, {}, outflow));
    return {
      message:
        'The uniform mesh gives a non-classical shock and a plateau, at -3.69; the adaptive one has neither.',
      comparisons: pairs.map(([run]) =>
        compare(`plateau at t = ${run.time}`, -3.5, meanBetween(run), PLATEAU),
      ),
      criteria: pairs.flatMap(([still, moving]) => [
        oscillating(still),
        clean(moving, 1.02),
        accurate(moving, 1),
      ]),
      figures: [
        ...pairs.map((pair) => profiles('Figure 7', pair)),
        meshFigure('The mesh', moved),
        entropyFigure('The integral of u⁴/4, with its flux through the ends', {
          uniform: fixed,
          adaptive: moved,
        }),
      ],
      tables: [tableOf(pairs.flat())],
      notes: NOTES,
    };
  }),
  reproduced('figure-8', () => {
    const [fixed, moved] = [uniform, adaptive].map((mesh) =>
      [0.02, 0.03].map((time) => [200, 400, 800].map((n) => trial(CUBIC, mesh(n), { time }))),
    );
    const levels = fixed.flat().map((run) => meanBetween(run));
    const spread = Math.max(...levels) - Math.min(...levels);
    return {
      message:
        'The plateau persists as the uniform mesh is refined, and the adaptive runs approach the classical solution.',
      comparisons: [
        ...fixed
          .flat()
          .map((run, j) => compare(`plateau at t = ${run.time}, ${run.name}`, -3.5, levels[j], PLATEAU)),
        compareTheory(
          'classical mean there, and adaptive, N = 800',
          fanMean(BEHIND),
          meanBetween(moved[1][2]),
          CLASSICAL,
        ),
      ],
      criteria: [
        criterion('plateau', spread < 0.05, `moves by ${spread.toFixed(3)}, and may by 0.05`),
        ...moved.map(converging),
      ],
      figures: [...fixed, ...moved].map((row) => profiles('Figure 8', row, [7, 11])),
      tables: [tableOf(moved.flat())],
      notes: NOTES,
    };
  }),
  refuted('classical-weights', () => {
    const [central, fourth] = [0, 1].map((beta) => [400, 800].map((n) => trial(CUBIC, uniform(n), { beta })));
    const near: Speeds = [16.5, 22];
    const stalls = [central, fourth].map(([coarse, fine], beta) =>
      criterion(
        `error for β = ${beta}`,
        fine.error > 0.9 * coarse.error,
        `stays: ${coarse.error.toFixed(2)}, ${fine.error.toFixed(2)}`,
      ),
    );
    return {
      message:
        'B* = B does not give the classical shock here: it leaves a plateau at -2.89. B* = 0 has none, but does not converge in L1.',
      comparisons: [
        ...fourth.map((run) =>
          compareTheory(
            `mean behind the shock, β = 1, ${run.name}`,
            fanMean(near),
            meanBetween(run, near),
            not(CLASSICAL),
          ),
        ),
        ...central.map((run) =>
          compareTheory(`mean of the fan, β = 0, ${run.name}`, fanMean(BEHIND), meanBetween(run), CLASSICAL),
        ),
      ],
      criteria: stalls,
      figures: [profiles('β = 0', central, [8, 9.5]), profiles('β = 1', fourth, [8, 9.5])],
      notes: NOTES,
    };
  }),
];
