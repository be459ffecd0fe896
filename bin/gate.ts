// --baseline and --accept, for every command that writes results.
import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { writeWhole } from '../api/report.ts';
import { overall } from '../harness/document.ts';
import { baselineText, objection } from '../harness/documents/baseline.ts';
import { compareResults, gateResults } from '../harness/documents/compare.ts';
import { readResults } from '../harness/documents/read.ts';
import type { Change, Results } from '../harness/result.ts';
import { InputError } from '../references/input-error.ts';
import type { GateFlags } from './options.ts';

export interface Gate {
  /** What to call the results document, so that it overwrites no input. */
  readonly document: string;
  judge(results: Results): Results;
}

/** Reads the baseline at once, so that a bad one is refused before any check runs. */
export function openGate(file: string, flags: GateFlags & { readonly out: string }): Gate {
  const { accept, margin, candidate } = flags;
  if (!accept && !candidate && !existsSync(file))
    throw new InputError(`There is no baseline ${file}. Check the path, or add --accept to create it.`);
  const read = (): Results | undefined => (accept && !existsSync(file) ? undefined : readResults(file));
  const baseline = read();
  const inputs = [file, candidate ?? file].map(place);
  const names = ['results.json', 'results.new.json', 'results.compared.json'];
  return {
    document: names.find((name) => !inputs.includes(place(join(flags.out, name)))) as string,
    judge(results) {
      const judged = baseline
        ? (candidate ? compareResults : gateResults)(baseline, results, margin)
        : results;
      if (!accept) return judged;
      const reason = objection(results);
      if (reason) {
        const verdict =
          results.verdict === 'fail' ? 'fail' : judged.verdict === 'pass' ? 'inconclusive' : judged.verdict;
        return { ...judged, verdict, message: `${reason} Nothing was accepted into ${file}.` };
      }
      // Read again: another selection may have been accepted during this run.
      store(file, baselineText(results, read()));
      const changes = judged.changes?.map(accepted);
      return { ...results, ...overall(results.checks), changes, message: `Accepted into ${file}.` };
    },
  };
}

const accepted = (change: Change): Change =>
  change.type === 'regression' ? { ...change, type: 'note', message: `Accepted: ${change.message}` } : change;

/** Where a path leads through any links, whether or not its end exists. */
function place(path: string): string {
  const full = resolve(path);
  if (existsSync(full)) return realpathSync.native(full);
  return dirname(full) === full ? full : join(place(dirname(full)), basename(full));
}

function store(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeWhole(place(file), text);
  } catch (error) {
    const cause = (error as Error).message.match(/\bE[A-Z]{3,}\b/)?.[0] ?? 'unknown cause';
    throw new InputError(
      `Cannot write the baseline ${file} (${cause}); it is unchanged. Check its folder and the disk.`,
    );
  }
}
