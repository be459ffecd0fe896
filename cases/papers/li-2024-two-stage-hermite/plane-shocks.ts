// Examples 4.4 to 4.8: flows with shocks in the plane. The thesis prints only pictures of them, so each is held to what
// is known exactly: its symmetry, the waves along its edges, the path of a shock, a stagnation pressure.

import type { Criterion } from '../../../harness/result.ts';
import { short } from '../../../harness/words.ts';
import { behindIncidentShock, DOUBLE_MACH, incidentShock } from '../../models/plane-shocks/double-mach.ts';
import { FORWARD_STEP } from '../../models/plane-shocks/forward-step.ts';
import { compareTheory, withinPercent } from '../compare.ts';
import { type Claim, criterion, type Evidence } from '../paper.ts';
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
import { QUADRANT_CLAIMS } from './quadrants.ts';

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
  const runs = ORDERS[0].schemes.map((scheme) => flowRun(DOUBLE_MACH, scheme, cells));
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
  const runs = ORDERS[0].schemes.map((scheme) => flowRun(FORWARD_STEP, scheme, cells));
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
  ...QUADRANT_CLAIMS,
  ...atTwoSizes('example-4.7', [96, 1440], doubleMach),
  ...atTwoSizes('example-4.8', [45, 480], forwardStep),
];
