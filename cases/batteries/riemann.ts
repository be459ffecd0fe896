import { type Check, check, control, type Tier } from '../../harness/check.ts';
import type { Solver } from '../../harness/solver.ts';
import { riemannStudy } from '../../harness/studies/riemann.ts';
import { problemNamed } from '../problems/catalogue.ts';
import { solverNamed } from '../solvers/catalogue.ts';
import { unfixedRoe } from '../solvers/controls.ts';

function riemann(problem: string, solver: Solver, tier?: Tier): Check {
  return check('riemann', `${problem}/${solver.id}`, () => riemannStudy(solver, problemNamed(problem)), tier);
}

/** Each problem with schemes that are meant to survive it. */
const PAIRS: Readonly<Record<string, readonly string[]>> = {
  sod: ['constant+hllc+euler', 'minmod+hll+ssprk2', 'weno5+hllc+ssprk3'],
  'sod-sonic': ['constant+roe+euler'],
  lax: ['weno5:characteristic+hllc+ssprk3', 'vanleer+central-upwind+ssprk2'],
  toro2: ['minmod+hll+ssprk2'],
  toro3: ['mc+hllc+ssprk2'],
  toro4: ['vanleer+hllc+ssprk2'],
  toro5: ['minmod+hllc+ssprk2'],
  einfeldt: ['constant+hll+euler'],
  leblanc: ['minmod+hllc+ssprk2'],
  'isothermal-tube': ['minmod+hll+ssprk2'],
  'isothermal-sonic': ['constant+hll+euler'],
  'isothermal-collision': ['vanleer+rusanov+ssprk2'],
  'stiffened-tube': ['minmod+hllc+ssprk2'],
  'stiffened-tension': ['mc+hll+ssprk2'],
  'stiffened-impact': ['vanleer+hllc+ssprk2'],
  stoker: ['mc+roe+ssprk2', 'weno5+hll+ssprk3'],
  ritter: ['minmod+hll+ssprk2'],
  'dam-sonic': ['constant+roe+euler'],
  'burgers-shock': ['mc+rusanov+ssprk2'],
  'burgers-fan': ['constant+roe+euler'],
  'advection-step': ['vanleer+central-upwind+ssprk2'],
};

export const RIEMANN_CHECKS: readonly Check[] = [
  ...Object.entries(PAIRS).flatMap(([problem, ids]) => ids.map((id) => riemann(problem, solverNamed(id)))),
  { ...control(riemann('sod-sonic', unfixedRoe), 'entropy'), cost: 0.8 },
  control(riemann('burgers-fan', unfixedRoe), 'entropy'),
];
