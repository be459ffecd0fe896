// Whether the placeholders of a command can state a run.
import { InputError } from '../../references/input-error.ts';
import { Unsupported } from '../check.ts';
import { type AnyRun, isPlane } from './any-run.ts';
import { MEANINGFUL } from './placeholders.ts';

type Used = ReadonlySet<string>;

const SIDES = ['boundary_x', 'boundary_y'];

export const braced = (names: readonly string[]): string => names.map((name) => `{${name}}`).join(' ');

const meaningless = (used: Used, dimensions: 1 | 2): string[] =>
  [...used].filter((name) => !MEANINGFUL[dimensions].includes(name));

export const isForPlane = (used: Used): boolean => meaningless(used, 1).length > 0;

/** Throws if no run of either dimension could be stated. */
export function checkConsistent(used: Used): void {
  const [plane, line] = [meaningless(used, 1), meaningless(used, 2)];
  if (plane.length > 0 && line.length > 0) {
    throw new InputError(
      `The command mixes ${braced(line)}, of one dimension, with ${braced(plane)}, of two. Remove one or the other.`,
    );
  }
  const sides = SIDES.filter((name) => used.has(name));
  if (sides.length === 1 || (sides.length === 2 && used.has('boundary')))
    throw new InputError(
      `Give the command either {boundary}, for both axes alike, or both of ${braced(SIDES)}.`,
    );
}

export function checkFit(used: Used, run: AnyRun): void {
  if (!isPlane(run)) {
    if (!isForPlane(used)) return;
    throw new InputError(
      `The command has ${braced(meaningless(used, 1))}, of two dimensions, and the problem has one. Use a command with {cells}; or, for the battery in two, give --dimensions 2 (in a config, dimensions: 2).`,
    );
  }
  const stray = meaningless(used, 2);
  // Without this demand, a solver of one dimension that takes its grid from {initial} would be run, and blamed.
  const untold = used.has('request') ? [] : ['nx', 'ny'].filter((name) => !used.has(name));
  if (stray.length + untold.length > 0) {
    const mends = Object.entries({ remove: stray, add: untold })
      .filter(([, names]) => names.length > 0)
      .map(([verb, names]) => `${verb} ${braced(names)}`);
    throw new InputError(
      `The problem has two dimensions, and the command is written for one. If the solver has two, ${mends.join(' and ')}; if not, leave out --dimensions 2.`,
    );
  }
  if (used.has('boundary') && run.boundary[0] !== run.boundary[1])
    throw new Unsupported(`To run this check, put the placeholders ${braced(SIDES)} in place of {boundary}.`);
}
