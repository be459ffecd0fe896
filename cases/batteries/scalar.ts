// Scalar laws whose flux is not convex, on which a conservative scheme can converge to the wrong weak solution.
import { type Check, check, control } from '../../harness/check.ts';
import type { Solver } from '../../harness/solver.ts';
import { RIEMANN_LADDER, riemannStudy } from '../../harness/studies/riemann.ts';
import { centralUpwind } from '../../src/fluxes/central-upwind.ts';
import { problemNamed } from '../problems/catalogue.ts';
import type { Settings } from '../problems/family.ts';
import { solverNamed, variant } from '../solvers/catalogue.ts';
import { unfixedRoe } from '../solvers/controls.ts';

/** The controls hold their first jump on every grid, so grids past 400 cells would only add cost. */
const LADDER = { ...RIEMANN_LADDER, most: 400 };

function riemann(label: string, solver: Solver, id = label, set?: Settings): Check {
  return check('riemann', `${label}/${solver.id}`, () => riemannStudy(solver, problemNamed(id, set), LADDER));
}

/** Both states stand still, and all the waves come from the states between them. */
const doubleWell = (solver: Solver): Check =>
  riemann('double-well', solver, 'scalar-riemann', { flux: '(u^2 - 1)^2', left: 1, right: -1, time: 0.5 });

/** Takes the wave speeds of a face from its two states alone, which is right only for a convex flux. */
const endSpeeds = variant('speeds-of-two-states', 'minmod+central-upwind+ssprk2', () => ({
  flux: {
    name: 'speeds-of-two-states',
    prepare: (equation, length) => centralUpwind.prepare({ ...equation, speedsBetween: undefined }, length),
  },
}));

export const SCALAR_CHECKS: readonly Check[] = [
  riemann('buckley-leverett', solverNamed('minmod+central-upwind+ssprk2')),
  riemann('traffic', solverNamed('constant+roe+euler')),
  riemann('cubic', solverNamed('constant+hll+euler')),
  riemann('scalar-riemann', solverNamed('minmod+rusanov+ssprk2')),
  doubleWell(solverNamed('minmod+central-upwind+ssprk2')),
  control(doubleWell(endSpeeds), 'entropy'),
  control(riemann('traffic', unfixedRoe), 'entropy'),
];
