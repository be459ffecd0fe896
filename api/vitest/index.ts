// fluxcheck/vitest: importing it registers the matchers. Whatever is exported here keeps working in every later release.
import { expect } from 'vitest';
import { type ConvergenceOptions, type LakeOptions, MATCHERS } from './matchers.ts';
import type { BatteryOptions } from './plan.ts';

export { parameters, states } from '../arbitraries.ts';
export type { TestedSolver } from './plan.ts';
export { type TestOptions, testChecks, testSolver } from './register.ts';
export type { BatteryOptions, ConvergenceOptions, LakeOptions };

declare module 'vitest' {
  // biome-ignore lint/suspicious/noExplicitAny: declarations merge only if their type parameters are the same.
  interface Matchers<T = any> {
    /** The solver converges at this order or above, on a problem with an exact solution. */
    toConvergeAtOrder(order: number, options: ConvergenceOptions): Promise<void>;
    /** The solver passes the battery of `fluxcheck verify`. */
    toPassVerification(claims: BatteryOptions): Promise<void>;
    /** The shallow-water solver keeps still water still, to round-off. */
    toKeepLakeAtRest(options?: LakeOptions): Promise<void>;
  }
}

expect.extend(MATCHERS);
