// Smooth flows over a bed, which the paper speaks of and does not run.

import { REST } from '../../../references/published/katsaounis-relaxation-fe-shallow-water.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { reproduced } from '../paper.ts';
import { atLeast, atMost, brief, curve, errorsOf, type Flow, flow, SCHEME, SOURCES } from './runs.ts';

/** Room for an order that is measured on coarse meshes. */
const SLACK = 0.2;

const steadyFlow = reproduced('moving-steady-state', () => {
  const discharge = 4.42;
  const problem = problemNamed('bump-subcritical', { discharge, domain: [0, REST.length], time: REST.time });
  // Above |u| + √(gh), which reaches 6.7.
  const c = 8;
  const results = SOURCES.map((source) => {
    const run = (epsilon: number, elements: number): Flow => flow(problem, { source, c, epsilon, elements });
    const printed = run(REST.epsilon, 100);
    const errors = [printed, run(REST.epsilon / 2, 100), run(1e-12, 50), run(1e-12, 100)].map((each) =>
      errorsOf(each, problem),
    );
    return { name: SCHEME[source], printed, errors };
  });
  return {
    message:
      'Neither scheme keeps a moving steady state, as the paper says of its models. The error is of order ε, and of order κ² as ε → 0; (19) is no better than (18) here.',
    criteria: [
      ...results.flatMap(({ name, errors: [whole, half, coarse, fine] }) => [
        atMost(
          `distance from 1 of the order in ε of Q, for ${name}`,
          Math.abs(Math.log2(whole[1] / half[1]) - 1),
          SLACK,
        ),
        atMost(
          `distance from 2 of the order in κ of h, for ${name}`,
          Math.abs(Math.log2(coarse[0] / fine[0]) - 2),
          SLACK,
        ),
      ]),
      ...[0, 3].map((k) =>
        atLeast(
          `error of h of (19) over that of (18), ${k === 0 ? 'at ε = 5e-4' : 'as ε → 0'}`,
          results[1].errors[k][0] / results[0].errors[k][0],
          0.9,
        ),
      ),
    ],
    tables: [
      {
        caption: 'L1 errors of the subcritical flow over the bump',
        head: ['scheme', 'ε', 'elements', 'h', 'Q', 'u'],
        rows: results.flatMap(({ name, errors }) =>
          [
            ['5e-4', '100'],
            ['2.5e-4', '100'],
            ['1e-12', '50'],
            ['1e-12', '100'],
          ].map((run, k) => [name, ...run, ...errors[k].map(brief)]),
        ),
      },
    ],
    figures: [
      {
        caption: 'At ε = 5e-4 it is v that is nearly constant, and not Q',
        x: { label: 'x' },
        y: { label: `excess over ${discharge}` },
        series: results.flatMap(({ name, printed }) => [
          curve(`Q, ${name}`, printed.x, (i) => printed.discharge[i] - discharge),
          curve(`v, ${name}`, printed.x, (i) => printed.massFlux[i] - discharge),
        ]),
      },
    ],
  };
});

const orders = SOURCES.map((source) =>
  reproduced(`orders/${source}-source`, () => {
    const problem = problemNamed('manufactured-shallow-water');
    const counts = [4, 8, 16];
    const degrees = [1, 2, 3, 4];
    // The steps are of second order, so they must be short for the error in space to show.
    const errors = degrees.map((degree) =>
      counts.map((elements) =>
        errorsOf(
          flow(problem, { source, degree, elements, c: 5, courant: degree > 2 ? 0.04 : 0.25 }),
          problem,
        ),
      ),
    );
    return {
      message: `On a manufactured flow over a periodic bed, ${SCHEME[source]} has order p + 1 at odd degrees p, and at least p at even ones.`,
      criteria: degrees.flatMap((p, d) =>
        ['h', 'Q'].map((name, k) =>
          atLeast(
            `order of ${name} at degree ${p}`,
            Math.log2(errors[d][1][k] / errors[d][2][k]),
            p + (p % 2) - SLACK,
          ),
        ),
      ),
      figures: [
        {
          caption: 'L1 error of the depth',
          x: { label: 'elements', log: true },
          y: { label: 'error', log: true },
          series: degrees.map((p, d) =>
            curve(`degree ${p}`, Float64Array.from(counts), (i) => errors[d][i][0], 'both'),
          ),
        },
      ],
    };
  }),
);

export const MOVING_CLAIMS = [steadyFlow, ...orders];
