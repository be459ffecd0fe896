// Which solver is cheapest for an error?
import type { Level } from '../result.ts';
import { short } from '../words.ts';
import { type Cost, errorOf, frontOf, type Price, priceOf, seconds, work } from './front.ts';
import type { Sweep } from './sweep.ts';

/** What one solver asks for the error. */
export interface Quote {
  readonly id: string;
  readonly seconds: Price;
  readonly spread: readonly [number, number];
  readonly work?: Price;
}

/** The smallest error that every solver reached. */
export function commonError(sweeps: readonly Sweep[], variable: string): number {
  const best = (levels: readonly Level[]): number => Math.min(...levels.map((one) => errorOf(one, variable)));
  return Math.max(...sweeps.map(({ levels }) => best(levels)));
}

/** The sweep must have levels. */
export function quoteOf({ solver, levels }: Sweep, variable: string, error: number): Quote {
  const price = (cost: Cost): Price | undefined => priceOf(frontOf(levels, variable, cost), error);
  const median = price(seconds) ?? { cost: 0 };
  const end = (k: number): number => price((level) => level.spread?.[k])?.cost ?? median.cost;
  const spread = [Math.min(end(0), median.cost), Math.max(end(1), median.cost)] as const;
  return { id: solver.id, seconds: median, spread, work: price(work) };
}

export interface Answer {
  /** The fastest and those that tie with it; none if no solver reached the error. */
  readonly fastest: readonly string[];
  /** Solvers that might be faster still, on grids that were not run. */
  readonly open: readonly string[];
  readonly message: string;
}

export function answerOf(quotes: readonly Quote[], variable: string, error: number): Answer {
  const goal = `an L1 error of ${short(error)} in ${variable}`;
  const reached = quotes.filter((quote) => quote.seconds.bound !== 'over');
  if (reached.length === 0)
    return { fastest: [], open: [], message: `No solver reached ${goal}. Add finer grids.` };

  const [best] = reached.toSorted((a, b) => a.seconds.cost - b.seconds.cost);
  const overlaps = ({ spread }: Quote): boolean => spread[0] <= best.spread[1];
  const fastest = reached.filter(overlaps).map(({ id }) => id);
  const coarser = reached.filter((quote) => quote.seconds.bound && !overlaps(quote));
  const finer = quotes.filter((quote) => quote.seconds.bound === 'over' && overlaps(quote));
  const time = `${short(best.seconds.cost)} s${best.seconds.bound ? ' or less' : ''}`;
  const sentences = [
    fastest.length > 1
      ? `For ${goal}, ${listed(fastest)} tie within the spread, at ${time}.`
      : `For ${goal}, ${best.id} ${quotes.length > 1 ? 'is cheapest, at' : 'takes'} ${time}.`,
    ...leastWork(reached),
    ...coarser.map(({ id }) => `${id} may cost less on a coarser grid: add one.`),
    ...finer.map(({ id }) => `${id} did not reach the error, and may yet cost less: add a finer grid.`),
  ];
  return { fastest, open: [...coarser, ...finer].map(({ id }) => id), message: sentences.join(' ') };
}

const listed = (names: readonly string[]): string => new Intl.ListFormat('en-GB').format(names);

function leastWork(quotes: readonly Quote[]): string[] {
  const counted = quotes.flatMap(({ id, work: price }) => (price ? [{ id, cost: price.cost }] : []));
  // A bound above another's cost does not show that it is the larger.
  if (counted.length < 2 || quotes.some((quote) => quote.work?.bound)) return [];
  const least = Math.min(...counted.map(({ cost }) => cost));
  const names = counted.filter(({ cost }) => cost === least).map(({ id }) => id);
  return [`The least counted work is that of ${listed(names)}.`];
}
