import type { Check } from '../check.ts';

/** Checks hold functions, which cannot cross to a thread. This recipe can, and each thread follows it. */
export interface Suite {
  /** The URL of a module that exports `checksOf(options)`. */
  readonly module: string;
  readonly options?: unknown;
}

export async function loadSuite({ module, options }: Suite): Promise<readonly Check[]> {
  const { checksOf } = (await import(module)) as {
    checksOf(options: unknown): readonly Check[] | Promise<readonly Check[]>;
  };
  return checksOf(options);
}
