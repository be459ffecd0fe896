// A benchmark's measurements as findings: one for each solver, and one that compares them.
import type { Figure, Finding, Table } from '../result.ts';
import { short } from '../words.ts';
import { answerOf, commonError, type Quote, quoteOf } from './answer.ts';
import { type Cost, frontOf, type Price, seconds, work } from './front.ts';
import type { Limit } from './limit.ts';
import type { Sweep } from './sweep.ts';

const limitText = (limit?: Limit): string =>
  limit ? `${limit.unstable ? '' : 'at least '}${short(limit.stable)}` : 'unknown';

const priceText = (price?: Price): string =>
  price ? `${price.bound ? `${price.bound} ` : ''}${short(price.cost)}` : 'not counted';

export function solverFinding(sweep: Sweep, variable: string): Finding {
  const { solver, limit, registers, levels, unstable, failure } = sweep;
  const mend = solver.lacks?.('dt');
  const rows = unstable.map(({ cells, courant, reason }) => [
    String(cells),
    courant === undefined ? 'its own' : short(courant),
    reason.split('\n')[0],
  ]);
  const stability = limit ? ` Its largest stable Courant number is ${limitText(limit)}.` : '';
  const message = `${failure?.trim() ?? `${levels.length} of ${levels.length + rows.length} runs were stable.`}${stability}`;
  return {
    ...(failure ? { verdict: 'fail', cause: 'crash' } : { verdict: 'pass' }),
    ...{ message, variables: [variable], levels },
    efficiency: { solver: solver.id, stableCourant: limit?.stable, registers, unstable },
    notes: mend
      ? [`It chooses its own steps, so it has one run a grid. To sweep Courant numbers, ${mend}.`]
      : [],
    tables: rows.length > 0 ? [{ caption: 'Unstable runs', head: ['cells', 'Courant', 'why'], rows }] : [],
  };
}

/** `error` is the smallest that all solvers reached, if absent. */
export function comparison(all: readonly Sweep[], variable: string, error?: number): Finding {
  const sweeps = all.filter(({ levels }) => levels.length > 0);
  if (sweeps.length === 0) return { verdict: 'inconclusive', message: 'No solver gave a result to compare.' };
  const goal = error ?? commonError(sweeps, variable);
  const quotes = sweeps.map((sweep) => quoteOf(sweep, variable, goal));
  const { fastest, open, message } = answerOf(quotes, variable, goal);
  const diagram = (label: string, cost: Cost): Figure => ({
    caption: `Efficient fronts, by ${label}`,
    x: { label, log: true },
    y: { label: `L1 error of ${variable}`, log: true },
    series: sweeps.map(({ solver, levels }) => ({
      name: solver.id,
      points: frontOf(levels, variable, cost).map((point) => [point.cost, point.error] as const),
    })),
  });
  const uncounted = quotes.filter((quote) => !quote.work).map(({ id }) => id);
  return {
    // With no error asked for, there is no question to leave open.
    verdict: error !== undefined && (fastest.length === 0 || open.length > 0) ? 'inconclusive' : 'pass',
    message,
    cheapest: { variable, error: goal, solvers: fastest },
    figures: [diagram('seconds', seconds), diagram('counted work', work)],
    tables: [costTable(sweeps, quotes, goal)],
    notes: [
      'Counted work is right-hand sides times cells. It does not weigh them: "ns each" is what one took.',
      ...uncounted.map((id) => `${id} counts no work, and its seconds include handing the run over to it.`),
      ...all.filter(({ failure }) => failure).map(({ solver }) => `${solver.id} failed, and is left out.`),
    ],
  };
}

function costTable(sweeps: readonly Sweep[], quotes: readonly Quote[], error: number): Table {
  const rows = sweeps.map(({ levels, limit, registers }, j) => {
    const finest = levels[levels.length - 1];
    const each = (1e9 * (finest.seconds ?? NaN)) / (work(finest) ?? NaN);
    return [
      quotes[j].id,
      priceText(quotes[j].seconds),
      quotes[j].spread.map(short).join(' to '),
      priceText(quotes[j].work),
      Number.isFinite(each) ? short(each) : '',
      String(registers ?? ''),
      limitText(limit),
    ];
  });
  const head = ['solver', 'seconds', 'spread', 'counted work', 'ns each', 'registers', 'stable Courant'];
  return { caption: `The cost of an error of ${short(error)}`, head, rows };
}
