// Example 2(i), Lax's shock tube, and on it the cost of the two schemes.
import { largest } from '../../../harness/analysis/norms.ts';
import { measure } from '../../../harness/measure.ts';
import type { Problem } from '../../../harness/problem.ts';
import { simulate } from '../../../harness/simulate.ts';
import { LAWS } from '../../../references/laws.ts';
import { COURANT, LAX } from '../../../references/published/hu-central-upwind-weno3.ts';
import { newLine } from '../../../src/grids/line.ts';
import type { Reconstruction } from '../../../src/reconstruction/reconstruction.ts';
import { cweno3, weno3 } from '../../../src/reconstruction/weno3.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { PRIMITIVES, primitiveFigures } from '../common/profiles.ts';
import { ALIKE, INDEPENDENT, primitiveErrors } from '../common/shock-runs.ts';
import { timeRatio } from '../common/time-ratio.ts';
import { compare, compareIndependent, withinPercent } from '../compare.ts';
import { type Claim, type Evidence, reproduced } from '../paper.ts';
import { type Name, PAIR, scheme } from './schemes.ts';

const PLATEAU = withinPercent(1, 'The exact plateau is 1.304, and more would be an oscillation that shows.');

function lax(): Problem {
  const [left, right] = [LAX.left, LAX.right].map((q) => LAWS.euler.toPrimitive(q, { gamma: 1.4 }));
  return problemNamed('lax', { left, right, time: LAX.time });
}

async function errorsOn(cells: 200 | 400): Promise<Evidence> {
  const problem = lax();
  const runs = await Promise.all(
    PAIR.map((name) => measure(scheme(name), problem, { cells, courant: COURANT })),
  );
  const errors = runs.map((run) => primitiveErrors(problem, run));
  const [{ mesh, reference }] = runs;
  const drawn = PAIR.map((name, j) => ({ name, x: mesh.x, fields: runs[j].computed }));
  return {
    message: `SDW3 and SDCW3 resolve Lax's tube alike on ${cells} cells, with no overshoot in density.`,
    comparisons: [
      ...PRIMITIVES.flatMap((variable, k) => [
        ...PAIR.map((name, j) =>
          compareIndependent(
            `${name}, L1 error of ${variable}, independent run`,
            LAX.errors[cells][name][k],
            errors[j][k],
            INDEPENDENT,
          ),
        ),
        compare(`L1 error of ${variable}, SDW3 over SDCW3`, 1, errors[0][k] / errors[1][k], ALIKE),
      ]),
      ...drawn.map(({ name, fields }) =>
        compareIndependent(
          `${name}, peak density, independent run`,
          LAX.peak,
          largest(fields.density),
          PLATEAU,
        ),
      ),
    ],
    figures:
      cells === 200
        ? primitiveFigures([4, 5, 6], "Lax's tube", { name: 'exact', x: mesh.x, fields: reference }, drawn)
        : undefined,
  };
}

async function cost(): Promise<Evidence> {
  const cells = 400;
  const run = (name: Name) => simulate(scheme(name), lax(), { cells, courant: COURANT });
  const [sdw3, sdcw3] = await Promise.all(PAIR.map(run));
  const [left, right] = newLine(2, cells + 1);
  const reconstructing = ({ kernel }: Reconstruction): number => {
    const start = performance.now();
    for (let pass = 0; pass < 200; pass++) kernel(sdw3.fields.density, left, right, 1, cells - 1);
    return performance.now() - start;
  };
  return {
    verdict: 'skipped',
    message:
      'The paper gives no time or count for its claim that SDW3 costs much less. The measured ratios are shown.',
    comparisons: [
      compare(
        'Evaluations, SDW3 over SDCW3',
        'not given',
        Number(sdw3.evaluations) / Number(sdcw3.evaluations),
      ),
      compare(
        'Seconds of the reconstruction alone, SDW3 over SDCW3',
        'much less',
        await timeRatio(weno3, cweno3, reconstructing),
      ),
      compare(
        'Seconds of the whole run, SDW3 over SDCW3',
        'much less',
        await timeRatio<Name>(...PAIR, async (name) => (await run(name)).seconds),
      ),
    ],
  };
}

export const LAX_CLAIMS: readonly Claim[] = [
  reproduced('lax/200-cells', () => errorsOn(200), 'quick'),
  reproduced('lax/400-cells', () => errorsOn(400)),
  reproduced('cost', cost),
];
