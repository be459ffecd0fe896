// The printed coefficients against those that the core generates from the stencils alone.
import type { Comparison } from '../../../harness/result.ts';
import {
  COLUMNS_4_1,
  indicator370,
  MATRIX_4_23,
  TABLE_3_1,
  TABLE_4_1,
} from '../../../references/published/li-2024-two-stage-hermite/coefficients.ts';
import { compactFit } from '../../../src/reconstruction/hermite/compact.ts';
import { cornerFit } from '../../../src/reconstruction/hermite/corner.ts';
import { type Fit, weightsAt } from '../../../src/reconstruction/hermite/fit.ts';
import { smoothness } from '../../../src/reconstruction/hermite/smoothness.ts';
import { compare, not, withinDistance } from '../compare.ts';
import { type Claim, corrected, reproduced } from '../paper.ts';

const EXACT = withinDistance(
  1e-11,
  'The coefficients are printed as exact numbers, so only round-off may differ.',
);

/** The indicator of a fit, term by term, against the printed factor of each product of two data. */
function terms(fit: Fit, names: readonly string[], printed: (i: number, j: number) => number): Comparison[] {
  const rows = smoothness(fit);
  const factor = (i: number, j: number): number =>
    (i === j ? 1 : 2) * rows.reduce((sum, row) => sum + row[i] * row[j], 0);
  return names.flatMap((a, i) =>
    names.flatMap((b, j) => (j < i ? [] : compare(`${a} × ${b}`, printed(i, j), factor(i, j), EXACT))),
  );
}

/** The factor of datum i times datum j in (3-70), by polarisation. */
function factorIn370(i: number, j: number): number {
  const at = (...ones: number[]): number => {
    const [u0, u1, v0, v1] = [0, 1, 2, 3].map((n) => Number(ones.includes(n)));
    return indicator370(u0, u1, v0, v1);
  };
  return i === j ? at(i) : at(i, j) - at(i) - at(j);
}

const MENDS_4_1: Readonly<Record<string, number>> = {
  '(0, 1), sigma10': (1 - Math.sqrt(3)) / 2,
  '(1, 1), phi10': -Math.sqrt(3) / 3,
};

export const COEFFICIENT_CLAIMS: readonly Claim[] = [
  reproduced(
    'table-3.1',
    () => ({
      message: 'Every coefficient of Table 3.1 is exact.',
      comparisons: TABLE_3_1.flatMap(({ k, r, d, phi, psi }) => {
        const weights = weightsAt(compactFit({ k, r }), [1 / 2], [d]);
        return [...phi, ...psi].map((printed, j) =>
          compare(`k = ${k}, d = ${d}, ${j < k ? 'phi' : 'psi'}${j % k}`, printed, weights[j], EXACT),
        );
      }),
    }),
    'quick',
  ),
  corrected(
    'equation-3-70',
    () => ({
      message: 'The indicator (3-70) is exact once every v is read as h v.',
      comparisons: terms(compactFit({ k: 2, r: 0 }), ['u0', 'u1', 'h v0', 'h v1'], factorIn370),
    }),
    'quick',
  ),
  corrected(
    'table-4.1',
    () => {
      const fit = cornerFit({ k: 2 });
      const comparisons = TABLE_4_1.flatMap(({ d, weights }) => {
        const computed = weightsAt(fit, [1 / 2, Math.sqrt(3) / 6], d);
        return weights.flatMap((printed, j) => {
          const label = `(${d.join(', ')}), ${COLUMNS_4_1[j]}`;
          if (!(label in MENDS_4_1)) return compare(label, printed, computed[j], EXACT);
          return [
            compare(label, printed, computed[j], not(EXACT)),
            compare(`${label}, corrected`, MENDS_4_1[label], computed[j], EXACT),
          ];
        });
      });
      return {
        message:
          'Table 4.1 has two wrong entries: σ₁₀ of row (0, 1) is (1 − √3)/2, and φ₁₀ of row (1, 1) is −√3/3. The other 58 are exact.',
        comparisons,
      };
    },
    'quick',
  ),
  corrected(
    'equation-4-23',
    () => ({
      message:
        'The matrix (4-23) is exact, once v of cell (i+1, j) and w of cell (i, j+1) are deleted from the twelve entries of (4-22).',
      comparisons: terms(
        cornerFit({ k: 2 }),
        COLUMNS_4_1.map((name) => name.replace('phi', 'u').replace('psi', 'h v').replace('sigma', 'h w')),
        (i, j) => MATRIX_4_23[i][j],
      ),
    }),
    'quick',
  ),
];
