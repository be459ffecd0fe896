// The core's schemes in two dimensions, on grids of unequal counts and spacings.
import { type Check, check, control, type Tier } from '../../harness/check.ts';
import { planeConverges } from '../../harness/plane/convergence.ts';
import { planeOrder } from '../../harness/plane/order.ts';
import type { Finding } from '../../harness/result.ts';
import type { Ladder } from '../../harness/studies/refine.ts';
import { planeProblemNamed } from '../plane/catalogue.ts';
import type { Settings } from '../problems/family.ts';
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
  const run = () => planeOrder(solverNamed(id), planeProblemNamed(problem, set), { ...claimOf(id), ladder });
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

/** A claim of 5 allows for less than this. */
const LEAST_ON_VORTEX = 4.7;

/** The vortex fills a small part of its box, so its grids start finer; a tight box and a short time pay for them. */
function vortex(id: string): Check {
  const inner = order('isentropic-vortex', id, {
    set: { domain: [-6.5, 6.5, -6.5, 6.5], time: 0.1 },
    ladder: { first: 72, enough: 288, most: 288 },
  });
  const run: Check['run'] = async (context): Promise<Finding> => {
    const finding = await inner.run(context);
    if (finding.verdict !== 'pass' || (finding.observed ?? 0) >= LEAST_ON_VORTEX) return finding;
    const message = `${finding.message} On the vortex it must be at least ${LEAST_ON_VORTEX}.`;
    return { ...finding, verdict: 'fail', cause: 'space-order', message };
  };
  return { ...inner, run, cost: 15 };
}

const COARSE: Ladder = { first: 16, enough: 64, most: 128 };

export const PLANE_CHECKS: readonly Check[] = [
  order('burgers-wave-2d', 'weno5+rusanov+rk4', { tier: 'quick' }),
  order('advection-wave-2d', 'mc+rusanov+ssprk2', { set: { speed: -0.7, speed_y: 1.3 } }),
  order('density-wave-2d', 'mc+hllc+ssprk2', { set: { velocity: [0.8, -0.5] } }),
  order('sound-wave-2d', 'weno5+hllc+rk4'),
  order('water-wave-2d', 'weno5+hll+rk4'),
  vortex('weno5+hllc+rk4'),
  order('manufactured-advection-2d', 'constant+rusanov+euler'),
  order('manufactured-burgers-2d', 'weno5+central-upwind+rk4'),
  order('manufactured-euler-2d', 'weno5:characteristic+roe+rk4', { set: { gamma: 1.2 } }),
  order('manufactured-euler-walls-2d', 'vanleer+hllc+ssprk2'),
  order('manufactured-shallow-water-2d', 'weno5+hll+rk4', { set: { gravity: 3.7 } }),
  order('manufactured-shallow-water-walls-2d', 'mc+central-upwind+ssprk2'),
  // Primitive variables computed from averages cap the order at 2.
  control(order('sound-wave-2d', 'weno5:primitive+hllc+rk4'), 'space-order'),
  rough('oblique-step', 'vanleer+rusanov+ssprk2'),
  rough('oblique-burgers', 'mc+rusanov+ssprk2', { ladder: COARSE, tier: 'quick' }),
  rough('oblique-sod', 'minmod+hll+ssprk2'),
  rough('oblique-shear', 'mc+hllc+ssprk2'),
  rough('oblique-dam-break', 'mc+roe+ssprk2'),
  rough('radial-dam-break', 'minmod+central-upwind+ssprk2'),
  rough('thacker-planar', 'minmod+hll+ssprk2'),
  rough('thacker-radial', 'mc+central-upwind+ssprk2'),
];
