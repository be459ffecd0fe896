// One battery for a command, a module and a solver of the core.

import type { AnyRun } from '../../harness/adapters/any-run.ts';
import { attempt, type Check, check } from '../../harness/check.ts';
import { diagnostician } from '../../harness/diagnosis/diagnose.ts';
import { planeDiagnostician } from '../../harness/diagnosis/plane.ts';
import type { Diagnose } from '../../harness/diagnosis/suspects.ts';
import { planeSolver } from '../../harness/plane/simulate.ts';
import type { Problem } from '../../harness/problem.ts';
import type { Finding } from '../../harness/result.ts';
import type { Solver } from '../../harness/solver.ts';
import { DEFAULT_COURANT } from '../../harness/studies/order.ts';
import { BASIC_EQUATIONS } from '../../references/laws.ts';
import { planeLawNamed } from '../../references/plane/laws.ts';
import { batteryEquation, type Claims } from './claims.ts';
import { WAVES } from './plane-problems.ts';
import { planeClaimTrials, planeTrials } from './plane-trials.ts';
import { CASES } from './problems.ts';
import { claimTrials, type FullClaim, problemOf, standardTrials, type Trial } from './trials.ts';

/** Keeps the files of a run, and returns the shell command that repeats it. */
export type Keep = (run: AnyRun, checkId: string) => Promise<string>;

export function fullClaim({ order, timeOrder = order, maxCourant = DEFAULT_COURANT }: Claims): FullClaim {
  return { order, timeOrder, courant: maxCourant };
}

export function batteryOf(solver: Solver, claims: Claims, keep?: Keep): Check[] {
  if (claims.dimensions === 2) return planeBattery(solver, claims, keep);
  const equation = batteryEquation(claims);
  const claim = fullClaim(claims);
  const claimed = [...new Set(claims.claims)].flatMap((name) => claimTrials(name, equation, claim));
  return [...standardTrials(equation, claim), ...claimed].map(examiner(solver, claims, keep));
}

function planeBattery(solver: Solver, claims: Claims, keep?: Keep): Check[] {
  const equation = planeLawNamed(claims.equation).name;
  const claim = fullClaim(claims);
  const claimed = [...new Set(claims.claims)].flatMap((name) => planeClaimTrials(name, equation));
  const [[wave, slant]] = WAVES[equation];
  const diagnose = planeDiagnostician({ solver, claim, slant, line: problemOf(wave) });
  return [...planeTrials(equation, claim), ...claimed].map((trial) =>
    checkOf(trial, subjectOf(claims), solver, diagnose, keep),
  );
}

/** The equation as it stands in the ids of checks. */
export function subjectOf({ equation, dimensions }: Claims): string {
  return dimensions === 2 ? `${equation}-2d` : equation;
}

/** Makes checks of trials on the line. */
export function examiner(solver: Solver, claims: Claims, keep?: Keep): (trial: Trial) => Check {
  // A diagnosis experiments with the battery's own waves.
  const basic = BASIC_EQUATIONS.find((name) => name === claims.equation);
  if (!basic) return (trial) => checkOf(trial, claims.equation, solver, async (finding) => finding, keep);
  const { smooth, lower } = CASES[basic];
  const [label, id, settings] = smooth[0];
  let known: Diagnose<Problem> | undefined;
  const diagnose: Diagnose<Problem> = (finding, problem) => {
    known ??= diagnostician({
      ...{ solver, claim: fullClaim(claims) },
      wave: () => problemOf(smooth[0]),
      lowerWave: () => problemOf([label, id, { ...settings, ...lower }]),
    });
    return known(finding, problem);
  };
  return (trial) => checkOf(trial, basic, solver, diagnose, keep);
}

/** The check diagnoses a failure, and keeps its run. */
function checkOf<P>(
  trial: Trial<P>,
  subject: string,
  solver: Solver,
  diagnose: Diagnose<P>,
  keep?: Keep,
): Check {
  const made: Check = check(trial.kind, `${subject}/${trial.label}`, async (context) => {
    const runs: AnyRun[] = [];
    const finding = settle(trial, await attempt(() => trial.run(recording(solver, runs), context)));
    if (finding.verdict !== 'fail') return finding;
    const run = failingRun(runs, finding);
    const replay = run && (await keep?.(run, made.id));
    return { ...(await diagnose(finding, trial.problem?.())), replay };
  });
  return made;
}

/** A skip costs nothing, unless it leaves a claim with no check. */
function settle({ decides, supplementary, crashMeans }: Trial<unknown>, finding: Finding): Finding {
  if (finding.cause === 'crash' && crashMeans) return { ...finding, cause: crashMeans };
  if (finding.verdict === 'skipped' && decides) {
    return {
      ...finding,
      verdict: 'inconclusive',
      message: `The claim "${decides}" has no check. ${finding.message}`,
    };
  }
  const belowFloor = finding.verdict === 'inconclusive' && finding.cause === 'round-off';
  return belowFloor && supplementary ? { ...finding, verdict: 'skipped' } : finding;
}

function recording(solver: Solver, runs: AnyRun[]): Solver {
  return {
    id: solver.id,
    values: solver.values,
    hermite: solver.hermite,
    extensions: solver.extensions,
    lacks: (feature) => solver.lacks?.(feature),
    solve(run) {
      runs.push(run);
      return solver.solve(structuredClone(run));
    },
    solvePlane(run) {
      runs.push(run);
      return planeSolver(solver)(structuredClone(run));
    },
  };
}

/** The run behind the finest level, or else the last: a study stops at the run that fails it. */
function failingRun(runs: readonly AnyRun[], { levels }: Finding): AnyRun | undefined {
  const finest = levels?.at(-1);
  const behind = ({ x, dt, parameters }: AnyRun): boolean =>
    x.length === finest?.cells && dt === (finest.dt ?? 0) && parameters.epsilon === finest.epsilon;
  return runs.findLast(behind) ?? runs.at(-1);
}
