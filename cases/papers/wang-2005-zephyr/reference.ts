// The reference solutions: Figures 1 to 3, and the stored values against a fresh run.
import { uniformMesh } from '../../../harness/mesh.ts';
import type { Curve } from '../../../harness/result.ts';
import type { Fields } from '../../../harness/solver.ts';
import { exactFields } from '../../../harness/variables.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { type Claim, criterion, type Evidence, reproduced } from '../paper.ts';
import { atCentres, COLUMNS, reference, relativeErrors, solution } from './experiment.ts';
import { C, zephyr } from './solvers.ts';

export function exactAtCentres(problem: 1 | 2, cells: number): Fields {
  return exactFields(problemNamed(`zephyr${problem}`), uniformMesh([0, 1], cells), 'points');
}

/** A first-order scheme smears a contact over about 1/√J of the tube. */
const SMEARING = 1 / Math.sqrt(50000);

function profiles(problem: 1 | 2): Evidence {
  const cells = 400;
  const [fine, exact] = [reference(problem, cells), exactAtCentres(problem, cells)];
  const curve = (name: string, values: Float64Array, draw: Curve['draw']): Curve => ({
    ...{ name, draw },
    points: Array.from(values, (value, i) => [(i + 0.5) / cells, Number(value.toPrecision(6))]),
  });
  return {
    message: `The reference of problem ${problem}, from 50000 cells, lies on the exact solution.`,
    criteria: COLUMNS.map((name) => {
      const sum = (values: Float64Array): number =>
        values.reduce((total, value) => total + Math.abs(value), 0);
      const error = sum(fine[name].map((value, i) => value - exact[name][i])) / sum(exact[name]);
      return criterion(
        name,
        error < SMEARING,
        `is off by ${error.toExponential(1)} in relative L1; a smeared contact explains ${SMEARING.toExponential(1)}`,
      );
    }),
    figures: COLUMNS.map((name) => ({
      ...{ caption: name, x: { label: 'x' }, y: { label: name } },
      series: [curve('reference', fine[name], 'dots'), curve('exact', exact[name], 'line')],
    })),
  };
}

async function regenerated(problem: 1 | 2, r: 1 | 2, cells: number): Promise<Evidence> {
  const { fields } = await solution(zephyr('as-written', r, '1'), problem, 50000, C);
  const sampled = Object.fromEntries(COLUMNS.map((name) => [name, atCentres(fields[name], cells)]));
  const gap = Math.max(...relativeErrors(sampled, reference(problem, cells)));
  return {
    message: `The stored reference of problem ${problem} is what 50000 cells give.`,
    criteria: [
      criterion('difference', gap < 5e-6, `is ${gap.toExponential(1)}; six stored digits explain 5e-6`),
    ],
  };
}

export const REFERENCE_CLAIMS: readonly Claim[] = [
  reproduced('reference/figures-1-to-3', () => profiles(1)),
  reproduced('reference/problem-2', () => profiles(2)),
  reproduced('reference/stored-1', () => regenerated(1, 1, 2000), 'long'),
  reproduced('reference/stored-2', () => regenerated(2, 2, 400), 'long'),
];
