import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import { claimedTableau } from '../cases/batteries/tableaux.ts';
import { isPath } from '../cases/solvers/integrator.ts';
import { segment } from '../cases/solvers/spec.ts';
import { resultsOf } from '../harness/document.ts';
import type { Results } from '../harness/result.ts';
import { describe } from '../harness/tableau/describe.ts';
import { readData } from '../harness/tableau/forms/data.ts';
import { judgeOrder } from '../harness/tableau/judge.ts';
import { readTableau } from '../harness/tableau/read.ts';
import { type Stated, statedOf, within } from '../harness/tableau/written.ts';
import { InputError } from '../references/input-error.ts';
import { INTEGRATORS } from '../src/parts.ts';

/** Numbers, or expressions such as '1 - 1/sqrt(2)'. */
type Entries = readonly (number | string)[];

type ButcherData = ({ readonly A: readonly Entries[] } | { readonly a: readonly Entries[] }) & {
  readonly b: Entries;
  readonly c?: Entries;
};

/** What a JSON or YAML file would hold. */
export type TableauData = (
  | ButcherData
  | { readonly explicit: ButcherData; readonly implicit?: ButcherData }
) & {
  readonly constants?: Readonly<Record<string, number | string>>;
  readonly order?: number;
};

export interface TableauOptions {
  /** The order to gate on; by default the tableau's own `order`, or else 1. */
  readonly claim?: number;
  /** The decimals to trust, where more are written. */
  readonly digits?: number;
}

/** Analyses a built-in integrator by its name, a tableau's file, or a tableau as data. */
export function tableau(source: string | TableauData, { claim, digits }: TableauOptions = {}): Results {
  const start = performance.now();
  if (claim !== undefined && !(claim > 0 && Number.isFinite(claim)))
    throw new InputError('The claim must be a number above 0.');
  if (digits !== undefined && !(Number.isInteger(digits) && digits > 0))
    throw new InputError('The digits must be a whole number, 1 or more.');
  const [name, method] = load(source, digits);
  const finding = judgeOrder(method, claim);
  const description = describe(method);
  const notes = [finding, description].flatMap((part) => part.notes ?? []);
  const seconds = (performance.now() - start) / 1000;
  const id = `tableau/${name}`;
  return resultsOf([{ id, kind: 'tableau', ...finding, ...description, notes, seconds }], start);
}

function load(source: string | TableauData, digits?: number): [name: string, method: Stated] {
  if (typeof source !== 'string')
    return ['given', within('The tableau', () => statedOf(readData(source), digits))];
  const builtIn = INTEGRATORS.some(({ name }) => name === source);
  if (builtIn || !(isPath(source) || existsSync(source))) return [source, claimedTableau(source)];
  return [segment(parse(source).name), readTableau(source, digits)];
}
