// What holds at every step of a run.
import { unmatchedEdges } from '../../../harness/plane/conformity.ts';
import { short } from '../../../harness/words.ts';
import { areaOf, type Cell } from '../../../references/plane/field.ts';
import { cornersOf } from '../../../src/grids/triangles.ts';
import type { Water } from '../../../src/schemes/triangles/first-order.ts';
import { TRIANGLE_METHODS } from '../../models/triangle-runs.ts';
import { type Claim, corrected, criterion, type Evidence, reproduced } from '../paper.ts';
import { breakDam, DAMS, type DamName, NAMES, type Variation } from './experiment.ts';

/** The square of the diameter over the area, as in (1). It is 4 for a right isosceles triangle. */
function shapeRatio(cell: Cell): number {
  const squares = cell.map(([x, y], k) => (x - cell[(k + 1) % 3][0]) ** 2 + (y - cell[(k + 1) % 3][1]) ** 2);
  return Math.max(...squares) / areaOf(cell);
}

function audit(name: DamName, { mesh, q: [h, hu, hv] }: Water): Record<string, number> {
  const { gravity, domain } = DAMS[name].defaults;
  const cells = cornersOf(mesh);
  const total = (density: (i: number) => number): number =>
    cells.reduce((sum, cell, i) => sum + areaOf(cell) * density(i), 0);
  return {
    mass: total((i) => h[i]),
    entropy: total((i) => ((hu[i] ** 2 + hv[i] ** 2) / h[i] + gravity * h[i] ** 2) / 2),
    unmatched: unmatchedEdges(cells, domain),
    distortion: Math.max(...cells.map((cell) => Math.abs(shapeRatio(cell) - 4))),
  };
}

/** The largest E of a step, as a share of its largest |E|. */
function overshoot(production: Float64Array): number {
  return Math.max(...production) / Math.max(...production.map(Math.abs));
}

function everyStep(name: DamName, variation?: Variation): Evidence {
  const audits: Record<string, number>[] = [];
  let positive = -Infinity;
  const { start, steps } = breakDam(name, variation, ({ production }, _, adapted) => {
    positive = Math.max(positive, overshoot(production));
    audits.push(audit(name, adapted));
  });
  audits.unshift(audit(name, start));
  const worst = (of: (now: Record<string, number>, before: Record<string, number>) => number): number =>
    Math.max(...audits.slice(1).map((now, n) => of(now, audits[n])));
  const unmatched = worst((now) => now.unmatched);
  const distortion = worst((now) => now.distortion);
  const drift = worst(({ mass }) => Math.abs(mass - audits[0].mass));
  const growth = worst((now, before) => now.entropy - before.entropy);
  return {
    message: `Through ${steps} steps the mesh conforms and keeps its shape, mass is constant, and no cell makes entropy.`,
    criteria: [
      criterion('mesh', unmatched === 0, `has ${unmatched} unmatched edges`),
      criterion('shape ratio (1)', distortion <= 1e-12, `differs from 4 by ${short(distortion)}`),
      criterion('mass', drift <= 1e-12, `changes by ${short(drift)}`),
      criterion('total entropy', growth <= 0, `changes in a step by at most ${short(growth)}`),
      criterion('production E', positive <= 1e-10, `is at most ${short(positive)} of max|E|`),
    ],
  };
}

function signOfProduction(): Evidence {
  let [signed, absolute] = [0, 0];
  breakDam('planar', {}, ({ production }, tolerance) => {
    signed += production.filter((E) => E > tolerance).length;
    absolute += production.filter((E) => Math.abs(E) > tolerance).length;
  });
  return {
    message:
      'Section 4.1 compares E itself with the tolerance. E is negative, so it must be |E|, as in section 4.2.',
    criteria: [
      criterion('rule as printed', signed === 0, `marks ${signed} cells in the whole run`),
      criterion('rule with |E|', absolute > 0, `marks ${absolute}`),
    ],
  };
}

const COARSE = { side: 8, dt: 0.008 };

function everyMethod(): Evidence {
  return {
    message: 'Every variant of the method conserves mass.',
    criteria: TRIANGLE_METHODS.map(({ id }) => {
      const { start, end } = breakDam('radial', { ...COARSE, method: id, time: 0.024 });
      const drift = Math.abs(audit('radial', end).mass - audit('radial', start).mass);
      return criterion(`mass of ${id}`, drift <= 1e-12, `changes by ${short(drift)}`);
    }),
  };
}

export const INVARIANT_CLAIMS: readonly Claim[] = [
  reproduced('coarse/every-step', () => everyStep('radial', COARSE), 'quick'),
  reproduced('coarse/methods', everyMethod, 'quick'),
  ...NAMES.map((name) => reproduced(`${name}/every-step`, () => everyStep(name))),
  corrected('errata/sign', signOfProduction),
];
