// Scalar laws whose flux is not convex, on which a conservative scheme can converge to the wrong weak solution;
// and the smooth solutions of Burgers' equation.
import { type Check, check, control } from '../../harness/check.ts';
import type { Solver } from '../../harness/solver.ts';
import { spaceOrder } from '../../harness/studies/order.ts';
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

function secondOrder(id: string, solver: Solver, set?: Settings): Check {
  // With viscosity a run costs like cells³.
  const ladder = { first: 32, enough: 256, most: 512 };
  const run = () => spaceOrder(solver, problemNamed(id, set), { order: 2, ladder });
  return check('order', `${id}/${solver.id}`, run);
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
  // The default wave breaks at t = 1/2π.
  secondOrder('burgers-breaking', solverNamed('mc+hll+ssprk2'), { time: 0.07 }),
  secondOrder('cole-hopf', solverNamed('mc+hll+ssprk2')),
  control(doubleWell(endSpeeds), 'entropy'),
  control(riemann('traffic', unfixedRoe), 'entropy'),
];
