import { type Measurement, measure } from '../../../harness/measure.ts';
import { simulate } from '../../../harness/simulate.ts';
import { SOD } from '../../../references/published/chen-relaxation-weno3.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { PRIMITIVES, primitiveFigures } from '../common/profiles.ts';
import { ALIKE, INDEPENDENT, primitiveErrors } from '../common/shock-runs.ts';
import { timeRatio } from '../common/time-ratio.ts';
import { compare, compareIndependent } from '../compare.ts';
import { type Claim, corrected, type Evidence, reproduced } from '../paper.ts';
import { COURANT, type Name, scheme } from './schemes.ts';

const PAIR = ['RW3', 'RCW3'] as const;

const sod = () => problemNamed('sod', { time: SOD.time });

const run = (name: Name, cells: number, integrator?: string): Promise<Measurement> =>
  measure(scheme(name, SOD.a, integrator), sod(), { cells, courant: COURANT });

async function errorsOn(cells: 200 | 400): Promise<Evidence> {
  const runs = [await run('RW3', cells), await run('RCW3', cells)];
  const [rw3, rcw3] = runs.map((run) => primitiveErrors(sod(), run));
  const { mesh, reference } = runs[0];
  return {
    message: `With the decimal points restored, and τ = ${SOD.time} read as the time, RW3 and RCW3 resolve Sod's tube alike on ${cells} cells.`,
    comparisons: PRIMITIVES.flatMap((name, k) => [
      compareIndependent(
        `RW3, L1 error of ${name}, independent run`,
        SOD.errors[cells].RW3[k],
        rw3[k],
        INDEPENDENT,
      ),
      compareIndependent(
        `RCW3, L1 error of ${name}, independent run`,
        SOD.errors[cells].RCW3[k],
        rcw3[k],
        INDEPENDENT,
      ),
      compare(`L1 error of ${name}, RW3 over RCW3`, 1, rw3[k] / rcw3[k], ALIKE),
    ]),
    figures:
      cells === SOD.cells
        ? primitiveFigures(
            [1, 2, 3],
            "Sod's tube",
            { name: 'exact', x: mesh.x, fields: reference },
            PAIR.map((name, j) => ({ name, x: mesh.x, fields: runs[j].computed })),
          )
        : undefined,
  };
}

async function unstatedChoices(): Promise<Evidence> {
  const variants: [Name, string][] = [
    ['RW3', 'ars233'],
    ['RCW3', 'ars233'],
    ['RW3, repaired', 'ssp433'],
    ['RW3, f(ū)', 'ssp433'],
  ];
  const comparisons = [];
  for (const [name, integrator] of variants) {
    const { level } = await run(name, SOD.cells, integrator);
    const [expected] = SOD.errors[SOD.cells][name === 'RCW3' ? name : 'RW3'];
    const label = `${name}, ${integrator}, L1 error of density, against the independent run with ssp433`;
    comparisons.push(compareIndependent(label, expected, level.errors.density.l1, INDEPENDENT));
  }
  return {
    message: "Sod's tube depends neither on the unprinted IMEX pair nor on the reading of (11).",
    comparisons,
  };
}

async function cost(): Promise<Evidence> {
  const timed = async (name: Name): Promise<number> =>
    (await simulate(scheme(name, SOD.a), sod(), { cells: 400, courant: COURANT })).seconds;
  return {
    verdict: 'skipped',
    message:
      'The paper gives no time or count for its claim that RW3 costs much less. The measured ratio is shown.',
    comparisons: [
      compare('Seconds of RW3 over those of RCW3', 'much less', await timeRatio<Name>(...PAIR, timed)),
    ],
  };
}

export const SOD_CLAIMS: readonly Claim[] = [
  corrected('sod/200-cells', () => errorsOn(200), 'quick'),
  corrected('sod/400-cells', () => errorsOn(400)),
  reproduced('sod/unstated-choices', unstatedChoices),
  reproduced('cost', cost),
];
