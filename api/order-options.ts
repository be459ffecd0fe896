import type { Settings } from '../cases/problems/family.ts';
import type { ReadOptions } from '../harness/files/table.ts';
import type { SeriesOptions } from '../harness/studies/series.ts';

export interface OrderOptions extends SeriesOptions, Omit<ReadOptions, 'plane'> {
  /** The id of the problem that the files solve. */
  readonly problem?: string;
  /** Or their exact solution: expressions in x, y and t, by variable. With neither, the grids are compared with each other. */
  readonly exact?: Readonly<Record<string, string>>;
  readonly set?: Settings;
  /** The names of the columns in order, with `_` for one to leave out. */
  readonly columns?: readonly string[];
}
