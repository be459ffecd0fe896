// Solvers of the plane that keep their claims. The battery must pass every one.
import type { PlaneEquation } from '../../references/plane/laws.ts';
import { solverNamed } from '../solvers/catalogue.ts';
import type { Claims } from '../verify/claims.ts';
import { wenoEdge } from './schemes/non-oscillatory.ts';
import { ALTERNATING, hancock, pointDifferences, STRANG, swept } from './schemes/plane.ts';
import { planeScheme } from './schemes/plane-frame.ts';
import { type Specimen, specimen } from './specimen.ts';

const second = (equation: PlaneEquation): Claims => ({ equation, dimensions: 2, order: 2 });

export const CORRECT_IN_PLANE: readonly Specimen[] = [
  specimen('unsplit-hancock', second('advection'), planeScheme(hancock)),
  specimen('unsplit-hancock', second('shallow-water'), planeScheme(hancock)),
  specimen('strang-split', second('burgers'), planeScheme(swept(STRANG))),
  specimen('alternating-sweeps', second('euler'), planeScheme(swept(ALTERNATING))),
  specimen(
    'finite-difference-weno5',
    { ...second('burgers'), order: 5, timeOrder: 4 },
    { ...planeScheme(pointDifferences(wenoEdge({}))), values: 'points' },
  ),
  specimen(
    'constant+hll+euler',
    { ...second('shallow-water'), order: 1, claims: ['well-balanced', 'wet-dry', 'positive'] },
    solverNamed('constant+hll+euler'),
  ),
];
