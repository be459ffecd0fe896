// Solvers that keep their claims. The battery must pass every one.
import type { Feature, Solver } from '../../harness/solver.ts';
import { solverNamed } from '../solvers/catalogue.ts';
import { pointwiseBed } from '../solvers/controls.ts';
import type { Claims } from '../verify/claims.ts';
import { audusse } from './schemes/hydrostatic.ts';
import { enoEdge, finiteDifferences, reconstructionBy, wenoEdge } from './schemes/non-oscillatory.ts';
import { fluxLimited, godunovBurgers, vanLeerPhi } from './schemes/scalar.ts';
import { splitRelaxation } from './schemes/splitting.ts';
import { laxFriedrichs, musclHancock, nessyahuTadmor } from './schemes/systems.ts';
import { altered, misreading, type Specimen, specimen } from './specimen.ts';

const core = (id: string, claims: Claims): Specimen => specimen(id, claims, solverNamed(id));

/** A solver with none of these features, which is blind to them in a run. */
function without(features: readonly Feature[], solver: Solver): Solver {
  const has = (feature: Feature): boolean => !features.includes(feature);
  return {
    ...misreading(solver, ({ dt, source, boundary, parameters }) => ({
      dt: has('dt') ? dt : 0,
      source: has('source') ? source : undefined,
      boundary: has('boundary') ? boundary : 'periodic',
      parameters: has('gamma') ? parameters : { gamma: 1.4 },
      courant: undefined,
    })),
    lacks: (feature) => (has(feature) ? solver.lacks?.(feature) : `add {${feature}}`),
  };
}

/** A solver whose output goes through print, with `digits` significant digits. */
function printing(digits: number, solver: Solver): Solver {
  const printed = (value: number): number => Number(value.toPrecision(digits));
  const lastDigit = (column: Float64Array): number =>
    10 **
    (Math.floor(Math.log10(column.reduce((top, value) => Math.max(top, Math.abs(value)), 0))) + 1 - digits);
  return {
    ...solver,
    solvePlane: undefined,
    async solve(run) {
      const columns = Object.entries((await solver.solve(run)).fields);
      return {
        fields: Object.fromEntries(columns.map(([name, column]) => [name, column.map(printed)])),
        resolution: Object.fromEntries(columns.map(([name, column]) => [name, lastDigit(column)])),
      };
    },
  };
}

const STIFF = ['asymptotic-preserving', 'uniformly-accurate'] as const;
const LAKES = ['well-balanced', 'wet-dry', 'positive'] as const;

export const CORRECT: readonly Specimen[] = [
  core('constant+roe+euler', { equation: 'advection', order: 1, claims: ['tvd'] }),
  core('mc+rusanov+ssprk3', { equation: 'advection', order: 2, timeOrder: 3, claims: ['tvd'] }),
  specimen(
    'flux-limited-lax-wendroff',
    { equation: 'advection', order: 2, claims: ['tvd'], maxCourant: 0.9 },
    fluxLimited(vanLeerPhi),
  ),
  specimen(
    'eight-digits',
    { equation: 'advection', order: 5, timeOrder: 4 },
    printing(8, solverNamed('weno5+rusanov+rk4')),
  ),
  specimen(
    'eno3',
    { equation: 'advection', order: 3 },
    altered('weno5+rusanov+ssprk3', () => ({ reconstruction: reconstructionBy(enoEdge, 3) })),
  ),

  specimen('godunov', { equation: 'burgers', order: 1, claims: ['tvd'] }, godunovBurgers),
  core('minmod+roe+ssprk2', { equation: 'burgers', order: 2, claims: ['tvd'] }),
  specimen(
    'finite-difference-weno-z',
    { equation: 'burgers', order: 5, timeOrder: 3 },
    finiteDifferences(wenoEdge({ z: true, epsilon: 1e-40 }), 'ssprk3'),
  ),
  specimen(
    'periodic-only',
    { equation: 'burgers', order: 2 },
    without(['boundary', 'prescribed', 'source'], solverNamed('vanleer+central-upwind+ssprk2')),
  ),

  core('constant+hll+euler', { equation: 'euler', order: 1, claims: ['positive'] }),
  core('equilibrium-hll', { equation: 'euler', order: 1, claims: ['hydrostatic'] }),
  core('vanleer+hllc+ssprk2', { equation: 'euler', order: 2 }),
  core('weno5+hllc+ssprk3', { equation: 'euler', order: 5, timeOrder: 3 }),
  specimen('lax-friedrichs', { equation: 'euler', order: 1, claims: ['positive'] }, laxFriedrichs),
  specimen('muscl-hancock', { equation: 'euler', order: 2 }, musclHancock()),
  specimen('nessyahu-tadmor', { equation: 'euler', order: 2 }, nessyahuTadmor),
  specimen(
    'finite-difference-weno5',
    { equation: 'euler', order: 5, timeOrder: 4 },
    finiteDifferences(wenoEdge({}), 'rk4'),
  ),
  specimen(
    'fewest-features',
    { equation: 'euler', order: 2 },
    without(['dt', 'source', 'boundary', 'prescribed', 'gamma'], musclHancock()),
  ),

  specimen('first-order-hydrostatic', { equation: 'shallow-water', order: 1, claims: LAKES }, audusse()),
  core('minmod+central-upwind+ssprk2', { equation: 'shallow-water', order: 2, claims: LAKES }),
  core('weno5+hll+ssprk3', { equation: 'shallow-water', order: 5, timeOrder: 3, claims: ['well-balanced'] }),
  core('equilibrium-hll', { equation: 'shallow-water', order: 1, claims: ['moving-water'] }),
  specimen('unbalanced-bed', { equation: 'shallow-water', order: 2 }, pointwiseBed),

  core('mc+rusanov+ars222', { equation: 'relaxation', order: 2, claims: STIFF }),
  core('weno5+rusanov+bhr553star', { equation: 'relaxation', order: 5, timeOrder: 3, claims: STIFF }),
  specimen(
    'strang-splitting',
    { equation: 'relaxation', order: 2, claims: ['asymptotic-preserving'] },
    splitRelaxation(),
  ),
  core('minmod+rusanov+ssprk2', { equation: 'relaxation', order: 2 }),
  core('minmod+rusanov+ars222', { equation: 'relaxation', order: 2, claims: STIFF }),
  core('minmod+rusanov+ssp222', { equation: 'relaxation', order: 2, claims: ['asymptotic-preserving'] }),
  specimen(
    'weno-js-tiny-epsilon',
    { equation: 'euler', order: 5, timeOrder: 3 },
    altered('weno5+rusanov+ssprk3', () => ({
      reconstruction: reconstructionBy(wenoEdge({ epsilon: 1e-36 }), 5),
    })),
  ),
];
