// Section 7.3: the system with f(u) = u²/2, which the paper analyses formally and does not run.
import { fittedSlope } from '../../../harness/analysis/slopes.ts';
import { fourierCollocation } from '../../../src/schemes/fourier-relaxation.ts';
import { march } from '../../../src/time/march.ts';
import { rungeKutta } from '../../../src/time/runge-kutta.ts';
import type { Tableau } from '../../../src/time/tableau.ts';
import { ars222, ars443 } from '../../../src/time/tableaux/ars.ts';
import { bhr553, bhr553star } from '../../../src/time/tableaux/bhr.ts';
import { burgersFlux, relaxedBurgers } from '../../models/relaxed-burgers.ts';
import { compare, withinDistance } from '../compare.ts';
import { type Claim, criterion, type Evidence, reproduced } from '../paper.ts';
import { againstStep, curve, envelope, epsilons, PERIOD, refinement } from './experiment.ts';

const STEPS = [50, 100, 200];
const ORDER = withinDistance(0.1, 'Three long steps, on which the next term still shows.');
const STAND_IN = 'The paper runs no nonlinear case. The stand-in is f = u²/2, from u = 0.5 + 0.2 sin x.';

function distance(a: Float64Array, b: Float64Array): number {
  return Math.max(...a.map((value, i) => Math.abs(value - b[i])));
}

function limit({ name, order }: Tableau, points: number, globallyStifflyAccurate: boolean): Evidence {
  const exact = relaxedBurgers.exact(points, 'points');
  const runs = STEPS.map((steps) => relaxedBurgers.solve(`fourier-${name}`, points, { dt: 1 / steps }));
  const errors = runs.map(({ u }, j) => ({ h: 1 / STEPS[j], error: distance(u, exact.u) }));
  const gaps = runs.map(({ u, v }, j) => ({ h: 1 / STEPS[j], error: distance(v, u.map(burgersFlux)) }));
  const gap = Math.max(...gaps.map(({ error }) => error));
  return {
    message: `At epsilon = 1e-12, ${name} solves Burgers’ equation at order ${order}, and V - f(U) is ${globallyStifflyAccurate ? 'O(epsilon)' : 'O(dt³)'}.`,
    comparisons: [
      compare('order of u', order, fittedSlope(errors), ORDER),
      ...(globallyStifflyAccurate ? [] : [compare('order of V - f(U)', 3, fittedSlope(gaps), ORDER)]),
    ],
    criteria: globallyStifflyAccurate
      ? [
          criterion(
            'largest |V - f(U)|',
            gap <= 1e-12,
            `is ${gap.toExponential(1)}, and must be below epsilon`,
          ),
        ]
      : [],
    figures: [againstStep('Errors in the max norm', [curve('u', errors), curve('V - f(U)', gaps)], order)],
    notes: [STAND_IN],
  };
}

/** They resolve the wave to below the smallest time error. Halving the step cancels the rest. */
const POINTS = 32;
const SCHEMES = [
  [ars222, 2],
  [ars443, 2],
  [bhr553star, 3],
] as const;

function everyEpsilon(): Evidence {
  const sweeps = epsilons(4).map((epsilon) => {
    // Short steps carry the data through the initial layer, as the exact solution does in section 6.
    const { u, v } = relaxedBurgers.solve('fourier-bhr553star', POINTS, { epsilon, dt: 1 / 800 });
    const system = fourierCollocation(POINTS, PERIOD, epsilon, burgersFlux);
    return SCHEMES.map(([tableau]) => {
      const ends = [...STEPS, 400].map((steps) => {
        const state = Float64Array.from([...u, ...v]);
        march(system, rungeKutta(tableau), state, { time: 1, dt: 1 / steps, courant: 0 });
        return state;
      });
      return refinement(STEPS, (steps) =>
        distance(ends[STEPS.indexOf(steps)], ends[STEPS.indexOf(steps) + 1]),
      );
    });
  });
  const worst = SCHEMES.map((_, j) => envelope(sweeps.map((sweep) => sweep[j])));
  return {
    message: 'The uniform orders 2, 2 and 3, proved for the linear system, also hold for this nonlinear one.',
    comparisons: SCHEMES.map(([{ name }, order], j) =>
      compare(`${name}, uniform order of the linear theory`, order, fittedSlope(worst[j]), ORDER),
    ),
    figures: [
      againstStep(
        'The largest change over epsilon when the step is halved',
        SCHEMES.map(([{ name }], j) => curve(name, worst[j])),
      ),
    ],
    notes: [STAND_IN, 'No exact solution is known, so each run is measured against one with half its step.'],
  };
}

export const NONLINEAR: readonly Claim[] = [
  reproduced('theorem-7.4/ars222', () => limit(ars222, 128, true)),
  reproduced('theorem-7.4/ars443', () => limit(ars443, 128, true)),
  reproduced('theorem-7.4/bhr553star', () => limit(bhr553star, 128, false)),
  reproduced('theorem-7.4/bhr553', () => limit(bhr553, 48, false), 'quick'),
  reproduced('nonlinear-every-epsilon', everyEpsilon),
];
