// Figures 5 to 8: seeded cells in a periodic cube, the switches (3), and the split of a run.
import { projectionMap, sliceMap } from '../../../harness/plane/slices.ts';
import { attractantTotal } from '../../../references/exact/chemotaxis.ts';
import { clustersOf } from '../../../src/percolation/clusters.ts';
import { boxMesh } from '../../models/box.ts';
import { cellsAt, evolve, growNetwork, NETWORK, seededCentres } from '../../models/chemotaxis.ts';
import { compareTheory, withinPercent } from '../compare.ts';
import { criterion, type Evidence, notCheckable, reproduced } from '../paper.ts';
import { below, history, kineticEnergy, largest, total } from './history.ts';

const cube = (side: number): number[] => [0, side, 0, side, 0, side];
const TIMES = [0, 40, 60];

function formation(cells: number, seed: number): Evidence {
  const settings = { ...NETWORK, seed };
  const mesh = boxMesh(settings.domain, cells);
  const states = history(settings, mesh, cellsAt(seededCentres(settings), settings, mesh), TIMES);
  const [first, , last] = states;
  const mass = total(first.density);
  const mean = mass / cells ** 3;
  const above = (n: Float64Array, level: number): ReturnType<typeof clustersOf> =>
    clustersOf(
      Uint8Array.from(n, (value) => Number(value > level)),
      mesh.shape,
      'periodic',
    );
  const [before, after] = [first, last].map(({ density }) => above(density, 0.35).sizes.length);
  const [thin, dense] = [first, last].map(({ density }) => largest(density));
  return {
    message: `On ${cells}³ cells the seeded cells gather into fewer, denser knots.`,
    comparisons: [
      compareTheory(
        'Exact and computed mean of c at t = 60',
        attractantTotal(settings, mean, 60),
        total(last.attractant) / cells ** 3,
        withinPercent(0.05, 'Implicit Euler errs by dt/2τ, which is under 0.02%.'),
      ),
    ],
    criteria: [
      below('relative change of mass', total(last.density) / mass - 1, 1e-11),
      criterion('number of clusters above n = 0.35', after < before / 2, `falls from ${before} to ${after}`),
      criterion('largest density', dense > thin, `goes from ${thin.toFixed(2)} to ${dense.toFixed(2)}`),
    ],
    maps: states.flatMap(({ density: values }, k) => {
      const volume = { shape: mesh.shape, sides: [1, 1, 1], values };
      return [
        sliceMap(`Figure ${6 + k}: n in the plane z = 0.5, at t = ${TIMES[k]}`, volume, { range: [0, 0.7] }),
        projectionMap(`Mean of n along z, at t = ${TIMES[k]}`, volume, { of: 'mean' }),
      ];
    }),
    notes: ['The scaling of n, μ and Bp is a stand-in: the printed units do not fit together.'],
  };
}

const mirrored = reproduced('network/mirrored', ({ seed }) => {
  const settings = { ...NETWORK, domain: cube(0.2), seeding: 1250, seed, time: 20 };
  const mesh = boxMesh(settings.domain, 14);
  const centres = seededCentres(settings).flatMap((centre) => [centre, centre.map((x) => 0.2 - x)]);
  const { fields } = evolve(settings, mesh, { density: cellsAt(centres, settings, mesh) });
  return {
    message: 'Cells that are mirrored through the centre of the cube gain no net momentum.',
    criteria: [...'xyz'].map((axis) => {
      const p = fields[`momentum_${axis}`];
      return below(`net share of the momentum along ${axis}`, total(p) / total(p.map(Math.abs)), 1e-10);
    }),
  };
});

const switches = reproduced('network/switches', ({ seed }) => {
  const energy = (on: number[]): number =>
    kineticEnergy(
      growNetwork({ domain: [0, 0.5, 0, 0.5], seeding: 200, seed, time: 200, beta: 0.05, switches: on }, 32)
        .fields,
      NETWORK.floor,
    );
  const free = energy([0, 0, 0]);
  return {
    message: 'Each of the switches (3) slows the cells, in a plane with β = 0.05 and c₀ = 20.',
    criteria: ['μ', 'α', 'β'].map((name, k) => {
      const ratio = energy([0, 1, 2].map((j) => Number(j === k))) / free;
      return criterion(
        `final kinetic energy with ${name} switched`,
        ratio < 1,
        `is ${ratio.toPrecision(2)} of that with no switch`,
      );
    }),
  };
});

const split = reproduced('figure-5/split', ({ seed }) => ({
  message: 'A run gives the same bits however many threads share it.',
  criteria: ([1, 2] as const).map((order) => {
    const [alone, ...shared] = [1, 2, 3].map((threads) =>
      Object.values(
        growNetwork({ domain: cube(0.25), seed, time: 10 }, [17, 14, 15], { order, threads }).fields,
      ).flatMap((field) => [...field]),
    );
    const differing = shared.flatMap((values) =>
      values.filter((value, i) => !Object.is(value, alone[i])),
    ).length;
    return criterion(
      `result of relaxed${order} on 2 and 3 threads`,
      differing === 0,
      `differs in ${differing} of ${alone.length} values`,
    );
  }),
}));

export const NETWORK_CLAIMS = [
  reproduced('network/figures-6-8', ({ seed }) => formation(64, seed)),
  reproduced('network/figures-6-8-128', ({ seed }) => formation(128, seed), 'long'),
  notCheckable(
    'network/tubes',
    'The tubes of Figure 8 depend on the scale of n and on the switches, which are not given. With the stand-ins the cells form knots, and what joins them lies below the level of 0.35.',
  ),
  mirrored,
  switches,
  split,
  notCheckable('figure-5/times', "The times are those of the authors' cluster."),
];
