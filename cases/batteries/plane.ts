// The core's schemes in two dimensions, on grids of unequal counts and spacings.
import { type Check, check, control, type Tier } from '../../harness/check.ts';
import { planeConverges } from '../../harness/plane/convergence.ts';
import { planeLakeAtRest } from '../../harness/plane/lakes.ts';
import { planeLadder, planeOrder } from '../../harness/plane/order.ts';
import { blame } from '../../harness/studies/order.ts';
import type { Ladder } from '../../harness/studies/refine.ts';
import { planeProblemNamed } from '../plane/catalogue.ts';
import type { Settings } from '../problems/family.ts';
import { LAKE_LEVEL } from '../problems/lakes.ts';
import { solverNamed } from '../solvers/catalogue.ts';
import { claimOf } from './manufactured.ts';

interface Options {
  readonly set?: Settings;
  readonly ladder?: Ladder;
  readonly tier?: Tier;
}

function pathOf(problem: string, id: string, set: Settings = {}): string {
  return ['plane', problem, id, ...Object.entries(set).map(([key, value]) => `${key}=${value}`)].join('/');
}

function order(problem: string, id: string, { set, ladder, tier = 'full' }: Options = {}): Check {
  const run = async () =>
    blame(
      await planeOrder(solverNamed(id), planeProblemNamed(problem, set), { ...claimOf(id), ladder }),
      'space-order',
    );
  return check(
    problem.startsWith('manufactured') ? 'manufactured' : 'order',
    pathOf(problem, id, set),
    run,
    tier,
  );
}

function rough(problem: string, id: string, { set, ladder, tier = 'full' }: Options = {}): Check {
  const run = () => planeConverges(solverNamed(id), planeProblemNamed(problem, set), ladder);
  return check('riemann', pathOf(problem, id, set), run, tier);
}

function lake(problem: string, id: string, tier?: Tier): Check {
  const run = () => planeLakeAtRest(solverNamed(id), planeProblemNamed(problem), LAKE_LEVEL);
  return check('balance', pathOf(problem, id), run, tier);
}

const COARSE: Ladder = { first: 16, enough: 64, most: 128 };

export const PLANE_CHECKS: readonly Check[] = [
  order('advection-wave-2d', 'weno5+rusanov+rk4', { set: { speed: -0.7, speed_y: 1.3 } }),
  order('density-wave-2d', 'mc+hllc+ssprk2', { set: { velocity: [0.8, -0.5] } }),
  order('burgers-wave-2d', 'mc+rusanov+ssprk2', { ladder: planeLadder(2) }),
  { ...order('sound-wave-2d', 'weno5+hllc+rk4'), cost: 50 },
  control(order('sound-wave-2d', 'weno5:primitive+hllc+rk4'), 'space-order'),
  order('water-wave-2d', 'vanleer+hll+ssprk2', { ladder: planeLadder(2) }),
  // The vortex fills a small part of its box, so its grids are finer, and its time short.
  {
    ...order('isentropic-vortex', 'weno5:characteristic+hllc+rk4', {
      set: { time: 0.1 },
      ladder: { first: 96, enough: 384, most: 384 },
    }),
    cost: 50,
  },
  order('manufactured-advection-2d', 'constant+rusanov+euler'),
  order('manufactured-burgers-2d', 'weno5+central-upwind+rk4'),
  order('manufactured-euler-2d', 'weno5:characteristic+roe+rk4', { set: { gamma: 1.2 } }),
  order('manufactured-euler-2d', 'weno5+hllc:positive+rk4', { tier: 'long' }),
  order('manufactured-euler-walls-2d', 'vanleer+hllc+ssprk2'),
  order('manufactured-shallow-water-2d', 'weno5+hll+rk4', { set: { gravity: 3.7 } }),
  order('manufactured-shallow-water-walls-2d', 'mc+central-upwind+ssprk2'),
  rough('oblique-step', 'vanleer+rusanov+ssprk2'),
  rough('oblique-burgers', 'mc+rusanov+ssprk2', { ladder: COARSE, tier: 'quick' }),
  rough('oblique-sod', 'minmod+hll+ssprk2'),
  rough('oblique-shear', 'mc+hllc+ssprk2'),
  rough('oblique-dam-break', 'mc+roe+ssprk2'),
  rough('radial-dam-break', 'minmod+central-upwind+ssprk2'),
  rough('thacker-planar', 'minmod+hll+ssprk2'),
  rough('thacker-radial', 'mc+central-upwind+ssprk2'),
  lake('lake-smooth-2d', 'weno5+hll+ssprk3', 'full'),
  lake('lake-stepped-2d', 'constant+rusanov+euler'),
  lake('lake-emerged-2d', 'mc+hll+ssprk2', 'full'),
];
