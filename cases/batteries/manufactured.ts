import { type Check, check, control, type Tier } from '../../harness/check.ts';
import { type OrderClaim, spaceOrder } from '../../harness/studies/order.ts';
import { timeOrder } from '../../harness/studies/time-order.ts';
import { problemNamed } from '../problems/catalogue.ts';
import type { Settings } from '../problems/family.ts';
import { schemeNamed, solverNamed } from '../solvers/catalogue.ts';

/** The orders that the parts of a scheme promise. */
export function claimOf(id: string): OrderClaim {
  const { reconstruction, integrator } = schemeNamed(id);
  return { order: reconstruction.order, timeOrder: integrator.order };
}

function space(problem: string, id: string, set: Settings = {}, tier?: Tier): Check {
  const label = Object.entries(set).map(([key, value]) => `/${key}=${value}`);
  return check(
    'manufactured',
    `${problem}/${id}${label.join('')}`,
    () => spaceOrder(solverNamed(id), problemNamed(`manufactured-${problem}`, set), claimOf(id)),
    tier,
  );
}

function time(problem: string, id: string, claim = claimOf(id)): Check {
  const run = () => timeOrder(solverNamed(id), problemNamed(`manufactured-${problem}`), claim);
  // Measured: this one takes a sixth of the quick tier, so it must start first.
  const cost = id.endsWith('bhr553star') ? 2.5 : undefined;
  return { ...check('manufactured', `time/${problem}/${id}`, run), cost };
}

export const MANUFACTURED_CHECKS: readonly Check[] = [
  space('euler', 'weno5+hllc+ssprk3'),
  space('euler', 'weno5:characteristic+roe+rk4', { gamma: 1.2 }),
  space('euler', 'mc+hll+ssprk2'),
  space('euler', 'vanleer:characteristic+central-upwind+ssprk2'),
  space('euler', 'constant+hllc+euler'),
  space('euler-walls', 'weno5+hllc+rk4'),
  space('euler-inflow', 'minmod+rusanov+ssprk2'),
  space('shallow-water', 'weno5+hll+rk4', { gravity: 3.7 }),
  space('shallow-water', 'minmod+central-upwind+ssprk2'),
  space('shallow-water-walls', 'mc:conserved+roe+ssprk2'),
  space('advection', 'weno5+rusanov+ssprk3', { speed: -0.7 }),
  space('advection-inflow', 'vanleer+roe+ssprk2'),
  space('burgers', 'eno2+rusanov+ssprk2'),
  space('euler', 'uno+hllc+ssprk2'),
  space('burgers', 'weno5+central-upwind+rk4'),
  space('relaxation', 'weno5+rusanov+bhr553star', { b: -0.4, epsilon: 0.5 }),
  ...['ssprk2', 'ssprk3', 'rk4'].map((integrator) => time('euler', `weno5+hllc+${integrator}`)),
  ...['ssprk104', 'lsrk54'].map((integrator) => time('burgers', `weno5+rusanov+${integrator}`)),
  time('burgers', 'constant+rusanov+euler'),
  ...['ars222', 'ars443', 'bhr553star'].map((integrator) =>
    time('relaxation', `weno5+rusanov+${integrator}`),
  ),
  // Primitive variables computed from averages cap the order at 2.
  control(space('euler', 'weno5:primitive+hllc+rk4'), 'space-order'),
  control(time('euler', 'weno5+hllc+ssprk2', { order: 5, timeOrder: 3 }), 'time-order'),
];
