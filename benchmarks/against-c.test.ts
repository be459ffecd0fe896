import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { hasTool } from '../testing/needs.ts';
import { compile, largestDifference, solveInC } from './against-c.ts';
import { KERNELS, sod, timeCore } from './measure.ts';

test.skipIf(!hasTool('gcc'))(
  'the C solver computes what the core does, and not what its neighbour does',
  async () => {
    const folder = mkdtempSync(join(tmpdir(), 'fluxcheck-bench-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const program = compile(folder);
    const run = sod(100);
    for (const { id, order } of KERNELS) {
      const c = solveInC(program, order, run);
      const core = await timeCore(id, run);
      expect(c.steps).toBe(core.steps);
      expect(largestDifference(c, core)).toBeLessThan(1e-12);
      expect(largestDifference(c, await timeCore(id.replace('hllc', 'hll'), run))).toBeGreaterThan(1e-4);
    }
  },
);
