// Sections 1 and 2, which the paper derives and does not run: the diffusive limit, and higher orders.
import { fittedSlope, type Point, slope } from '../../../harness/analysis/slopes.ts';
import type { Criterion } from '../../../harness/result.ts';
import { constant } from '../../../src/reconstruction/constant.ts';
import { forwardEuler, rk4, ssprk2, ssprk3 } from '../../../src/time/tableaux/explicit.ts';
import { cattaneo, diffusingSine, porousMedium, stefan } from '../../models/convection-diffusion.ts';
import { RELAXED, RELAXING, type Scheme, scheme } from '../../models/diffusive-relaxation-schemes.ts';
import { type Claim, criterion, type Evidence, reproduced } from '../paper.ts';
import { distance, type Experiment, errorCurve, errorFigure, experiment, run, wave } from './experiment.ts';

/** One-sided, and a quarter of the way to the next lower order. */
function reaches(name: string, observed: number, order: number): Criterion {
  return criterion(`order of ${name}`, observed >= order - 0.25, `is ${observed.toFixed(2)}, for ${order}`);
}

function finestSlope(points: readonly Point[]): number {
  return slope(points[points.length - 2], points[points.length - 1]);
}

/** The scheme that an IMEX pair becomes at ε = 0: its explicit part alone. */
function limitOf({ reconstruction, tableau }: Scheme): Scheme {
  return scheme(reconstruction, { ...tableau, implicit: undefined });
}

const EPSILONS = [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9];

function diffusiveLimit(problem: Experiment): Evidence {
  const sweeps = RELAXING.map((method) => {
    const { u, mesh } = run(problem, limitOf(method), 40);
    const points = EPSILONS.map((epsilon) => ({
      h: epsilon,
      error: distance(run({ ...problem, epsilon }, method, 40).u, u, mesh),
    }));
    return { id: method.id, points };
  });
  const series = sweeps.map(({ id, points }) => errorCurve(id, points));
  return {
    message: 'On a fixed grid and step, each IMEX scheme tends to its relaxed scheme in proportion to ε.',
    criteria: sweeps.flatMap(({ id, points }) => {
      const worst = Math.max(...points.map(({ error }) => error));
      return [
        reaches(`${id} in ε`, fittedSlope(points.slice(-4)), 1),
        criterion(
          `distance of ${id}`,
          worst < 0.1,
          `is at most ${worst.toPrecision(2)} for ε up to ${EPSILONS[0]}`,
        ),
      ];
    }),
    figures: [
      {
        ...errorFigure('Distance from the relaxed scheme, on 40 cells', series, 1),
        x: { label: 'epsilon', log: true },
      },
    ],
  };
}

interface Study {
  readonly name: string;
  readonly problem: Experiment;
  readonly method: Scheme;
  readonly order: number;
}

function convergence(message: string, studies: readonly Study[], grids = [40, 80, 160]): Evidence {
  const measured = studies.map((study) => ({
    ...study,
    runs: grids.map((cells) => run(study.problem, study.method, cells)),
  }));
  const series = measured.map(({ name, runs }) => errorCurve(name, runs));
  return {
    message,
    criteria: measured.map(({ name, runs, order }) => reaches(name, finestSlope(runs), order)),
    figures: [errorFigure('Errors against the exact solution', series, studies[0].order)],
  };
}

function study(problem: Experiment, method: Scheme, order = method.reconstruction.order): Study {
  return { name: method.id, problem, method, order };
}

function spaceOrders(): Evidence {
  const problem = experiment(diffusingSine, { speed: -0.6, diffusivity: 0.7, ab: [1.2, 0.8], phi: 0.9 });
  return convergence(
    'On a smooth solution, with steps of order h², each relaxed scheme has the order of its reconstruction.',
    RELAXED.map((method) => study(problem, method)),
  );
}

function timeOrders(): Evidence {
  const problem = experiment(diffusingSine);
  return {
    message: 'The relaxed scheme has the order in time of its explicit Runge-Kutta method.',
    criteria: [forwardEuler, ssprk2, ssprk3, rk4].map((tableau) => {
      const [a, b, c] = [16, 32, 64].map((steps) =>
        run(problem, scheme(constant, tableau), 16, problem.time / steps),
      );
      const ratio = distance(a.u, b.u, a.mesh) / distance(b.u, c.u, a.mesh);
      return reaches(tableau.name, Math.log2(ratio), tableau.order);
    }),
  };
}

function finiteEpsilon(epsilon: number): Evidence {
  return convergence(
    `At ε = ${epsilon} the IMEX schemes converge to the exact solution of the system (1.2).`,
    RELAXING.map((method) => study(experiment(cattaneo, { epsilon }), method)),
  );
}

function nonlinearDiffusion(): Evidence {
  return convergence(
    "The relaxed schemes of (1.3) converge to Barenblatt's solution, whose kinks leave order 1 to be asked for.",
    RELAXED.map((method) => study(experiment(porousMedium), method, 1)),
    [60, 120, 240],
  );
}

function everyScheme(): Evidence {
  return {
    message: 'Every scheme converges on the Stefan problem.',
    criteria: stefan.schemes.map((method) => {
      const [coarse, fine] = [8, 32].map((cells) => run(wave(1), method, cells).error);
      const detail = `falls from ${coarse.toPrecision(2)} on 8 cells to ${fine.toPrecision(2)} on 32`;
      return criterion(`error of ${method.id}`, fine < coarse / 2 && fine < 0.05, detail);
    }),
  };
}

export const LIMIT_CLAIMS: readonly Claim[] = [
  reproduced('schemes', everyScheme, 'quick'),
  reproduced('diffusive-limit/stefan', () => diffusiveLimit(wave(1))),
  reproduced('diffusive-limit/convection', () => diffusiveLimit(experiment(diffusingSine))),
  reproduced('diffusive-limit/porous-medium', () => diffusiveLimit(experiment(porousMedium))),
  ...[0.5, 1e-2, 1e-6].map((epsilon) =>
    reproduced(`cattaneo/epsilon-${epsilon}`, () => finiteEpsilon(epsilon)),
  ),
  reproduced('porous-medium', nonlinearDiffusion),
  reproduced('orders/space', spaceOrders),
  reproduced('orders/time', timeOrders),
];
