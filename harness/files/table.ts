// What every format is read into: columns of numbers, and whatever else the file says of them.
import type { EquationName } from '../../references/laws.ts';
import type { Values } from '../solver.ts';

export interface Column {
  /** NaN or infinite where the file says so. */
  readonly values: Float64Array;
  /**
   * The size of the last stored digit, at the column's largest values. It can be believed as it stands: a column of a
   * few round numbers, such as 1 and 0.125, gets the precision that the rest of the file shows, or else six digits.
   */
  readonly resolution: number;
}

/** The cells of a file that lists them, seen along z. */
export interface Elements {
  /** Of the nodes. */
  readonly x: Column;
  readonly y: Column;
  /** The nodes of each cell, from 0. */
  readonly corners: readonly (readonly number[])[];
  /** What the table has a row for. */
  readonly rows: 'cells' | 'nodes';
}

export interface Table {
  readonly file: string;
  /** For a person, as in "Athena++ table" or "text, semicolons, decimal commas, UTF-16". */
  readonly format: string;
  /** All of one length. */
  readonly columns: readonly Column[];
  /**
   * One a column: as the file spells them, or fluxcheck's own where a dialect fixes their meaning. An unnamed column
   * has ''. Where a program stores the conserved variables of any equation in order, they are q1, q2 and so on.
   */
  readonly names?: readonly string[];
  /** Text: the line of each row, from 1. */
  readonly lines?: Uint32Array;
  readonly time?: { readonly value: number; readonly resolution: number };
  /** Where the format or the dialect settles it. */
  readonly values?: Values;
  readonly equation?: EquationName;
  /** Where the file has them: the two ends of each row's cell, in x. */
  readonly cells?: { readonly west: Float64Array; readonly east: Float64Array };
  /** Built on demand, since only a solution in the plane needs them. */
  readonly elements?: () => Elements;
  /** Of arrays in the plane with no coordinates: the counts along x and y. The rows run along x first. */
  readonly shape?: readonly [number, number];
  /** Whether the file is one block of a grid that other files complete. */
  readonly block?: boolean;
  /** Choices made in reading, as sentences. */
  readonly notes: readonly string[];
}

/** What the user can say where a file does not. */
export interface ReadOptions {
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly decimal?: '.' | ',';
  /** Whether a variable is a column of the file or a row. */
  readonly layout?: 'columns' | 'rows';
  /** Whether a solution in x and y is sought, so that an array of two dimensions is one variable. */
  readonly plane?: boolean;
  /** The order of the indices of such an array. */
  readonly axes?: 'xy' | 'yx';
  /** Which to take from a file that has both cell and point data. */
  readonly values?: Values;
}
