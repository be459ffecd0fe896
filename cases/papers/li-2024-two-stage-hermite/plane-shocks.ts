// Examples 4.4 to 4.8: flows with shocks in the plane. The thesis prints only pictures of them, so each is held to what
// is known exactly: its symmetry, the waves along its edges, the path of a shock, a stagnation pressure.

import { fieldMap } from '../../../harness/plane/maps.ts';
import { type CartesianMesh, cartesianMesh, shapeOf } from '../../../harness/plane/mesh.ts';
import type { Comparison, Criterion, FieldMap } from '../../../harness/result.ts';
import type { Fields } from '../../../harness/solver.ts';
import { short } from '../../../harness/words.ts';
import { eulerRiemann } from '../../../references/exact/riemann/euler.ts';
import { riemannEvolution } from '../../../references/exact/riemann/waves.ts';
import { LAWS, type State } from '../../../references/laws.ts';
import { behindIncidentShock, DOUBLE_MACH, incidentShock } from '../../models/plane-shocks/double-mach.ts';
import { type Flow, type FlowScheme, type FlowSettings, runFlow } from '../../models/plane-shocks/flow.ts';
import { FORWARD_STEP } from '../../models/plane-shocks/forward-step.ts';
import {
  FANS_AND_CONTACTS,
  FOUR_FANS,
  FOUR_SHOCKS,
  type QuadrantSettings,
} from '../../models/plane-shocks/quadrants.ts';
import { compareTheory, type Tolerance, withinDistance, withinPercent } from '../compare.ts';
import { type Claim, criterion, type Evidence, reproduced } from '../paper.ts';

interface FlowRun {
  readonly name: string;
  readonly mesh: CartesianMesh;
  readonly fields: Fields;
}

/** The thesis's. */
const COURANTS = { whc4: 0.6, hhc4: 0.6, whc8: 0.5, hhc8: 0.5 };

function run<Own extends FlowSettings>(flow: Flow<Own>, scheme: FlowScheme, cells: number): FlowRun {
  const { defaults } = flow;
  const mesh = cartesianMesh(defaults.domain, shapeOf(defaults.domain, [cells]));
  const name = scheme.toUpperCase().replace(/\d/, '-$&');
  return { name, mesh, fields: runFlow(flow, defaults, mesh, scheme, COURANTS[scheme]) };
}

/** On a coarse grid in the full tier, and on the thesis's in the long one. */
function atTwoSizes(
  path: string,
  [coarse, printed]: readonly number[],
  gather: (cells: number, coarse: boolean) => Evidence,
): Claim[] {
  return [
    reproduced(`${path}/coarse`, () => gather(coarse, true)),
    reproduced(`${path}/printed-size`, () => gather(printed, false), 'long'),
  ];
}

const SAFEGUARD = 'The thesis names no positivity safeguard. These runs limit face states and fluxes.';

/** Solid cells are NaN, and count for nothing. */
function positivity({ name, fields }: FlowRun): Criterion {
  const least = Math.min(
    ...[fields.density, fields.pressure].map((field) =>
      field.reduce((a, b) => (Number.isNaN(b) ? a : Math.min(a, b))),
    ),
  );
  return criterion(`least density or pressure of ${name}`, least > 0, `is ${short(least)}`);
}

function densityMaps(figure: string, runs: readonly FlowRun[]): FieldMap[] {
  return runs.map(({ name, mesh, fields }) =>
    fieldMap(`Figure ${figure}: density by ${name} on ${mesh.shape.join(' × ')} cells`, mesh, fields.density),
  );
}

function row(field: Float64Array, { shape: [nx] }: CartesianMesh, j: number): Float64Array {
  return field.subarray(j * nx, (j + 1) * nx);
}

/** The last x at which a row passes `level`, by linear interpolation; NaN if it never does. */
function crossing(values: Float64Array, level: number, { x, dx }: CartesianMesh): number {
  const i = values.findLastIndex((value, n) => (value - level) * (values[n + 1] - level) <= 0);
  return x[i] + (dx * (level - values[i])) / (values[i + 1] - values[i]);
}

function withinCells(count: number, { dx }: CartesianMesh, reason: string): Tolerance {
  return { ...withinDistance(count * dx, reason), rule: `within ±${short(count * dx)}` };
}

