// Test 1 of section 5.3.
import { cartesianMesh } from '../../../../harness/plane/mesh.ts';
import { TABLE_6 } from '../../../../references/published/coulette-2019-implicit-relaxation.ts';
import { HELD, heldProblem, solveGas } from '../../../models/implicit-plane.ts';
import { compare, withinDistance } from '../../compare.ts';
import { reproduced } from '../../paper.ts';
import { distance, fieldsOf, METHOD } from './runs.ts';

const ORDER = withinDistance(
  0.15,
  'The data are stand-ins, so only the order on the last two halvings can be compared.',
);

export const STEADY_CLAIM = reproduced('plane/table-6', () => {
  const mesh = cartesianMesh(HELD.domain, [100, 100]);
  const { dt: steps, error: printed } = TABLE_6;
  const errors = steps.map((dt) => {
    const problem = heldProblem({ ...HELD, dt });
    return distance(solveGas(METHOD.strang, problem, mesh).fields, fieldsOf(problem.initial, mesh), mesh);
  });
  const order = (of: readonly number[], n: number): number => Math.log2(of[n - 1] / of[n]);
  const curve = (of: readonly number[]): [number, number][] => steps.map((dt, n) => [dt, of[n]]);
  return {
    message:
      'The second-order splitting has order 2 in the plane. The errors are only shown: c = 1, σ = 0.1, α = 2.5, the square (-1, 1)² and the norm are stand-ins, chosen to fit them.',
    claimed: 2,
    observed: order(errors, 4),
    comparisons: [
      ...steps.map((dt, n) => compare(`Table 6, Δt = ${dt}`, printed[n], errors[n])),
      ...[3, 4].map((n) => compare(`Table 6, order at Δt = ${steps[n]}`, 2, order(errors, n), ORDER)),
    ],
    figures: [
      {
        caption: 'Table 6: the steady state on 100 × 100 cells',
        x: { label: 'Δt', log: true },
        y: { label: 'L2 error over all variables', log: true },
        series: [
          { name: 'computed', points: curve(errors) },
          { name: 'printed', points: curve(printed), draw: 'dots' },
        ],
        slope: 2,
      },
    ],
  };
});
