// The core on balance laws: beds under moving water, friction, gravity and radial symmetry.
import { type Check, check, control, type Tier } from '../../harness/check.ts';
import type { Problem } from '../../harness/problem.ts';
import type { Finding, Kind } from '../../harness/result.ts';
import type { Solver } from '../../harness/solver.ts';
import { converges } from '../../harness/studies/convergence.ts';
import { claimedOrder } from '../../harness/studies/order.ts';
import type { Ladder } from '../../harness/studies/refine.ts';
import { driftOrder, holdsSteady, settles } from '../../harness/studies/steady.ts';
import { problemNamed } from '../problems/catalogue.ts';
import type { Settings } from '../problems/family.ts';
import { solverNamed } from '../solvers/catalogue.ts';
import { frozen, planarOnly, weakFriction } from '../solvers/controls.ts';
import { disturbedFlow, ringingAtmosphere } from '../verify/disturbed.ts';

const BALANCED = solverNamed('equilibrium-hll');
/** It holds lakes, and no other steady state. */
const PLAIN = solverNamed('minmod+hll+ssprk2');

const COARSE: Ladder = { first: 50, enough: 200, most: 800 };

type Study = (solver: Solver, problem: Problem) => Promise<Finding>;

function checksBy(kind: Kind, name: string, study: Study) {
  return (id: string, settings: Settings = {}, solver = PLAIN, tier: Tier = 'full'): Check =>
    check(kind, `${name}/${id}/${solver.id}`, () => study(solver, problemNamed(id, settings)), tier);
}

const held = checksBy('balance', 'held', holdsSteady);
const drift = checksBy('balance', 'drift', (solver, problem) => driftOrder(solver, problem, 2));
const settled = checksBy('balance', 'settled', (solver, problem) =>
  settles(solver, problem, problem.time, COARSE),
);
const rough = checksBy('order', 'rough', (solver, problem) => converges(solver, problem, COARSE));
const rings = checksBy('balance', 'disturbed', (solver, rest) => converges(solver, ringingAtmosphere(rest)));
const ripples = checksBy('balance', 'disturbed', (solver, flow) => converges(solver, disturbedFlow(flow)));
const wave = checksBy('order', 'simple-wave', (solver, problem) =>
  claimedOrder(solver, problem, { order: 2 }),
);

export const SOURCE_CHECKS: readonly Check[] = [
  held('steady-flow', {}, BALANCED),
  held('bump-subcritical', { time: 2 }, BALANCED),
  held('atmosphere-isothermal', { time: 0.1 }, BALANCED, 'quick'),
  control(held('steady-flow'), 'balance'),
  control(held('atmosphere-isothermal', { time: 0.1 }, PLAIN, 'quick'), 'balance'),
  rings('atmosphere-isothermal', {}, BALANCED),
  ripples('steady-flow', {}, BALANCED),
  control(rings('atmosphere-isothermal', {}, frozen), 'wrong-equation'),
  control(ripples('steady-flow', {}, frozen), 'wrong-equation'),

  ...['subcritical', 'subcritical-darcy', 'supercritical', 'supercritical-darcy'].map((regime) =>
    drift(`macdonald-${regime}`, { time: 100 }),
  ),
  control(drift('macdonald-subcritical', { time: 100 }, weakFriction), 'wrong-equation'),
  settled('bump-transcritical', { time: 100 }),
  settled('macdonald-subcritical'),

  rough('bump-shock', { time: 10 }),
  rough('macdonald-transcritical', { time: 20 }),
  rough('macdonald-shock', { time: 20 }),
  rough('thacker', { time: 1.3 }),
  rough('sampson', { time: 1500 }),
  // Mirrored ghosts put a kink into the pressure at each wall.
  rough('atmosphere-polytropic'),
  rough('noh-planar', {}, PLAIN, 'quick'),
  rough('noh-cylindrical'),
  rough('noh-spherical'),
  rough('sedov-planar'),
  rough('sedov-cylindrical'),
  rough('sedov-spherical'),
  control(rough('noh-cylindrical', {}, planarOnly), 'wrong-equation'),

  ...['sound', 'water', 'isothermal', 'stiffened'].map((fluid) => wave(`${fluid}-wave`)),
];
