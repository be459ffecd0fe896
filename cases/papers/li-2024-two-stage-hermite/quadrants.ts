// Examples 4.4 to 4.6: four states that meet at a point, held to their symmetry and the exact waves along the edges.

import type { CartesianMesh } from '../../../harness/plane/mesh.ts';
import type { Comparison, Criterion } from '../../../harness/result.ts';
import { short } from '../../../harness/words.ts';
import { eulerRiemann } from '../../../references/exact/riemann/euler.ts';
import { riemannEvolution } from '../../../references/exact/riemann/waves.ts';
import { LAWS, type State } from '../../../references/laws.ts';
import type { Flow } from '../../models/plane-shocks/flow.ts';
import type { QuadrantSettings } from '../../models/plane-shocks/quadrants.ts';
import { FANS_AND_CONTACTS, FOUR_FANS, FOUR_SHOCKS } from '../../models/plane-shocks/quadrants.ts';
import { compareTheory } from '../compare.ts';
import { type Claim, criterion } from '../paper.ts';
import {
  atTwoSizes,
  CAPTURED,
  crossing,
  densityMaps,
  type FlowRun,
  flowRun,
  ORDERS,
  positivity,
  row,
  SAFEGUARD,
  withinCells,
} from './flow-runs.ts';

/** A wave that meets the top or the bottom edge, where the flow is still that of one dimension. */
interface EdgeWave {
  readonly edge: 'top' | 'bottom';
  readonly kind: 'shock' | 'contact' | 'fan';
  /** By the exact solution: one place for a jump, and the tail and the head of a fan. */
  readonly places: readonly number[];
}

function edgeStates(settings: QuadrantSettings, { edge }: EdgeWave): State[] {
  const { northwest, northeast, southwest, southeast } = settings;
  return (edge === 'top' ? [northwest, northeast] : [southwest, southeast]).map(([rho, u, , p]) => [
    rho,
    u,
    p,
  ]);
}

const edgeRow = (field: Float64Array, mesh: CartesianMesh, { edge }: EdgeWave): Float64Array =>
  row(field, mesh, edge === 'top' ? mesh.shape[1] - 1 : 0);

function wavePlaces(
  settings: QuadrantSettings,
  wave: EdgeWave,
  { name, mesh, fields }: FlowRun,
): Comparison[] {
  const [left, right] = edgeStates(settings, wave);
  const reach = (variable: string, k: number, share: number): number =>
    crossing(edgeRow(fields[variable], mesh, wave), left[k] + share * (right[k] - left[k]), mesh);
  const label = `${wave.kind} on the ${wave.edge} edge`;
  if (wave.kind !== 'fan')
    return [
      compareTheory(
        `${name}, ${label}`,
        wave.places[0],
        reach('density', 0, 0.5),
        withinCells(1, mesh, CAPTURED),
      ),
    ];
  // The velocity is linear in a fan. A scheme rounds its ends, so they are found from the middle half.
  const [a, b] = [0.25, 0.75].map((share) => reach('velocity_x', 1, share));
  const rounded = withinCells(2, mesh, 'A fan starts as a jump, which is captured over about two cells.');
  return [
    compareTheory(`${name}, tail of the ${label}`, wave.places[0], a - (b - a) / 2, rounded),
    compareTheory(`${name}, head of the ${label}`, wave.places[1], b + (b - a) / 2, rounded),
  ];
}

/** The whole edge errs by no more than the exact wave would if it were moved by a cell. */
function edgeProfile(settings: QuadrantSettings, wave: EdgeWave, { name, mesh, fields }: FlowRun): Criterion {
  const { gamma, time } = settings;
  const [left, right] = edgeStates(settings, wave);
  const exact = riemannEvolution(LAWS.euler, { gamma }, eulerRiemann(left, right, gamma), 0.5)(time);
  const error = edgeRow(fields.density, mesh, wave).reduce(
    (sum, density, i) => sum + Math.abs(density - exact.average(i * mesh.dx, (i + 1) * mesh.dx)[0]),
    0,
  );
  const shift = error / Math.abs(right[0] - left[0]);
  return criterion(
    `density error of ${name} on the ${wave.edge} edge`,
    shift <= 1,
    `is that of a shift by ${short(shift)} cells, of 1 allowed`,
  );
}

/** Vortex sheets amplify round-off, the more as the grid is finer. In a hybrid scheme it may also throw the switch. */
function symmetry({ name, mesh, fields: { density } }: FlowRun, coarse: boolean): Criterion {
  const [n] = mesh.shape;
  const mean =
    density.reduce((sum, value, i) => sum + Math.abs(value - density[(i % n) * n + Math.floor(i / n)]), 0) /
    n ** 2;
  const most = coarse ? 1e-9 : 1e-4;
  return criterion(
    `mean asymmetry of ${name} about x = y`,
    mean <= most,
    `is ${short(mean)}, of ${most} allowed`,
  );
}

/** `figures` are those of orders 4 and 8. */
function quadrantClaims(
  example: string,
  flow: Flow<QuadrantSettings>,
  figures: readonly string[],
  waves: readonly EdgeWave[],
): Claim[] {
  return ORDERS.flatMap(({ suffix, schemes, sizes }, order) =>
    atTwoSizes(`example-${example}${suffix}`, sizes, (cells, coarse) => {
      const runs = schemes.map((scheme) => flowRun(flow, scheme, cells));
      const onEdges = <T>(read: (settings: QuadrantSettings, wave: EdgeWave, result: FlowRun) => T): T[] =>
        runs.flatMap((result) => waves.map((wave) => read(flow.defaults, wave, result)));
      return {
        message: `On ${flow.id}, both schemes follow the exact waves along the edges, and ${runs[0].name} keeps the symmetry.`,
        comparisons: onEdges(wavePlaces).flat(),
        criteria: [symmetry(runs[0], coarse), ...onEdges(edgeProfile), ...runs.map(positivity)],
        maps: densityMaps(figures[order], runs),
        notes: [
          SAFEGUARD,
          'The places are those of the exact solutions in one dimension; the thesis prints none.',
        ],
      };
    }),
  );
}

export const QUADRANT_CLAIMS: readonly Claim[] = [
  ...quadrantClaims(
    '4.4',
    FOUR_SHOCKS,
    ['4.4', '4.9'],
    [
      { edge: 'top', kind: 'shock', places: [0.268] },
      { edge: 'bottom', kind: 'shock', places: [0.352] },
    ],
  ),
  ...quadrantClaims(
    '4.5',
    FOUR_FANS,
    ['4.5', '4.10'],
    [{ edge: 'top', kind: 'fan', places: [0.562, 0.737] }],
  ),
  ...quadrantClaims(
    '4.6',
    FANS_AND_CONTACTS,
    ['4.6', '4.11'],
    [
      { edge: 'top', kind: 'fan', places: [0.624, 0.885] },
      { edge: 'bottom', kind: 'contact', places: [0.53] },
    ],
  ),
];
