// npm run bench: the goals of docs/speed.md. Exits with 1 if one is missed.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../references/input-error.ts';
import { againstC, agreement, compile } from './against-c.ts';
import { implicitGrowth } from './implicit.ts';
import { KERNELS, report } from './measure.ts';
import { runOtherSchemes } from './other-schemes.ts';
import { planeCost } from './plane.ts';
import { growth, memory } from './scaling.ts';
import { startUp } from './start-up.ts';

const folder = mkdtempSync(join(tmpdir(), 'fluxcheck-bench-'));
try {
  const program = compile(folder);
  // A child's peak memory starts from its parent's, so this comes while the parent is small.
  for (const kernel of KERNELS) report(memory(kernel));
  report(await startUp());
  for (const kernel of KERNELS) {
    report(await agreement(program, kernel));
    report(await againstC(program, kernel, 'fresh'));
  }
  await runOtherSchemes();
  for (const kernel of KERNELS) report(await againstC(program, kernel, 'after other schemes'));
  for (const kernel of KERNELS) report(await growth(kernel));
  for (const kernel of KERNELS) report(await planeCost(kernel));
  for (const goal of await implicitGrowth()) report(goal);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
} finally {
  rmSync(folder, { recursive: true });
}
