// Section 7.2: the matrices M that make the energy estimate work.
import { mathjs } from '../../../references/manufactured/symbolic.ts';
import { MULTIPLIERS, type Multiplier } from '../../../references/published/hu-2023-imex-uniform-accuracy.ts';
import type { Tableau } from '../../../src/time/tableau.ts';
import { ars222, ars443 } from '../../../src/time/tableaux/ars.ts';
import { bhr553star } from '../../../src/time/tableaux/bhr.ts';
import { compare, numeric, withinDistance } from '../compare.ts';
import { type Claim, type Evidence, notCheckable, reproduced } from '../paper.ts';
import { independent, NOTE } from './independent.ts';

const ZERO = withinDistance(1e-13, 'M is printed to 15 decimals, and has entries up to 20.');
const ABOVE = numeric(
  'exceeded',
  'The paper states this bound for BHR(5,5,3)*.',
  (bound, value) => value > bound,
);
const DIGITS = withinDistance(1e-6, 'Six decimals were recorded.');

/** `second` holds the independent second eigenvalues for (M1) and (M2). */
function multiplierEvidence(tableau: Tableau, { M, v }: Multiplier, second: readonly number[]): Evidence {
  const { add, eigs, multiply, transpose } = mathjs();
  const square = (entry: (i: number, j: number) => number): number[][] =>
    v.map((_, i) => v.map((_, j) => entry(i, j)));
  const A = square((i, j) => tableau.implicit?.a[i][j] ?? 0);
  const multiplier = square((i, j) => M[i][j]);
  // Equation (3.3).
  const differences = square((i, j) => Number(i === j) - Number(j === 0));
  const ends = square((i, j) => (i === j ? Number(i === 0) - Number(i === v.length - 1) : 0));
  const forms = [multiply(multiplier, A), add(multiply(multiplier, differences), ends)] as number[][][];
  const spectra = forms.map((form) =>
    (eigs(add(form, transpose(form)), 1e-15).values as number[]).toSorted((a, b) => a - b),
  );
  const residual = Math.hypot(...A.map((row) => row.reduce((sum, entry, j) => sum + entry * v[j], 0)));
  return {
    message: `The matrix printed for ${tableau.name} satisfies (M1) and (M2), and v is a null vector of A.`,
    comparisons: [
      ...spectra.flatMap(([least, next], j) => [
        compare(`(M${j + 1}), least eigenvalue`, 0, least, ZERO),
        compare(`(M${j + 1}), bound on the second eigenvalue`, 0.01, next, ABOVE),
        independent(`(M${j + 1}), second eigenvalue`, second[j], next, DIGITS),
      ]),
      compare('|A v|', 0, residual, ZERO),
    ],
    notes: [NOTE],
  };
}

export const MULTIPLIER_CLAIMS: readonly Claim[] = [
  ...(
    [
      [ars222, 0.343146, 2],
      [ars443, 0.087842, 1.077594],
      [bhr553star, 0.01647, 0.019191],
    ] as const
  ).map(([tableau, ...second]) =>
    reproduced(`multiplier/${tableau.name}`, () =>
      multiplierEvidence(tableau, MULTIPLIERS[tableau.name], second),
    ),
  ),
  notCheckable(
    'multiplier/bhr553',
    'Remark 7.2 reports that no matrix M was found for c4 = 2.3402, not that none exists.',
  ),
];
