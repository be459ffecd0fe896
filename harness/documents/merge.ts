// Makes one document of many: shards of a run, runs of different checks, and runs of the same checks over time.

import { InputError } from '../../references/input-error.ts';
import { overall, unfinished } from '../document.ts';
import type { CheckResult, Results, Shard } from '../result.ts';
import { trendOf } from './trend.ts';

export interface Named {
  /** For errors. */
  readonly name: string;
  readonly results: Results;
}

interface Part extends Named {
  readonly shard: Shard;
}

export function merge(documents: readonly Named[]): Results {
  const wholes = documents.flatMap(({ results }) => (results.shard ? [] : [results]));
  const parts = documents.flatMap((part) =>
    part.results.shard ? { ...part, shard: part.results.shard } : [],
  );
  const given = [...wholes, ...runsOf(parts).map(joinShards)];
  const runs = [...new Map(given.map((run) => [JSON.stringify([run.created, run.checks]), run])).values()];
  // A document from elsewhere may claim a better verdict than its checks have.
  if (runs.length === 1) return { ...runs[0], verdict: join(runs, runs[0].checks).verdict };

  const checks = runs.flatMap((run) => run.checks);
  if (new Set(checks.map(({ id }) => id)).size === checks.length) return join(runs, checks);
  return latest(runs.sort(byDate));
}

const byDate = (a: Results, b: Results): number =>
  (Date.parse(a.created) || 0) - (Date.parse(b.created) || 0);

/** Shards whose selections share a check claim to be of one run. */
function runsOf(parts: readonly Part[]): Part[][] {
  const runs: Part[][] = [];
  for (const part of parts) {
    const ids = new Set(part.shard.selection.map(({ id }) => id));
    const run = runs.find(([first]) => first.shard.selection.some(({ id }) => ids.has(id)));
    if (run) run.push(part);
    else runs.push([part]);
  }
  return runs;
}

const MUST_AGREE: Readonly<Record<string, (part: Part) => unknown>> = {
  'the number of shards': ({ shard }) => shard.count,
  'the checks selected': ({ shard }) => JSON.stringify(shard.selection.map(({ id }) => id)),
  'the solvers or their claims': ({ shard }) => shard.subject,
  'the seed': ({ results }) => results.seed,
  'the version of fluxcheck': ({ results }) => results.environment.fluxcheck,
};

function refuseMisfits(parts: readonly Part[]): void {
  const owners = new Map<string, Part>();
  for (const part of parts) {
    for (const [what, of] of Object.entries(MUST_AGREE))
      if (of(part) !== of(parts[0]))
        throw new InputError(
          `${parts[0].name} and ${part.name} are not shards of one run: they differ in ${what}. Run every shard with the same command.`,
        );
    const { index, count } = part.shard;
    for (const piece of [`shard ${index}/${count}`, ...part.results.checks.map(({ id }) => id)]) {
      const owner = owners.get(piece);
      if (owner)
        throw new InputError(
          `${owner.name} and ${part.name} both hold ${piece}. Give each shard once; for a trend, merge the shards of each run first.`,
        );
      owners.set(piece, part);
    }
  }
}

function joinShards(parts: readonly Part[]): Results {
  refuseMisfits(parts);
  const { count, selection } = parts[0].shard;
  const found = new Map(parts.flatMap(({ results }) => results.checks).map((check) => [check.id, check]));
  const message = 'No shard that was given holds this check.';
  const checks = selection.map((check) => found.get(check.id) ?? unfinished(check, message));
  // What one shard says of itself, such as that it was idle, is not true of the whole.
  const documents = parts.map(({ results }) =>
    results.verdict === 'pass' ? { ...results, message: undefined } : results,
  );
  const joined = join(documents, checks);
  if (parts.length === count) return joined;

  const missing: string[] = [];
  for (let index = 1; index <= count && missing.length < 20; index++)
    if (!parts.some(({ shard }) => shard.index === index)) missing.push(`${index}/${count}`);
  if (missing.length < count - parts.length) missing.push('and more');
  return {
    ...joined,
    verdict: joined.verdict === 'fail' ? 'fail' : 'inconclusive',
    message: `Missing ${missing.length === 1 ? 'shard' : 'shards'} ${missing.join(', ')}.`,
  };
}

/** No better than its worst document, which a regression may have failed though every check passed. */
function join(documents: readonly Results[], checks: readonly CheckResult[]): Results {
  const judged = [overall(checks), ...documents];
  const some = (verdict: string): boolean => judged.some((one) => one.verdict === verdict);
  const messages = new Set(judged.flatMap(({ message }) => message ?? []));
  const { format, created, seed, environment, command } = [...documents].sort(byDate)[documents.length - 1];
  return {
    format,
    verdict: some('fail') ? 'fail' : some('inconclusive') ? 'inconclusive' : 'pass',
    message: [...messages].join(' ') || undefined,
    created,
    seconds: documents.reduce((sum, { seconds }) => sum + seconds, 0),
    seed: documents.every((document) => document.seed === seed) ? seed : undefined,
    environment,
    command,
    checks,
    selection: selectionOf(documents, checks),
    changes: documents.some(({ changes }) => changes)
      ? documents.flatMap(({ changes }) => changes ?? [])
      : undefined,
  };
}

function selectionOf(documents: readonly Results[], checks: readonly CheckResult[]): Results['selection'] {
  const selections = documents.flatMap(({ selection }) => selection ?? []);
  if (selections.length === 0) return undefined;
  const omitted = new Set(selections.flatMap((selection) => selection.omitted));
  for (const { id } of checks) omitted.delete(id);
  const everything = selections.some(({ globs }) => globs.length === 0);
  return {
    globs: everything ? [] : [...new Set(selections.flatMap(({ globs }) => globs))],
    omitted: [...omitted],
  };
}

/**
 * The last result of each check. A run is history once later ones have repeated most of it, and the rest of its
 * checks count as retired; but one that did not pass stays, lest leaving it out of a rerun should mend it.
 */
function latest(runs: readonly Results[]): Results {
  const seen = new Set<string>();
  const current: Results[] = [];
  const checks: CheckResult[] = [];
  for (const run of [...runs].reverse()) {
    const left = run.checks.filter(({ id }) => !seen.has(id));
    for (const { id } of left) seen.add(id);
    if (left.length === run.checks.length) {
      current.push(run);
      checks.push(...left);
      continue;
    }
    const history = 2 * left.length <= run.checks.length;
    const note = `From the run of ${run.created}; no later one holds this check.`;
    for (const check of left)
      if (!history || check.verdict === 'fail' || check.verdict === 'inconclusive')
        checks.push({ ...check, notes: [...(check.notes ?? []), note] });
  }
  return { ...join(current, checks), trend: trendOf(runs) };
}
