import { withFits, withoutFits } from '../cases/ensembles.ts';
import { merge } from '../harness/documents/merge.ts';
import { readResults } from '../harness/documents/read.ts';
import type { Results } from '../harness/result.ts';
import { InputError } from '../references/input-error.ts';

/**
 * One document from results files: shards and disjoint runs are merged, and repeated runs give the latest with a trend.
 * The realisations of a percolation ensemble get their fit.
 */
export function report(files: readonly string[]): Results {
  if (!Array.isArray(files) || files.length === 0)
    throw new InputError('Give a list of results files, with one at least.');
  return withFits(merge(files.map((name) => ({ name, results: withoutFits(readResults(name)) }))));
}
