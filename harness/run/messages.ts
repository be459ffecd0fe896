import type { Context } from '../check.ts';
import type { CheckResult } from '../result.ts';
import type { Exit, Job } from './process.ts';
import type { Suite } from './suite.ts';

/** What a worker starts with. After that it is sent the id of one check at a time. */
export interface Assignment {
  readonly suite: Suite;
  readonly context: Context;
}

/** What a worker is given beside its assignment: a path for its scratch folders, which goes when it does. */
export interface WorkerStart extends Assignment {
  readonly folder: string;
}

/** Asks the main thread to run a program. */
export interface Launch {
  readonly type: 'launch';
  readonly ticket: number;
  readonly job: Job;
}

export type Order =
  | { readonly type: 'check'; readonly id: string }
  | { readonly type: 'exit'; readonly ticket: number; readonly exit: Exit };

export type Reply =
  | { readonly type: 'result'; readonly result: CheckResult }
  | { readonly type: 'bad-input'; readonly message: string };
