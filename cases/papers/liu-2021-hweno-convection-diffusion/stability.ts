// Why the diffusion term is mended as it is, and the step that it bears.
import type { Curve } from '../../../harness/result.ts';
import { short } from '../../../harness/words.ts';
import { add, type Complex, exp, multiply, scale, sqrt, subtract } from '../../../references/complex.ts';
import { CENTRED, type DiffusionStencil } from '../../../src/schemes/hermite/diffusion.ts';
import { surviving } from '../common/breakdown.ts';
import { type Claim, corrected, criterion, type Evidence } from '../paper.ts';
import { FRONT } from './buckley-leverett.ts';
import { solved } from './experiment.ts';
import { asFluxes, faceDerivatives } from './variants.ts';

const PHASES = Array.from({ length: 129 }, (_, j) => (Math.PI * j) / 128);

/** The real parts of the two eigenvalues on the wave exp(i θ j), in units of a'/h². The greater is first. */
function growthRates({ data, weights }: DiffusionStencil, theta: number): number[] {
  const [[a, b], [c, d]] = weights.map((row) =>
    [undefined, 0].map((column) =>
      data.reduce<Complex>(
        (sum, { cell, axis }, j) =>
          axis === column ? add(sum, scale(row[j], exp([0, theta * cell[0]]))) : sum,
        [0, 0],
      ),
    ),
  );
  const half = scale(0.5, subtract(a, d));
  const spread = Math.abs(sqrt(add(multiply(half, half), multiply(b, c)))[0]);
  return [spread, -spread].map((root) => (a[0] + d[0]) / 2 + root);
}

/** Whether Example 3.3 ends anywhere near its bounds, 0 and 1. */
function staysBounded(diffusion: DiffusionStencil): boolean {
  return surviving(() => solved(FRONT, 200, { diffusion }))?.u.every((u) => Math.abs(u - 0.5) < 0.6) ?? false;
}

function stability(): Evidence {
  const oneSided = asFluxes(faceDerivatives('averages'));
  const [centred, faces] = [CENTRED, oneSided].map((stencil) =>
    PHASES.map((theta) => growthRates(stencil, theta)),
  );
  const [least, most] = [Math.min(...centred.flat()), Math.max(...centred.flat())];
  const growth = Math.max(...faces.flat());
  const curve = (name: string, rates: readonly number[][]): Curve => ({
    name,
    draw: 'line',
    points: rates.map(([greater], j) => [PHASES[j], greater]),
  });
  const bounded = [CENTRED, oneSided].map(staysBounded);
  return {
    message:
      'The diffusion term must be taken at the centre. Fluxes from the quartic of section 2.1, the nearest mend of the printed formulas, have a growing mode.',
    criteria: [
      criterion(
        'spectrum of the centred term',
        most < 1e-12 && Math.abs(least + 15) < 1e-12,
        `runs from ${short(least)} to ${short(Math.abs(most))} a'/Δx²`,
      ),
      criterion('fastest growth with fluxes', growth > 0.1, `is ${short(growth)} a'/Δx²`),
      criterion(
        'centred run of Example 3.3 on 200 cells',
        bounded[0],
        bounded[0] ? 'stays bounded' : 'blows up',
      ),
      criterion('same run with fluxes', !bounded[1], bounded[1] ? 'stays bounded' : 'blows up'),
    ],
    figures: [
      {
        caption: 'The least damped mode of two diffusion terms',
        x: { label: 'phase per cell' },
        y: { label: "growth rate in a'/Δx²" },
        series: [curve('centred', centred), curve('fluxes', faces)],
      },
    ],
  };
}

export const STABILITY_CLAIMS: readonly Claim[] = [corrected('errata/stable-diffusion', stability)];
