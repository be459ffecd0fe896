import type { Mesh } from '../../../harness/mesh.ts';
import type { Curve, Figure } from '../../../harness/result.ts';
import type { Fields } from '../../../harness/solver.ts';

export interface Snapshot {
  readonly mesh: Mesh;
  readonly fields: Fields;
}

/** The largest departure of an even variable from its mirror image. */
export function asymmetry(values: Float64Array): number {
  return values.reduce(
    (most, value, i) => Math.max(most, Math.abs(value - values[values.length - 1 - i])),
    0,
  );
}

const MOST_POINTS = 700;

/** A panel for each variable, with a curve for each snapshot that has it. */
export function profiles(
  caption: string,
  variables: readonly string[],
  shots: Readonly<Record<string, Snapshot>>,
): Figure {
  const [top, ...below] = variables.map((label) => ({
    y: { label },
    series: Object.entries(shots).map(([name, { mesh, fields }]): Curve => {
      const points = Array.from(mesh.x, (x, i) => [x, Number(fields[label][i].toPrecision(9))] as const);
      const stride = Math.ceil(points.length / MOST_POINTS);
      return { name, draw: 'line', points: points.filter((_, i) => i % stride === 0) };
    }),
  }));
  return { caption, x: { label: 'x' }, ...top, below };
}
