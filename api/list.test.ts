import { expect, test } from 'vitest';
import { MODELS, modelNamed } from '../cases/models/catalogue.ts';
import { solverNamed } from '../cases/solvers/catalogue.ts';
import { supervising } from '../src/time/supervisor.ts';
import { solve } from './fields.ts';
import { list } from './list.ts';

const STEPPED = new Error('one step is enough');
const stopAtOnce = () => ({
  stepped() {
    throw STEPPED;
  },
});

/** About the fewest that each problem allows. */
function cellsFor(problem) {
  if (problem === 'damped-pulse') return 2048;
  if (problem === 'forward-step') return 30;
  const model = modelNamed(problem);
  return model?.cellMultiple ?? (model?.dimensions > 1 ? 8 : 25);
}

test.each(list('papers'))('$id lists its checks, and solvers that run its problems', async (paper) => {
  const tiers = list('checks').filter(({ id }) => id.startsWith(`paper/${paper.id}/`));
  for (const [tier, count] of Object.entries(paper.checks))
    expect(tiers.filter(({ description }) => description === tier)).toHaveLength(count);
  expect(paper.solve).not.toEqual([]);
  for (const { solvers, problems } of paper.solve) {
    expect(solvers).not.toEqual([]);
    // Every solver and every problem, but not every pair.
    for (let n = 0; n < Math.max(solvers.length, problems.length); n++) {
      const [solver, problem] = [solvers, problems].map((ids) => ids[n % ids.length]);
      const run = supervising(stopAtOnce, () => solve(problem, { solver, cells: cellsFor(problem) }));
      expect
        .soft(
          await run.then(
            () => STEPPED,
            (error) => error,
          ),
          `${solver} on ${problem}`,
        )
        .toBe(STEPPED);
    }
  }
});

test('every method of every model stands under a paper', () => {
  const pairs = (problems, solvers) =>
    problems.flatMap((problem) => solvers.map((id) => `${id} on ${problem}`));
  const listed = new Set(
    list('papers').flatMap(({ solve }) => solve.flatMap(({ problems, solvers }) => pairs(problems, solvers))),
  );
  const all = MODELS.flatMap(({ id, methods }) =>
    pairs(
      [id],
      methods.map((method) => method.id),
    ),
  );
  expect(all.filter((pair) => !listed.has(pair))).toEqual([]);
});

test.each(['positive', 'fallback', 'face-speeds'])('the solvers show the option :%s', (option) => {
  const { id } = list('solvers').find(({ description }) => description.startsWith(`:${option}`));
  expect(solverNamed(id).id).toContain(`:${option}+`);
});
