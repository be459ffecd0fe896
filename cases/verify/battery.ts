// One battery for a command, a module and a solver of the core.
import { attempt, type Check, check } from '../../harness/check.ts';
import { type Diagnose, diagnostician } from '../../harness/diagnosis/diagnose.ts';
import type { Finding } from '../../harness/result.ts';
import type { Run, Solver } from '../../harness/solver.ts';
import { DEFAULT_COURANT } from '../../harness/studies/order.ts';
import { InputError } from '../../references/input-error.ts';
import { BASIC_EQUATIONS } from '../../references/laws.ts';
import { batteryEquation, type Claims } from './claims.ts';
import { CASES } from './problems.ts';
import { claimTrials, type FullClaim, problemOf, standardTrials, type Trial } from './trials.ts';

/** Keeps the files of a run, and returns the shell command that repeats it. */
export type Keep = (run: Run, checkId: string) => Promise<string>;

export function fullClaim({ order, timeOrder = order, maxCourant = DEFAULT_COURANT }: Claims): FullClaim {
  return { order, timeOrder, courant: maxCourant };
}

export function batteryOf(solver: Solver, claims: Claims, keep?: Keep): Check[] {
  if (claims.dimensions === 2) throw new InputError('There is no battery in two dimensions yet.');
  const equation = batteryEquation(claims);
  const claim = fullClaim(claims);
  const claimed = [...new Set(claims.claims)].flatMap((name) => claimTrials(name, equation, claim));
  return [...standardTrials(equation, claim), ...claimed].map(examiner(solver, claims, keep));
}

/** Makes a check of a trial, which diagnoses a failure and keeps its run. */
export function examiner(solver: Solver, claims: Claims, keep?: Keep): (trial: Trial) => Check {
  const { equation } = claims;
  const claim = fullClaim(claims);
  // A diagnosis experiments with the battery's own waves.
  const basic = BASIC_EQUATIONS.find((name) => name === equation);
  const cases = basic && CASES[basic];
  let diagnose: Diagnose | undefined;

  return (trial: Trial): Check => {
    const made: Check = check(trial.kind, `${equation}/${trial.label}`, async (context) => {
      const runs: Run[] = [];
      const finding = settle(trial, await attempt(() => trial.run(recording(solver, runs), context)));
      if (finding.verdict !== 'fail') return finding;
      const run = failingRun(runs, finding);
      const replay = run && (await keep?.(run, made.id));
      if (!cases) return { ...finding, replay };
      const { smooth, lower } = cases;
      const [label, id, settings] = smooth[0];
      diagnose ??= diagnostician({
        ...{ solver, claim },
        wave: () => problemOf(smooth[0]),
        lowerWave: () => problemOf([label, id, { ...settings, ...lower }]),
      });
      return { ...(await diagnose(finding, trial.problem?.())), replay };
    });
    return made;
  };
}

/** A skip costs nothing, unless it leaves a claim with no check. */
function settle({ decides, supplementary, crashMeans }: Trial, finding: Finding): Finding {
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

function recording(solver: Solver, runs: Run[]): Solver {
  return {
    id: solver.id,
    values: solver.values,
    extensions: solver.extensions,
    lacks: (feature) => solver.lacks?.(feature),
    solve(run) {
      runs.push(run);
      return solver.solve(structuredClone(run));
    },
  };
}

/** The run behind the finest level, or else the last: a study stops at the run that fails it. */
function failingRun(runs: readonly Run[], { levels }: Finding): Run | undefined {
  const finest = levels?.at(-1);
  const behind = ({ cells, dt, parameters }: Run): boolean =>
    cells === finest?.cells && dt === (finest.dt ?? 0) && parameters.epsilon === finest.epsilon;
  return runs.findLast(behind) ?? runs.at(-1);
}
