// Section 5.1: the clusters of grown networks (Figure 9), and how often they span (Figure 10).
import { projectionMap, sliceMap } from '../../../harness/plane/slices.ts';
import type { Criterion, Realisation } from '../../../harness/result.ts';
import { clustersOf, percolates } from '../../../src/percolation/clusters.ts';
import { shownFit } from '../../ensembles.ts';
import { growNetwork, NETWORK } from '../../models/chemotaxis.ts';
import { compare, equal } from '../compare.ts';
import { type Claim, corrected, criterion, notCheckable, reproduced } from '../paper.ts';
import { LEVEL, occupiedBy } from './history.ts';

const ENSEMBLE = 'paper/cavalli-2007-vasculogenesis/percolation/ensemble';
const PRINTED = { threshold: 2658, exponent: 0.84 };

interface Box {
  /** In mm. */
  readonly side: number;
  /** Of the grid, along a side. */
  readonly cells: number;
}

interface Grown {
  readonly occupied: Uint8Array;
  readonly realisation: Realisation;
  /** Of the mass from that of the seeded cells, as a share. */
  readonly drift: number;
}

/** It spans if a cluster joins opposite faces, as the paper words it, along any axis of the box cut open. */
function grow({ side, cells }: Box, density: number, seed: number): Grown {
  const { fields, mesh } = growNetwork(
    { domain: [0, side, 0, side, 0, side], seeding: density, seed },
    cells,
  );
  const occupied = occupiedBy(fields.density);
  const mass = fields.density.reduce((a, b) => a + b) * (side / cells) ** 3;
  const seeded = Math.round(density * side * side * side) * (2 * Math.PI * NETWORK.width ** 2) ** 1.5;
  const spans = percolates(occupied, mesh.shape, 'open');
  return {
    occupied,
    drift: Math.abs(mass / seeded - 1),
    realisation: { ensemble: ENSEMBLE, side, density, spans, printed: PRINTED },
  };
}

/** The bound is the round-off of a sum over millions of cells. */
const massKept = (drift: number): Criterion =>
  criterion('mass', drift < 1e-9, `is that of the seeded cells within ${drift.toExponential(1)}`);

const clusters = corrected('percolation/clusters', ({ seed }) => {
  const [side, cells, density] = [0.5, 32, 3100];
  const { occupied, drift, realisation } = grow({ side, cells }, density, seed);
  const shape = [cells, cells, cells];
  const { labels, sizes } = clustersOf(occupied, shape, 'open');
  const moved = occupied.map((_, i) => occupied[i - (i % cells) + ((i + cells / 2) % cells)]);
  const [here, there] = [occupied, moved].map((sites) => clustersOf(sites, shape, 'periodic').sizes);
  const [labelled, above] = [sizes.reduce((a, b) => a + b, 0), occupied.reduce((a, b) => a + b)];
  const shown = (value: (label: number) => number): Parameters<typeof sliceMap>[1] => ({
    ...{ shape, sides: [side, side, side] },
    values: Float64Array.from(labels, (label) => (label ? value(label) : NaN)),
  });
  const [bySize, range] = [shown((label) => sizes[label - 1]), [1, sizes[0]] as const];
  return {
    message: `With n₀ = 0.35, at ${density} cells per mm³ in a box of ${side} mm, the sites above ${LEVEL} form ${sizes.length} clusters. The largest has ${sizes[0]} of the ${above} sites, and ${realisation.spans ? 'one' : 'none'} spans.`,
    criteria: [
      massKept(drift),
      criterion(
        'count of labelled sites',
        above > 0 && labelled === above,
        `is ${labelled}, of ${above} above the level`,
      ),
      criterion(
        'list of periodic clusters',
        `${here}` === `${there}`,
        `has ${here.length} sizes, and ${there.length} with the box moved by half`,
      ),
    ],
    comparisons: [
      compare(
        'Figure 9, some cluster',
        'spans',
        realisation.spans ? 'spans' : 'does not span',
        equal('The density is well above the threshold.'),
      ),
    ],
    maps: [
      projectionMap('Clusters by size, seen along z', bySize, { range }),
      projectionMap('Clusters by size, seen along x', bySize, { along: 'x', range }),
      sliceMap(`Clusters by size, cut at z = ${side / 2}`, bySize, { range }),
    ],
    notes: [`A stand-in on ${cells}³ cells; the paper's spacing gives 64³.`],
  };
});

const SMALL = {
  boxes: [8, 12, 16].map((cells) => ({ side: cells / 50, cells })),
  densities: [1000, 1500, 2000, 2500, 3000],
  runs: [24, 10, 6],
};

const standIn = reproduced('percolation/small-ensemble', ({ seed }) => {
  const { boxes, densities, runs } = SMALL;
  const plan = boxes.flatMap((box, k) =>
    densities.flatMap((density) => Array.from({ length: runs[k] }, () => ({ box, density }))),
  );
  const grown = plan.map(({ box, density }, n) => grow(box, density, seed * plan.length + n));
  const realisations = grown.map(({ realisation }) => realisation);
  const shareAt = (density: number): number => {
    const tried = realisations.filter((one) => one.density === density);
    return tried.filter(({ spans }) => spans).length / tried.length;
  };
  const [sparse, dense] = [Math.min(...densities), Math.max(...densities)];
  const { message, ...shown } = shownFit(realisations);
  return {
    ...shown,
    message: `Networks go from isolated clusters to spanning ones as the density rises. In small, coarse boxes, ${message}`,
    criteria: [
      massKept(Math.max(...grown.map(({ drift }) => drift))),
      criterion(
        `share that spans at ${sparse} per mm³`,
        shareAt(sparse) < 0.5,
        `is ${shareAt(sparse)}, to be below half`,
      ),
      criterion(
        `share that spans at ${dense} per mm³`,
        shareAt(dense) > 0.5,
        `is ${shareAt(dense)}, to be above half`,
      ),
    ],
  };
});

/** The paper's sides, at its spacing of 1/128 mm. */
const BOXES = [0.5, 0.62, 0.78, 1].map((side) => ({ side, cells: 4 * Math.round(32 * side) }));
/** The paper's range, and two more: on coarse grids half of the networks span already near 2000. */
const DENSITIES = [1700, 1900, 2100, 2300, 2500, 2700, 2900, 3100, 3300, 3500];
const RUNS = 12;

const PLAN = BOXES.flatMap((box) =>
  DENSITIES.flatMap((density) => Array.from({ length: RUNS }, (_, run) => ({ box, density, run: run + 1 }))),
);

const realisations = PLAN.map(({ box, density, run }, n) =>
  reproduced(
    `percolation/ensemble/side-${box.side}/density-${density}/run-${run}`,
    ({ seed }) => {
      const { drift, realisation } = grow(box, density, seed * PLAN.length + n);
      const message = `The network keeps its mass, and ${realisation.spans ? 'spans' : 'does not span'} the box.`;
      return { message, realisation, criteria: [massKept(drift)] };
    },
    'long',
  ),
);

export const ENSEMBLE_CLAIMS: readonly Claim[] = [
  clusters,
  standIn,
  notCheckable(
    'percolation/figure-10',
    `n_c = ${PRINTED.threshold} and ν = ${PRINTED.exponent} rest on a scale of n, switches and rules of adjacency and spanning that are not given.`,
  ),
  ...realisations,
];
