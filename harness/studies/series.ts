// The order of a series of solutions that were computed elsewhere.
import { InputError } from '../../references/input-error.ts';
import { judgeConvergence } from '../analysis/convergence.ts';
import { offsetInLimit, unnested } from '../analysis/limit.ts';
import { range, roundOff } from '../analysis/norms.ts';
import { ABOVE_FLOOR, judgeOrder } from '../analysis/order.ts';
import { withOrders } from '../analysis/slopes.ts';
import { adding } from '../files/precision.ts';
import { FINE_ENOUGH, type Measured } from '../measure.ts';
import type { Finding } from '../result.ts';
import type { Values } from '../solver.ts';
import type { Compared, Places, Truth } from '../truth.ts';
import { short } from '../words.ts';
import { compareStored, judgedVariables, type Stored, scaleOf } from './series-errors.ts';
import { negligibleVariables } from './series-minor.ts';
import { explainByTime } from './time-shift.ts';

export interface SeriesOptions {
  readonly claim?: number;
  readonly values?: Values;
}

interface Reading<M> {
  readonly values: Values;
  readonly runs: readonly Compared<M>[];
  readonly variables: readonly string[];
  readonly finding: Finding;
}

const WORDS = { averages: 'cell averages', points: 'point values' } as const;
const opposite = (values: Values): Values => (values === 'points' ? 'averages' : 'points');
const last = <T>(items: readonly T[]): T => items[items.length - 1];

/** `series` is coarsest first. `timeDoubt` is how far rounding may have moved the time. */
export function judgeSeries<M extends Places>(
  series: readonly Stored<M>[],
  truth: Truth<M>,
  options: SeriesOptions,
  timeDoubt = 0,
): Finding {
  const own = truth.variables.filter((name) => series.every(({ fields }) => name in fields));
  if (own.length === 0)
    throw new InputError('The files have no variable in common. Name their columns with --columns.');
  const missing = truth.physics ? undefined : truth.variables.find((name) => !own.includes(name));
  if (missing) throw new InputError(`Not every file has a column for ${missing}. Name it with --columns.`);

  const completed = series.map((stored) => withDerived(stored, own, truth));
  const readings: Partial<Record<Values, Reading<M>>> = {};
  const read = (values: Values): Reading<M> => {
    if (readings[values]) return readings[values];
    const runs = completed.map((stored) => compareStored(stored, truth, values, timeDoubt));
    const variables = judgedVariables(own, truth, last(runs));
    readings[values] = { values, runs, variables, finding: judgeRuns(runs, variables, truth, options.claim) };
    return readings[values];
  };
  const { values, why, guessed } = chooseValues(
    series,
    options,
    (kind) => last(read(kind).runs).level.errors[own[0]].l1,
    own[0],
  );
  const { runs, variables, finding: chosen } = read(values);
  // Both readings have one limit, and the h² between them can hide an offset from the wrong one.
  const finding =
    guessed && chosen.verdict === 'pass' && !truth.roughness
      ? unlessOffset(chosen, read(opposite(values)).runs, variables)
      : chosen;
  const notes = [`Read as ${WORDS[values]}, ${why}.`, ...(finding.notes ?? [])];
  if (values === 'averages' && series.some(({ guessedFaces }) => guessedFaces))
    notes.push('The faces are taken halfway between the points, which can limit the order of averages to 2.');

  const hint = explain(read, values, finding, truth, options.claim);
  const message = hint?.cause ? `${finding.message} ${hint.text}` : finding.message;
  if (hint && !hint.cause) notes.push(hint.text);
  return {
    ...finding,
    message,
    cause: hint?.cause ?? finding.cause,
    notes,
    ...truth.space.draw(last(runs), variables),
  };
}

function withDerived<M>(stored: Stored<M>, own: readonly string[], { physics }: Truth<M>): Stored<M> {
  const shared = { ...stored, fields: Object.fromEntries(own.map((name) => [name, stored.fields[name]])) };
  if (!physics) return shared;
  const { law, parameters } = physics;
  return { ...stored, ...adding('primitive', adding('conserved', shared, law, parameters), law, parameters) };
}

/** Averages and point values differ by h² u''/24, so where nothing says which, the wrong one has the larger error. */
function chooseValues(
  series: readonly Stored<Places>[],
  options: SeriesOptions,
  finestError: (values: Values) => number,
  variable: string,
): { values: Values; why: string; guessed?: boolean } {
  if (options.values) return { values: options.values, why: 'as --values says' };
  if (series.some(({ mesh }) => mesh.pointsOnly))
    return { values: 'points', why: 'since they have no cells of their own' };
  const [{ values: known }] = series;
  if (known && series.every(({ values }) => values === known))
    return { values: known, why: 'which is what this format holds; --values overrides that' };
  const values = finestError('averages') <= finestError('points') ? 'averages' : 'points';
  const [used, other] = [values, opposite(values)].map((kind) => short(finestError(kind as Values)));
  return {
    values,
    guessed: true,
    why: `because the finest L1 error of ${variable} is then ${used} and otherwise ${other}; choose with --values`,
  };
}

