import { problemNamed } from '../cases/problems/catalogue.ts';
import { checkSetting, type Settings } from '../cases/problems/family.ts';
import { resultsOf } from '../harness/document.ts';
import { describeFrame, describeReading } from '../harness/files/describe.ts';
import { type Placement, place } from '../harness/files/domain.ts';
import { joinGrids } from '../harness/files/join.ts';
import { readTable } from '../harness/files/read.ts';
import { type Snapshot, snapshotOf } from '../harness/files/snapshot.ts';
import { commonTime } from '../harness/files/time.ts';
import type { Domain, Problem } from '../harness/problem.ts';
import type { Finding, Results } from '../harness/result.ts';
import { selfConvergence } from '../harness/studies/self-convergence.ts';
import { judgeSeries } from '../harness/studies/series.ts';
import { type Truth, truthOfExpressions, truthOfProblem } from '../harness/truth.ts';
import { InputError } from '../references/input-error.ts';
import type { Parameters } from '../references/laws.ts';
import type { OrderOptions } from './order-options.ts';
import { inPlane, judgePlaneFiles } from './order-plane.ts';

export type { OrderOptions };

/** The errors and the order of a solver's output files. */
export async function order(files: readonly string[], options: OrderOptions = {}): Promise<Results> {
  const start = performance.now();
  if (files.length === 0) throw new InputError('No files. Give one for each grid.');
  return orderResults(
    await (inPlane(options) ? judgePlaneFiles : judgeFiles)(files, options),
    options,
    start,
  );
}

export function orderResults(finding: Finding, { problem, exact }: OrderOptions, start: number): Results {
  const id = `order/${problem ?? (exact ? 'exact' : 'self')}`;
  return resultsOf([{ id, kind: 'order', ...finding, seconds: (performance.now() - start) / 1000 }], start);
}

/** The problem, if there is one, before the files have had their say on time and domain. Refuses bad options. */
export function askedProblem({ problem, exact, set = {} }: OrderOptions): Problem | undefined {
  if (problem && exact)
    throw new InputError("Give the exact solution in one way: --problem NAME, or --exact 'NAME=EXPRESSION'.");
  // One with no exact solution is refused here, before any solver runs.
  if (problem) return truthOfProblem(problemNamed(problem, set)).problem;
  for (const [key, value] of Object.entries(set)) checkSetting(key, value, key === 'domain' ? [0, 1] : 1);
  return undefined;
}

/** `inspect` sees the grids before they are judged, and may refuse them. */
export async function judgeFiles(
  files: readonly string[],
  options: OrderOptions,
  inspect?: (snapshots: readonly Snapshot[], placement: Placement) => void,
): Promise<Finding> {
  const { exact, set = {}, claim } = options;
  const asked = askedProblem(options);
  const wanted = { equation: asked?.equation, variables: exact && Object.keys(exact) };
  const parts: Snapshot[] = [];
  for (const file of files) parts.push(snapshotOf(await readTable(file, options), wanted, options.columns));
  // Runs to a steady state stop when they get there, each at a time of its own.
  const timeless = asked?.steady && set.time === undefined;
  const time = timeless ? undefined : commonTime(parts, set.time as number | undefined);
  const breakdown = parts.find((part) => part.breakdown)?.breakdown;
  if (breakdown) return { verdict: 'fail', cause: 'crash', claimed: claim, message: breakdown };

  const snapshots = joinGrids(parts);
  const placement = place(snapshots, set.domain as Domain | undefined, asked?.domain);
  inspect?.(snapshots, placement);
  const { domain, grids, fromFiles } = placement;
  const series = snapshots.map((snapshot, j) => ({ ...snapshot, ...grids[j] }));
  const truth = truthOf(
    options,
    { ...set, ...(time && { time: time.value }), ...(fromFiles && { domain }) },
    domain,
  );
  const finding = truth
    ? judgeSeries(series, truth, options, time?.doubt)
    : selfConvergence(series, { claim, values: options.values ?? snapshots[0].values });

  const frame = describeFrame({ domain, time: truth?.time, jump: truth?.problem?.riemann?.jump }, set, {
    domain: fromFiles,
    time: Boolean(time),
  });
  const notes = [...describeReading(snapshots, grids), frame, ...(finding.notes ?? [])];
  return { ...finding, notes };
}

function truthOf({ problem, exact }: OrderOptions, settings: Settings, domain: Domain): Truth | undefined {
  if (problem) return truthOfProblem(problemNamed(problem, settings));
  const { domain: _, ...parameters } = settings;
  if (exact) for (const [key, value] of Object.entries(parameters)) checkSetting(key, value, 1);
  return exact && truthOfExpressions(exact, parameters as Parameters, domain);
}
