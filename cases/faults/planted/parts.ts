// Ways to put a mistake into a core solver from outside.
import type { Solver } from '../../../harness/solver.ts';
import { finiteVolume, type Setup } from '../../../src/schemes/finite-volume.ts';
import type { System } from '../../../src/time/system.ts';
import { altered } from '../specimen.ts';

export function withSetup(id: string, change: (setup: Setup) => Partial<Setup>): Solver {
  return altered(id, () => ({
    discretise: (setup, parts) => finiteVolume({ ...setup, ...change(setup) }, parts),
  }));
}

export function withSystem(id: string, change: (system: System, setup: Setup) => Partial<System>): Solver {
  return altered(id, () => ({
    discretise(setup, parts) {
      const system = finiteVolume(setup, parts);
      return { ...system, ...change(system, setup) };
    },
  }));
}
