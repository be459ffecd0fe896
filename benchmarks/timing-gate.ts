// How often the timing gate raises a false alarm, and how often it catches a slowdown of a quarter.
import { problemNamed } from '../cases/problems/catalogue.ts';
import { solverNamed } from '../cases/solvers/catalogue.ts';
import { timingGate } from '../harness/bench/timing-gate.ts';
import type { Verdict } from '../harness/result.ts';
import { runOf } from '../harness/simulate.ts';
import type { Solver } from '../harness/solver.ts';
import { leastOf } from './measure.ts';

const CELLS = 40;
const SLOWDOWN = 1.25;
const problem = problemNamed('density-wave');
const solver = solverNamed('minmod+hllc+ssprk2');
const run = runOf(problem, { cells: CELLS }, solver.values);

/** It first solves a share of the problem, and throws that away. */
function wasteful(share: number): Solver {
  return {
    ...solver,
    async solve(asked) {
      await solver.solve({ ...asked, initial: structuredClone(asked.initial), time: share * asked.time });
      return solver.solve(asked);
    },
  };
}

/** By the least of many times, which shares no arithmetic with the gate. */
async function slowdownOf(candidate: Solver): Promise<number> {
  const timer = (timed: Solver) => async (): Promise<number> => {
    const own = structuredClone(run);
    const start = performance.now();
    await timed.solve(own);
    return performance.now() - start;
  };
  const [before, after] = await leastOf(100, [solver, candidate].map(timer));
  return after / before;
}

async function tally(candidate: Solver, comparisons: number): Promise<Record<Verdict, number>> {
  const counts = { pass: 0, fail: 0, inconclusive: 0, skipped: 0 };
  for (let k = 0; k < comparisons; k++)
    counts[(await timingGate(solver, candidate, problem, { cells: CELLS, budget: 3 })).verdict]++;
  return counts;
}

function report(name: string, { pass, fail, inconclusive }: Record<Verdict, number>, met: boolean): void {
  console.log(
    `${met ? 'met   ' : 'MISSED'} ${name}: ${fail} failed, ${pass} passed, ${inconclusive} inconclusive`,
  );
  if (!met) process.exitCode = 1;
}

const same = await tally(solver, 50);
report('at most 1 alarm in 50 comparisons of a solver with itself', same, same.fail <= 1);

// The wasted run has a set-up of its own, so its share is not quite the slowdown.
const guess = SLOWDOWN - 1;
const slow = wasteful(guess + SLOWDOWN - (await slowdownOf(wasteful(guess))));
const measured = (await slowdownOf(slow)).toFixed(3);
const slower = await tally(slow, 20);
report(`19 of 20 slowdowns by ${SLOWDOWN} (measured: ${measured}) caught`, slower, slower.fail >= 19);
