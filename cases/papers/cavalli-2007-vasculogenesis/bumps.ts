// Figures 2 and 3: two cells meet on a line. The paper gives only the pressure, so the rest is that of `TWO_BUMPS`.
import { boxMesh, centresOf } from '../../models/box.ts';
import { type ChemotaxisSettings, TWO_BUMPS, twoBumps } from '../../models/chemotaxis.ts';
import { compareIndependent, withinPercent } from '../compare.ts';
import { criterion, type Evidence, notCheckable, reproduced } from '../paper.ts';
import { below, history, kineticEnergy, largest, total } from './history.ts';

const TIMES = Array.from({ length: 81 }, (_, k) => k / 4);
const STIFF = { ...TWO_BUMPS, power: 2, stiffness: 0.1 };
const INDEPENDENT = withinPercent(
  3,
  'The paper prints no number. These are from an independent program, on 200 to 800 cells.',
);

interface Collision extends Required<Pick<Evidence, 'criteria' | 'figures'>> {
  readonly density: Float64Array;
  /** At each time. */
  readonly variances: readonly number[];
  readonly energies: readonly number[];
}

function collide(settings: ChemotaxisSettings, cells = 200): Collision {
  const mesh = boxMesh(settings.domain, cells);
  const { x } = centresOf(mesh);
  const states = history(settings, mesh, twoBumps(settings, mesh), TIMES);
  const { density } = states[states.length - 1];
  const variances = states.map(
    ({ density: n }) => total(n.map((value, i) => value * (x[i] - 0.5) ** 2)) / total(n),
  );
  const energies = states.map((fields) => kineticEnergy(fields, settings.floor) / cells);
  const inTime = (name: string, values: number[]) => ({
    y: { label: name },
    series: [{ name, draw: 'line' as const, points: values.map((value, k) => [TIMES[k], value] as const) }],
  });
  const pressure = `Cp = ${settings.power}, Bp = ${settings.stiffness}`;
  return {
    ...{ density, variances, energies },
    criteria: [
      below('relative change of mass', total(density) / total(states[0].density) - 1, 1e-13),
      below(
        'departure from mirror symmetry',
        largest(density.map((n, i) => n - density[cells - 1 - i])),
        1e-9,
      ),
    ],
    figures: [
      {
        caption: `Figure 2: ${pressure}`,
        ...{ x: { label: 'x' }, y: { label: 'density' } },
        series: [0, 12, 24, 80].map((k) => ({
          name: `t = ${TIMES[k]}`,
          draw: 'line',
          points: Array.from(x, (at, i) => [at, states[k].density[i]] as const),
        })),
      },
      {
        caption: `Figure 3: ${pressure}`,
        x: { label: 't' },
        ...inTime('kinetic energy', energies),
        below: [inTime('variance of n', variances)],
      },
    ],
  };
}

const last = (values: readonly number[]): number => values[values.length - 1];

const merging = reproduced('figures-2-3/merging', () => {
  const { density, variances, energies, criteria, figures } = collide(TWO_BUMPS);
  const [coarse, fine] = [collide(TWO_BUMPS, 100).energies, energies].map(
    (all) => last(all) / Math.max(...all),
  );
  const half = largest(density) / 2;
  const peaks = density.filter((n, i) => n > half && density[i - 1] <= half).length;
  return {
    message: 'Under a soft pressure two bumps merge into one, which comes to rest.',
    comparisons: [
      compareIndependent('Final variance of n', 5.82e-4, last(variances), INDEPENDENT),
      compareIndependent('Final largest n', 1.875, largest(density), INDEPENDENT),
    ],
    criteria: [
      ...criteria,
      criterion('number of peaks', peaks === 1, `is ${peaks}`),
      // At rest, a momentum that vanishes with h balances the numerical diffusion of n.
      criterion(
        'final kinetic energy',
        fine < coarse / 2,
        `is ${coarse.toPrecision(2)} of the largest on 100 cells, and ${fine.toPrecision(2)} on 200`,
      ),
    ],
    figures,
  };
});

const stiff = reproduced('figures-2-3/stiff-pressure', () => {
  const { density, variances, criteria, figures } = collide(STIFF);
  const ratio = last(variances) / last(collide(TWO_BUMPS).variances);
  return {
    message:
      'A stiff pressure leaves a larger moment of inertia. With these parameters the bumps still merge, into a plateau.',
    comparisons: [
      compareIndependent('Final variance of n', 1.605e-3, last(variances), INDEPENDENT),
      compareIndependent('Final largest n', 1.1, largest(density), INDEPENDENT),
    ],
    criteria: [
      ...criteria,
      criterion('moment of inertia', ratio > 1, `is ${ratio.toFixed(2)} times that under the soft pressure`),
    ],
    figures,
  };
});

export const BUMP_CLAIMS = [
  merging,
  stiff,
  notCheckable(
    'figures-2-3/rebound',
    'Whether the bumps part again depends on μ, α, β, D, τ and the data, which are not given.',
  ),
];
