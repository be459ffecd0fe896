// Section 4.2: the dam break on a flat bed, where (18) and (19) are one scheme.
import { trajectories } from '../../../harness/histories.ts';
import { uniformMesh } from '../../../harness/mesh.ts';
import type { Comparison, Curve, Figure, Table } from '../../../harness/result.ts';
import {
  DAM,
  DAM_RESULTS,
  GAMMA,
} from '../../../references/published/katsaounis-relaxation-fe-shallow-water.ts';
import { compareIndependent, type Tolerance, withinPercent } from '../compare.ts';
import { type Claim, corrected, refuted, reproduced } from '../paper.ts';
import { atLeast, atMost, brief, type Choices, curve, dam, errorsOf, type Flow, flow } from './runs.ts';

const { epsilon, c, elements, time } = DAM;

/** The exact total variation of h, and 1% more. */
const MONOTONE = 0.505;

/** An oscillation that a plot shows: a tenth more. */
const OSCILLATING = 0.55;

/** In m²: the dam's height of 0.5 m, misplaced by two elements. */
const ACCURATE = 20;

interface Burst extends Flow {
  readonly error: number;
  readonly velocityError: number;
  readonly variation: number;
  readonly least: number;
  /** The narrowest element at the final time. */
  readonly kappa: number;
}

function burst(choices: Partial<Choices> = {}): Burst {
  const problem = dam();
  const run = flow(problem, { epsilon, c, elements, mesh: 'interpolation', ...choices });
  const [error, , velocityError] = errorsOf(run, problem);
  const { depth, space } = run;
  const variation = depth.subarray(1).reduce((sum, h, i) => sum + Math.abs(h - depth[i]), 0);
  const kappa = Math.min(...space.faces.subarray(1).map((x, i) => x - space.faces[i]));
  return { ...run, error, velocityError, variation, kappa, least: Math.min(...depth) };
}

function againstIndependent(mesh: keyof typeof DAM_RESULTS, run: Burst, tolerance?: Tolerance): Comparison[] {
  const names = { error: 'L1 error of h', variation: 'total variation', least: 'least depth' };
  return (['error', 'variation', 'least'] as const).map((key) =>
    compareIndependent(
      `Independent run: ${mesh}, ${names[key]}`,
      DAM_RESULTS[mesh][key],
      run[key],
      tolerance,
    ),
  );
}

function profile(caption: string, label: 'h' | 'u', runs: Readonly<Record<string, Burst>>): Figure {
  const { domain, exact } = dam();
  const { x } = uniformMesh(domain, 500);
  const value = ([h, Q]: readonly number[]): number => (label === 'h' ? h : Q / h);
  const series = Object.entries(runs).map(([name, run]) =>
    curve(name, run.x, (i) => value([run.depth[i], run.discharge[i]]), 'both'),
  );
  const truth = exact ? [curve('exact', x, (i) => value(exact(time).at(x[i])))] : [];
  return { caption, x: { label: 'x' }, y: { label }, series: [...series, ...truth] };
}

function table(caption: string, runs: Readonly<Record<string, Burst>>): Table {
  return {
    caption,
    head: ['run', 'L1 error of h', 'L1 error of u', 'total variation', 'least depth', 'change in volume'],
    rows: Object.entries(runs).map(([name, { error, velocityError, variation, least, gain }]) => [
      name,
      ...[error, velocityError, variation, least].map((value) => value.toPrecision(4)),
      brief(gain),
    ]),
  };
}

const printedFigures = reproduced('dam-break/figures-3-4', () => {
  const run = burst();
  const shock: Curve = {
    name: 'exact shock',
    draw: 'line',
    points: [
      [0, 0],
      [Math.max(...(dam().breaks?.(time) ?? [])), time],
    ],
  };
  return {
    message: `On a moving mesh with interpolation the dam break has no oscillations, and L1 errors of ${run.error.toPrecision(3)} m² in h and ${run.velocityError.toPrecision(3)} m²/s in u.`,
    // The paper does not define its mesh, and the two implementations differ in details of it: shown, not asserted.
    comparisons: againstIndependent('interpolation', run),
    criteria: [
      atMost('L1 error of h', run.error, ACCURATE),
      atMost('total variation of h', run.variation, MONOTONE),
      // Across a simple wave du = √(g/h) dh, which is largest in the shallower water.
      atMost('L1 error of u', run.velocityError, ACCURATE * Math.sqrt(9.81 / DAM.depths[1])),
    ],
    figures: [
      profile('Figure 3: the level', 'h', { '(19)': run }),
      profile('Figure 4: the velocity', 'u', { '(19)': run }),
      trajectories('The mesh follows the fan and the shock', run.meshes, [shock]),
    ],
  };
});

