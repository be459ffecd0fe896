import type { Context } from '../check.ts';
import type { CheckResult } from '../result.ts';
import type { Suite } from './suite.ts';

/** What a worker starts with. After that it is sent the id of one check at a time. */
export interface Assignment {
  readonly suite: Suite;
  readonly context: Context;
}

export type Reply =
  | { readonly type: 'result'; readonly result: CheckResult }
  | { readonly type: 'bad-input'; readonly message: string };
