// The analysis of section 5.1, on lattices whose answers are known.
import { uniformNumbers } from '../../../src/numerics/random.ts';
import { clustersOf, type Ends } from '../../../src/percolation/clusters.ts';
import { fitScaling } from '../../../src/percolation/scaling.ts';
import { siteTally } from '../../../src/percolation/sites.ts';
import { scalingFigures, withError } from '../../ensembles.ts';
import { compare, withinDistance } from '../compare.ts';
import { type Claim, criterion, reproduced } from '../paper.ts';

/** Rows along x, parted by spaces, in layers along z. The answer is the sizes of the clusters, and the axes spanned. */
const DRAWN: Readonly<Record<string, { layers: readonly string[] } & Record<Ends, string>>> = {
  'straight bar': { layers: ['... ### ...', '... ... ...'], open: '3 x', periodic: '3 x' },
  'diagonal of corners': {
    layers: ['#.. ... ...', '... .#. ...', '... ... ..#'],
    open: '1,1,1',
    periodic: '1,1,1',
  },
  'pair that meets through the ends': { layers: ['#..# ....', '.... ....'], open: '1,1', periodic: '2' },
  'step whose ends miss': { layers: ['##.. .### ....', '.... .... ....'], open: '5 x', periodic: '5' },
  'ring round a corner': { layers: ['#.# ... #.#', '... ... ...'], open: '1,1,1,1', periodic: '4' },
  'winding staircase': { layers: ['##. .## #.#', '... ... ...'], open: '5,1 xy', periodic: '6 xy' },
  'arch and its keystone': {
    layers: ['#.# ...', '#.# ...', '### ...', '... .#.'],
    open: '7,1 x',
    periodic: '7,1 x',
  },
  'column along z': { layers: ['#. ..', '#. ..', '#. ..'], open: '3 z', periodic: '3 z' },
};

function answerFor(layers: readonly string[], ends: Ends): string {
  const rows = layers[0].split(' ');
  const occupied = Uint8Array.from(layers.join('').replaceAll(' ', ''), (site) => Number(site === '#'));
  const { sizes, spans } = clustersOf(occupied, [rows[0].length, rows.length, layers.length], ends);
  return `${sizes} ${[...'xyz'].filter((_, k) => spans[k]).join('')}`.trim();
}

const labelling = reproduced(
  'percolation/labelling',
  () => ({
    message:
      'Small lattices, open and periodic, have the clusters and span the axes that they were drawn to.',
    criteria: Object.entries(DRAWN).flatMap(([name, drawn]) =>
      (['open', 'periodic'] as const).map((ends) => {
        const answer = answerFor(drawn.layers, ends);
        return criterion(
          `${name}, ${ends},`,
          answer === drawn[ends],
          `has the sizes and spanned axes "${answer}", drawn as "${drawn[ends]}"`,
        );
      }),
    ),
  }),
  'quick',
);

/** Small lattices are cheap, and so get more trials. */
const LATTICES = [
  { side: 8, trials: 6000 },
  { side: 16, trials: 2500 },
  { side: 32, trials: 1000 },
];

const sitePercolation = reproduced('percolation/cubic-sites', ({ seed }) => {
  const random = uniformNumbers(seed);
  // The densities narrow with the transition, so that each side sees about the same part of the curve.
  const tallies = LATTICES.flatMap(({ side, trials }) =>
    [-2, -1, 0, 1, 2].map((k) => siteTally(side, 0.31 + (0.16 * k) / side, trials, random)),
  );
  const fit = fitScaling(tallies);
  if ('undetermined' in fit)
    return {
      verdict: 'fail',
      message: `There is no fit: ${fit.undetermined}.`,
      figures: scalingFigures(tallies),
    };
  const { threshold, exponent } = fit;
  return {
    message: `On random cubic lattices the fit finds the known threshold and exponent: ${withError(threshold)} and ν = ${withError(exponent)}.`,
    comparisons: [
      compare(
        'threshold of cubic site percolation',
        0.3116,
        threshold.value,
        withinDistance(0.001, 'Four standard errors of these trials.'),
      ),
      compare(
        'ν of random percolation',
        0.88,
        exponent.value,
        withinDistance(0.08, 'Four standard errors of these trials.'),
      ),
    ],
    figures: scalingFigures(tallies, fit),
  };
});

export const LATTICE_CLAIMS: readonly Claim[] = [labelling, sitePercolation];
