import { compareResults } from '../harness/documents/compare.ts';
import { readResults, validResults } from '../harness/documents/read.ts';
import type { Results } from '../harness/result.ts';

export interface CompareOptions {
  /** The share by which an error may grow; 0.1, if absent. */
  readonly margin?: number;
}

/** Gates results on a baseline, each a document or its path. Returns the results with `changes`, and their verdict. */
export function compare(
  baseline: Results | string,
  results: Results | string,
  options: CompareOptions = {},
): Results {
  const load = (source: Results | string, name: string): Results =>
    typeof source === 'string' ? readResults(source) : validResults(source, name);
  return compareResults(load(baseline, 'The baseline'), load(results, 'The second argument'), options.margin);
}
