import { TABLE_3 } from '../../../../references/published/coulette-2019-implicit-relaxation.ts';
import { acousticPulse, gasContact, heldGas } from '../../../models/implicit-flows.ts';
import { compare, compareTheory, withinPercent } from '../../compare.ts';
import { type Claim, corrected, type Evidence, refuted, reproduced } from '../../paper.ts';
import {
  bounded,
  distance,
  errorFigure,
  LINEARISED,
  NEWTON,
  orderOf,
  profiles,
  run,
  STRANG,
} from './runs.ts';

const PRINT = withinPercent(5, 'Two printed digits round by up to 4%.');
/** The factors that mend the exponents of the Crank-Nicolson row. */
const MEND = [0.1, 0.1, 0.01, 0.01];

function table3(): Evidence {
  const [cn, relaxed] = [NEWTON, STRANG].map((method) =>
    TABLE_3.dt.map((dt) => run(gasContact, method, 300, { dt })),
  );
  return {
    message:
      'The exponents of Table 3 are misprinted, and its "steady" flow is a moving contact. Crank-Nicolson gives the printed digits at t = 0.1.',
    comparisons: [
      ...cn.map(({ name, error }, j) =>
        compare(
          `Table 3, exponent mended, ${name}`,
          Number((TABLE_3.cn[j] * MEND[j]).toPrecision(3)),
          error,
          PRINT,
        ),
      ),
      ...relaxed.map(({ name, error }, j) => compare(`Table 3, ${name}`, TABLE_3.relaxation[j], error)),
    ],
    criteria: [cn, relaxed].map((runs) => bounded(`order from ${runs[0].name}`, orderOf(runs), 1.9, 2.1)),
    figures: [errorFigure('Table 3', [cn, relaxed])],
  };
}

function constant(): Evidence {
  const [relaxed, cn] = [STRANG, NEWTON].map((method) => run(gasContact, method, 300, { dt: 0.005 }));
  const slow = run(gasContact, STRANG, 300, { dt: 0.01, alpha: 2 });
  return {
    message:
      'Relaxation has 3.8 times the error of Crank-Nicolson on the contact, not less. The printed digits need α = u = 2, which is below the fastest wave, 3.18.',
    criteria: [bounded('ratio of the errors at α = 3.2', relaxed.error / cn.error, 3.5, 4.1)],
    comparisons: [
      compare('Table 3, exponent mended, relaxation at α = 2', TABLE_3.relaxation[0] / 10, slow.error, PRINT),
    ],
  };
}

function acoustic(speed: number, alpha: number, figures: Readonly<Record<number, number>>): Evidence {
  const cells = 402; // So that x = 0 and x = 0.5 are within half a cell of a knot.
  const at = (dt: number, method = STRANG) => run(acousticPulse, method, cells, { speed, alpha, dt });
  const runs = [0.01, 0.005, 0.0025].map((dt) => at(dt));
  const { x, h } = runs[0];
  const mass = h * x.reduce((sum, place) => sum + acousticPulse.initial(acousticPulse.defaults)(place)[0], 0);
  const [coarse, fine] = [0, 1].map((j) => distance(runs[j].u, runs[j + 1].u, h));
  const entropyWave = withinPercent(
    0.048,
    'Within 5e-4. Once the sound has left, the density is that of the adiabat at the outer pressure.',
  );
  return {
    message: `At the flow speed ${speed}, which the tables call α, the sound leaves the right density behind, at second order.`,
    comparisons: runs.map(({ name, u }) =>
      compareTheory(
        `central density against theory, ${name}`,
        1.1 ** (1 - 1 / 1.4),
        u[x.findIndex((place) => place >= speed - h / 2)],
        entropyWave,
      ),
    ),
    criteria: [
      bounded('order of self-convergence', Math.log2(coarse / fine), 1.8, 2.2),
      bounded('change of mass', Math.abs(h * runs[2].u.reduce((sum, value) => sum + value) - mass), 0, 1e-12),
    ],
    figures: Object.entries(figures).map(([number, dt]) =>
      profiles(`Figure ${number}`, runs[2].u, [at(dt), at(dt, LINEARISED)], speed - 1.2, speed + 1.2),
    ),
  };
}

/** Entry (3, 1) of D as printed, without (γ - 1) η u²/2. */
const misprinted: typeof heldGas = {
  ...heldGas,
  balance(settings) {
    const balance = heldGas.balance(settings);
    const heat = (settings.gamma - 1) * settings.conductivity;
    return {
      ...balance,
      diffusion(q, D): void {
        balance.diffusion?.(q, D);
        for (let n = 0; n < D[6].length; n++) D[6][n] -= (heat * q[1][n] ** 2) / (2 * q[0][n] ** 3);
      },
    };
  },
};

function viscous(): Evidence {
  const runs = [0.02, 0.01, 0.005].map((viscosity) => ({
    dt: viscosity,
    error: run(heldGas, STRANG, 32, { dt: viscosity / 20, viscosity, conductivity: 2 * viscosity }).error,
  }));
  const [mended, printed] = [heldGas, misprinted].map((flow) => run(flow, NEWTON, 64, { dt: 0.02 }).error);
  return {
    message:
      'Entry (3, 1) of the diffusion matrix lacks (γ - 1)ηu²/2. With it, relaxation meets the viscous equations with gravity to O(ν²), as Lemma 2.2 says.',
    criteria: [
      bounded('order of relaxation in the viscosity', orderOf(runs), 1.8, 2.2),
      bounded('error of Crank-Nicolson', mended, 0, 1e-6),
      bounded('same with the matrix as printed', printed, 1e-5, 1),
    ],
  };
}

export const GAS_CLAIMS: readonly Claim[] = [
  corrected('line/table-3', table3),
  refuted('line/better-constant', constant),
  reproduced('line/acoustic-pulse/at-rest', () => acoustic(0, 1, { 7: 0.01, 8: 0.02, 9: 0.05 })),
  reproduced('line/acoustic-pulse/moving', () => acoustic(0.5, 1.5, { 10: 0.01, 11: 0.02 })),
  corrected('line/viscous-gas', viscous),
];