const transfers = corrected('dam-break/transfers', () => {
  const [uniform, interpolation, projection] = (['uniform', 'interpolation', 'projection'] as const).map(
    (mesh) => burst({ mesh }),
  );
  return {
    message: `The dam break is free of oscillations only with interpolation between meshes, which does not conserve mass. The L2 projection does, and is more accurate, but undershoots by ${(100 * (1 - projection.least / DAM.depths[1])).toFixed(0)}%.`,
    comparisons: [
      ...againstIndependent(
        'uniform',
        uniform,
        withinPercent(1, 'A fixed mesh leaves no choice open, and three digits are given.'),
      ),
      ...againstIndependent('projection', projection),
    ],
    criteria: [
      atMost('total variation with interpolation', interpolation.variation, MONOTONE),
      atLeast('change in volume with interpolation', Math.abs(interpolation.gain), 1e-5),
      atLeast('total variation with projection', projection.variation, OSCILLATING),
      atMost('change in volume with projection', Math.abs(projection.gain), 1e-12),
      atMost('L1 error with projection', projection.error, interpolation.error / 2),
    ],
    tables: [table('The three meshes', { uniform, interpolation, projection })],
    figures: [profile('The level without interpolation', 'h', { uniform, projection })],
  };
});

const gammaRule = refuted('dam-break/kappa-over-epsilon', () => {
  const [printed, relaxed] = [burst(), burst({ epsilon: 1e-12 })];
  const within = GAMMA.map((gamma) => burst({ mesh: 'uniform', epsilon: DAM.length / elements / gamma }));
  return {
    message: `The rule κ < γε with γ of 100 to 1000 is not what removes the oscillations: the paper's run ends at κ/ε = ${brief(printed.kappa / epsilon)}, ε = 1e-12 does as well, and a fixed mesh at γ = 1000 oscillates.`,
    criteria: [
      atLeast('least κ/ε at the final time', printed.kappa / epsilon, 10 * GAMMA[1]),
      atMost('total variation at ε = 1e-12', relaxed.variation, MONOTONE),
      atLeast('total variation on a fixed mesh at γ = 1000', within[1].variation, OSCILLATING),
    ],
    tables: [
      table('The dam break as ε varies', {
        'moving, ε = 5e-4': printed,
        'moving, ε = 1e-12': relaxed,
        'fixed, γ = 100': within[0],
        'fixed, γ = 1000': within[1],
      }),
    ],
  };
});

const estimator = corrected('dam-break/estimator', () => {
  const alphas = [0.05, 0.2, 0.35, 0.5];
  const runs = alphas.map((alpha) => burst({ alpha, oneSided: true }));
  return {
    message:
      'The estimator as printed needs an exponent that the paper does not give: 0.05 to 0.35 serve, and 0.5 spoils the solution.',
    criteria: runs.map(({ error }, k) =>
      (alphas[k] < 0.5 ? atMost : atLeast)(`L1 error with exponent ${alphas[k]}`, error, ACCURATE),
    ),
  };
});

const higherDegrees = corrected('dam-break/higher-degrees', () => {
  const runs = [1, 2, 3, 4].map((degree): [string, Burst] => [
    `degree ${degree}`,
    burst({ degree, elements: Math.round(elements / degree) }),
  ]);
  const [[, linear], ...higher] = runs;
  return {
    message:
      'The dam break is free of oscillations at degree 1 only. With as many nodes and the same rule for the mesh, degrees 2 to 4 are more accurate but oscillate.',
    criteria: higher.flatMap(([name, { error, variation }]) => [
      atMost(`L1 error of ${name}`, error, linear.error),
      atLeast(`total variation of ${name}`, variation, OSCILLATING),
    ]),
    tables: [table('About 100 nodes at each degree', Object.fromEntries(runs))],
    figures: [profile('The level with about 100 nodes', 'h', Object.fromEntries(runs))],
  };
});

const refinement = (path: string, counts: readonly number[], tier: Claim['tier']): Claim =>
  reproduced(
    path,
    () => {
      const runs = counts.map((count) => burst({ elements: count }));
      return {
        message: `The errors of depth and velocity fall up to ${counts.at(-1)} elements, with no oscillations.`,
        criteria: runs.slice(1).flatMap((run, k) => [
          // A front that diffuses gives order 1/2, the least that a monotone scheme has.
          atMost(`L1 error of h on ${counts[k + 1]} elements`, run.error, runs[k].error / Math.SQRT2),
          atMost(
            `L1 error of u on ${counts[k + 1]} elements`,
            run.velocityError,
            runs[k].velocityError / Math.SQRT2,
          ),
          atMost(`total variation on ${counts[k + 1]} elements`, run.variation, MONOTONE),
        ]),
        tables: [
          table('Refinement', Object.fromEntries(runs.map((run, k) => [`${counts[k]} elements`, run]))),
        ],
      };
    },
    tier,
  );

export const DAM_CLAIMS = [
  printedFigures,
  transfers,
  gammaRule,
  estimator,
  higherDegrees,
  refinement('dam-break/refinement', [50, 100, 200], 'full'),
  refinement('dam-break/refinement-fine', [200, 400], 'long'),
];