const CAPTURED = 'The middle of a captured jump is known to a cell.';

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

const ORDERS = [
  { suffix: '', schemes: ['whc4', 'hhc4'], sizes: [40, 400] },
  { suffix: '-2', schemes: ['whc8', 'hhc8'], sizes: [24, 300] },
] as const;

/** `figures` are those of orders 4 and 8. */
function quadrantClaims(
  example: string,
  flow: Flow<QuadrantSettings>,
  figures: readonly string[],
  waves: readonly EdgeWave[],
): Claim[] {
  return ORDERS.flatMap(({ suffix, schemes, sizes }, order) =>
    atTwoSizes(`example-${example}${suffix}`, sizes, (cells, coarse) => {
      const runs = schemes.map((scheme) => run(flow, scheme, cells));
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

/** The thesis sees more eddies and ripples from the hybrid scheme. The total variation of density counts both. */
function hybridIsRougher(runs: readonly FlowRun[]): Criterion {
  const [weighted, hybrid] = runs.map(
    ({
      mesh: {
        shape: [nx],
        dx,
      },
      fields: { density },
    }) =>
      density.reduce((sum, value, n) => {
        const along = (n + 1) % nx > 0 ? density[n + 1] - value : 0;
        return sum + dx * Math.hypot(along || 0, density[n + nx] - value || 0);
      }, 0),
  );
  return criterion(
    'total variation of density',
    hybrid > weighted,
    `is ${short(hybrid)} by HHC-4 and ${short(weighted)} by WHC-4`,
  );
}

/** Above the triple point, which is near y = 0.45. */
const HEIGHTS = [0.6, 0.75, 0.9];

function doubleMach(cells: number): Evidence {
  const { time, mach, gamma } = DOUBLE_MACH.defaults;
  const runs = ORDERS[0].schemes.map((scheme) => run(DOUBLE_MACH, scheme, cells));
  const level = (gamma + behindIncidentShock(DOUBLE_MACH.defaults)[0]) / 2;
  return {
    message:
      'In double Mach reflection the gas stays positive, and the incident shock keeps to its exact path.',
    comparisons: runs.flatMap(({ name, mesh, fields }) =>
      HEIGHTS.map((height) => {
        const j = Math.floor(height / mesh.dy);
        const y = (j + 0.5) * mesh.dy;
        const place = crossing(row(fields.density, mesh, j), level, mesh);
        const exact = Number(incidentShock(y, time, mach).toFixed(4));
        return compareTheory(
          `${name}, incident shock at y = ${short(y)}`,
          exact,
          place,
          withinCells(1, mesh, CAPTURED),
        );
      }),
    ),
    criteria: [...runs.map(positivity), hybridIsRougher(runs)],
    maps: densityMaps('4.7', runs),
    notes: [
      SAFEGUARD,
      'The wall from x = 1/6 and the angle of 60° are Woodward and Colella’s; the thesis omits them.',
    ],
  };
}

/** Rayleigh's formula at Mach 3, for a free stream of pressure 1. */
const PITOT = 12.06;
const UNSTEADY = withinPercent(
  5,
  'The formula is for a steady shock, and the bow shock still moves at t = 4.',
);

function forwardStep(cells: number): Evidence {
  const runs = ORDERS[0].schemes.map((scheme) => run(FORWARD_STEP, scheme, cells));
  return {
    message:
      'Over the forward step the gas stays positive, and comes to rest at its foot at the pitot pressure.',
    comparisons: runs.map(({ name, mesh, fields }) => {
      const foot = Math.round(FORWARD_STEP.defaults.edge[0] / mesh.dx) - 1;
      return compareTheory(
        `${name}, pressure at the foot of the step`,
        PITOT,
        fields.pressure[foot],
        UNSTEADY,
      );
    }),
    criteria: [...runs.map(positivity), hybridIsRougher(runs)],
    maps: densityMaps('4.8', runs),
    notes: [
      SAFEGUARD,
      'The tunnel and the treatment of the corner are Woodward and Colella’s; the thesis omits them.',
    ],
  };
}

export const PLANE_SHOCK_CLAIMS: readonly Claim[] = [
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
  ...atTwoSizes('example-4.7', [96, 1440], doubleMach),
  ...atTwoSizes('example-4.8', [45, 480], forwardStep),
];