function judgeRuns(
  runs: readonly Measured[],
  variables: readonly string[],
  truth: Pick<Truth, 'physics' | 'roughness'>,
  claim?: number,
): Finding {
  const levels = runs.map(({ level }) => level);
  const base = { claimed: claim, variables, levels: withOrders(levels) };
  const gridsAboveFloor = (name: string): number =>
    levels.filter(({ errors }) => !(errors[name].l1 <= ABOVE_FLOOR * (errors[name].floor ?? 0))).length;
  const exact = variables.every((name) => gridsAboveFloor(name) === 0);

  const finding = ((): Finding => {
    if (exact && runs.length > 1) {
      const message =
        'Exact to print precision: on every grid the error is within the last digit, or round-off.';
      return { ...base, verdict: 'pass', message };
    }
    if (runs.length < 3) {
      const size = `${short(last(levels).errors[variables[0]].l1)}${exact ? ', within print precision' : ''}`;
      const message = `The L1 error of ${variables[0]} is ${size}; an order needs three grids or more.`;
      return { ...base, verdict: 'inconclusive', message };
    }
    if (truth.roughness) return judgeConvergence(levels, variables, truth.roughness, claim);
    const bySlopes =
      claim === undefined ? judgeConvergence(levels, variables) : judgeClaim(runs, variables, truth, claim);
    return unlessOffset(bySlopes, runs, variables);
  })();

  const coarse = variables.find((name) => gridsAboveFloor(name) < 3 && tooCoarse(name, last(runs), truth));
  if (finding.verdict !== 'pass' || !coarse) return finding;
  const message = `The printed digits of ${coarse}, or of x or the time, are too few to show its error: print more.`;
  return { ...finding, verdict: 'inconclusive', cause: 'round-off', message };
}

function judgeClaim(
  runs: readonly Measured[],
  variables: readonly string[],
  truth: Pick<Truth, 'physics'>,
  claim: number,
): Finding {
  const levels = runs.map(({ level }) => level);
  const negligible = negligibleVariables(runs, variables, truth, claim);
  const deciding = variables.filter((name) => !negligible.includes(name));
  if (negligible.length === 0 || deciding.length === 0) return judgeOrder(levels, variables, claim).finding;
  const { finding } = judgeOrder(levels, deciding, claim);
  const note = `The error of ${negligible.join(' and ')} does not show the claimed order, and does not decide: it is far under that of the conserved variables, and would meet its floor before it overtook them.`;
  return { ...finding, variables, notes: [...(finding.notes ?? []), note] };
}

/** Against what the variable varies by, or its size if it is constant. */
function tooCoarse(name: string, { level, reference }: Measured, truth: Pick<Truth, 'physics'>): boolean {
  const [spread, scale] = [range(reference[name]), scaleOf(name, truth, reference)];
  const floor = level.errors[name].floor ?? 0;
  return floor > FINE_ENOUGH * (spread > roundOff(scale, level.cells) ? spread : scale);
}

function unlessOffset(finding: Finding, runs: readonly Measured[], variables: readonly string[]): Finding {
  if (finding.verdict !== 'pass' || runs.length < 3) return finding;
  const finest = runs.slice(-3).map(({ level }) => ({ h: level.h, counts: level.shape ?? [level.cells] }));
  // Nodes with both ends halve h without doubling in number.
  const anyCount = unnested(runs.slice(-3)) !== undefined;
  // Triangles that double in number do not halve h.
  const doubling = finest.every(
    ({ h, counts }, j) =>
      (anyCount || counts.every((n, d) => n === finest[0].counts[d] * 2 ** j)) &&
      Math.abs((h * 2 ** j) / finest[0].h - 1) < 0.2,
  );
  // The power to remove is the claim or, where that is modest or missing, the one that the files show.
  const { claimed, observed } = finding;
  const powers = new Set([claimed, observed && Math.max(1, Math.round(observed))]);
  const offset =
    doubling && [...powers].map((power) => power && offsetInLimit(runs, variables, power)).find(Boolean);
  if (!offset) return finding;
  const message = `The files converge to another solution: extrapolated to h = 0, ${offset.variable} is off by ${short(offset.size)} in L1.`;
  return { ...finding, verdict: 'fail', cause: 'wrong-equation', message };
}

/** Looks for the two slips that most often spoil a correct solver's series. One with a cause explains a bad verdict. */
function explain<M extends Places>(
  read: (values: Values) => Reading<M>,
  values: Values,
  finding: Finding,
  truth: Truth<M>,
  claim?: number,
): { text: string; cause?: Finding['cause'] } | undefined {
  const { runs, variables } = read(values);
  const passed = finding.verdict === 'pass';
  if (finding.cause === 'round-off' || (passed && (claim !== undefined || truth.roughness))) return undefined;
  const other = truth.roughness || runs.length < 2 ? undefined : read(opposite(values)).finding;
  const higher = (other?.observed ?? Infinity) > (finding.observed ?? Infinity) + 0.75;
  // Another limit is another limit in either reading.
  if (other?.verdict === 'pass' && finding.cause !== 'wrong-equation' && (!passed || higher)) {
    const outcome = other.observed === undefined ? 'are exact' : `have order ${other.observed.toFixed(2)}`;
    const text = `Read as ${WORDS[opposite(values)]} the files ${outcome}${claim ? ', which meets the claim' : ''}: if that is what they hold, give --values ${opposite(values)}.`;
    return { text, cause: passed ? undefined : 'averages-for-points' };
  }
  const text = passed ? undefined : explainByTime(runs, variables[0], truth, values);
  // With fewer than three grids a shift cannot be told from the scheme's own phase error.
  return text && runs.length > 2 ? { text, cause: 'final-time' } : undefined;
}
