// Figures 5 to 8: seeded cells in a periodic cube, the switches (3), and the split of a run.
import { projectionMap, sliceMap } from '../../../harness/plane/slices.ts';
import { attractantTotal } from '../../../references/exact/chemotaxis.ts';
import { clustersOf } from '../../../src/percolation/clusters.ts';
import { type BoxMesh, boxMesh } from '../../models/box.ts';
import { cellsAt, evolve, growNetwork, KNOTS, NETWORK, seededCentres } from '../../models/chemotaxis.ts';
import { compareTheory, withinPercent } from '../compare.ts';
import { corrected, criterion, type Evidence, notCheckable, reproduced } from '../paper.ts';
import { below, history, kineticEnergy, LEVEL, occupiedBy, total } from './history.ts';

const cube = (side: number): number[] => [0, side, 0, side, 0, side];

interface Joined {
  readonly clusters: number;
  /** Of the occupied sites, in the largest cluster. */
  readonly share: number;
  /** How many of them some cluster spans. */
  readonly axes: number;
}

/** How the sites above the paper's level hang together, in the box cut open. */
function joined(density: Float64Array, { shape }: BoxMesh): Joined {
  const { sizes, spans } = clustersOf(occupiedBy(density), shape, 'open');
  const share = sizes[0] / sizes.reduce((a, b) => a + b, 0);
  return { clusters: sizes.length, share, axes: spans.filter(Boolean).length };
}

const inWords = ({ clusters, share, axes }: Joined): string =>
  `has ${clusters} clusters, which span ${axes} axes; the largest holds ${Math.round(100 * share)}% of the sites`;

const isNetwork = ({ share, axes }: Joined): boolean => axes === 3 && share > 0.5;

function formation(cells: number, seed: number): Evidence {
  const settings = { ...NETWORK, seed };
  const times = [0, (2 / 3) * settings.time, settings.time];
  const mesh = boxMesh(settings.domain, cells);
  const states = history(settings, mesh, cellsAt(seededCentres(settings), settings, mesh), times);
  const [first, , last] = states;
  const mass = total(first.density);
  const [before, after] = [first, last].map(({ density }) => joined(density, mesh));
  return {
    message: `On ${cells}³ cells the seeded cells join into one network across the box, if they pack at n₀ = 0.35 and run to t = ${settings.time}.`,
    comparisons: [
      compareTheory(
        'Exact and computed mean of c at the end',
        attractantTotal(settings, mass / cells ** 3, settings.time),
        total(last.attractant) / cells ** 3,
        withinPercent(0.05, 'Implicit Euler errs by dt/2τ, which is under 0.02%.'),
      ),
    ],
    criteria: [
      below('relative change of mass', total(last.density) / mass - 1, 1e-11),
      criterion('seeded state', !isNetwork(before), inWords(before)),
      criterion('final state', isNetwork(after), inWords(after)),
    ],
    maps: states.flatMap(({ density: values }, k) => {
      const volume = { shape: mesh.shape, sides: [1, 1, 1], values };
      return [
        sliceMap(`Figure ${6 + k}: n in the plane z = 0.5, at t = ${times[k]}`, volume, { range: [0, 0.5] }),
        projectionMap(`Mean of n along z, at t = ${times[k]}`, volume, { of: 'mean' }),
      ];
    }),
    notes: [
      `A network spans all three axes, with most sites above n = ${LEVEL} in one cluster.`,
      'The scaling of n and μ is a stand-in: the printed units do not fit together.',
    ],
  };
}

const controls = corrected('network/controls', ({ seed }) => {
  const variants = {
    'with only n₀ changed to 1': { packing: 1 },
    'with n₀ = 1 and the softer Bp, at t = 60,': KNOTS,
    'with no attraction': { mu: 0 },
  };
  return {
    message:
      'The network needs both the attraction and the lower n₀: at n₀ = 1 the cells gather into separate knots.',
    criteria: Object.entries(variants).map(([name, changes]) => {
      const { fields, mesh } = growNetwork({ ...changes, domain: cube(0.75), seed }, 48);
      const state = joined(fields.density, mesh);
      return criterion(`state ${name}`, !isNetwork(state), inWords(state));
    }),
  };
});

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
      growNetwork(
        { ...KNOTS, domain: [0, 0.5, 0, 0.5], seeding: 200, seed, time: 200, beta: 0.05, switches: on },
        32,
      ).fields,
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
  corrected('network/figures-6-8', ({ seed }) => formation(64, seed)),
  corrected('network/figures-6-8-128', ({ seed }) => formation(128, seed), 'long'),
  controls,
  mirrored,
  switches,
  split,
  notCheckable('figure-5/times', "The times are those of the authors' cluster."),
];
