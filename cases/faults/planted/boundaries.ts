// Mistakes in ghost cells and in the bounds of loops.
import type { Solver } from '../../../harness/solver.ts';
import { finiteVolume } from '../../../src/schemes/finite-volume.ts';
import { solverNamed } from '../../solvers/catalogue.ts';
import { audusse } from '../schemes/hydrostatic.ts';
import { altered, type Fault, fault, misreading } from '../specimen.ts';
import { withSetup, withSystem } from './parts.ts';

/** At ends of this kind, ghost cell number `ghost` (-1, -2, ... or n, n + 1, ...) copies the cell `origin(ghost, n)`. */
function withGhosts(
  id: string,
  kind: 'periodic' | 'wall',
  origin: (ghost: number, n: number) => number,
): Solver {
  return altered(id, () => ({
    discretise(setup, parts) {
      if (setup.boundary !== kind) return finiteVolume(setup, parts);
      const { cells, equation } = setup;
      let current: Float64Array;
      const boundary = (k: number, ghost: number): number =>
        (kind === 'wall' ? equation.parity[k] : 1) * current[k * cells + origin(ghost, cells)];
      const system = finiteVolume({ ...setup, boundary }, parts);
      return {
        ...system,
        rate(state, t, rate): void {
          current = state;
          system.rate(state, t, rate);
        },
      };
    },
  }));
}

export const BOUNDARY_FAULTS: readonly Fault[] = [
  fault(
    'wrap-off-by-one',
    'boundary',
    'Periodic ghost cells wrap with the period N - 1, as if both ends were nodes.',
    { equation: 'advection', order: 2 },
    withGhosts('mc+rusanov+ssprk2', 'periodic', (ghost, n) => (ghost < 0 ? ghost + n - 1 : ghost - n + 1)),
  ),
  fault(
    'third-ghost-stale',
    'boundary',
    'The third periodic ghost cell is a copy of the second.',
    { equation: 'burgers', order: 5, timeOrder: 3 },
    withGhosts('weno5+rusanov+ssprk3', 'periodic', (ghost, n) =>
      ghost < 0 ? n + Math.max(ghost, -2) : Math.min(ghost - n, 1),
    ),
  ),
  fault(
    'last-cell-skipped',
    'boundary',
    'The loop over the cells stops one short.',
    { equation: 'relaxation', order: 2 },
    withSystem('mc+rusanov+ars222', (system, { cells }) => ({
      rate(state, t, rate): void {
        system.rate(state, t, rate);
        for (let last = cells - 1; last < rate.length; last += cells) rate[last] = 0;
      },
    })),
  ),
  fault(
    'wall-keeps-momentum',
    'boundary',
    'A wall mirrors the momentum without changing its sign.',
    { equation: 'euler', order: 2 },
    withSetup('mc+hllc+ssprk2', ({ equation }) => ({ equation: { ...equation, parity: [1, 1, 1] } })),
  ),
  fault(
    'wall-through-centre',
    'boundary',
    'A wall mirrors about the centre of the last cell, not its face.',
    { equation: 'euler', order: 2 },
    withGhosts('vanleer+hllc+ssprk2', 'wall', (ghost, n) => (ghost < 0 ? -ghost : 2 * n - 2 - ghost)),
  ),
  fault(
    'wall-ghosts-alike',
    'boundary',
    'All ghost cells of a wall mirror the last cell.',
    { equation: 'euler', order: 5, timeOrder: 3 },
    withGhosts('weno5+hllc+ssprk3', 'wall', (ghost, n) => (ghost < 0 ? 0 : n - 1)),
  ),
  fault(
    'outflow-reflects',
    'boundary',
    'The case of outflow falls through to that of a wall.',
    { equation: 'shallow-water', order: 2 },
    misreading(solverNamed('minmod+hll+ssprk2'), ({ boundary }) => ({
      boundary: boundary === 'outflow' ? 'wall' : boundary,
    })),
  ),
  fault(
    'bed-ghosts-unset',
    'boundary',
    'The bed is left at zero in the ghost cells.',
    { equation: 'shallow-water', order: 1, claims: ['well-balanced'] },
    audusse({ fillBed: () => undefined }),
  ),
];
