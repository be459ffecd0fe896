import { InputError } from '../../references/input-error.ts';
import type { Mesh } from '../mesh.ts';
import type { Domain } from '../problem.ts';
import type { Snapshot } from './snapshot.ts';

/** The uniform grid behind the printed x, whose rounding would otherwise count as the solver's error. */
export function idealMesh({ file, x, resolution }: Snapshot, domain?: Domain): Mesh {
  const n = x.length;
  const spaced = (first: number, h: number, length: number): Mesh => ({
    x: x.map((_, i) => first + i * h),
    faces: Float64Array.from({ length: n + 1 }, (_, i) => first + (i - 0.5) * h),
    length,
    h,
  });
  const fits = (mesh: Mesh): boolean =>
    mesh.h > 0 &&
    mesh.x.every((ideal, i) => Math.abs(ideal - x[i]) <= Math.min(resolution.x, mesh.h / 8) + 1e-6 * mesh.h);

  const step = (x[n - 1] - x[0]) / (n - 1);
  const own = spaced(x[0], step, n * step);
  if (!fits(own)) throw new InputError(`${file}: x does not rise in equal steps. Check which column is x.`);
  if (!domain) return own;

  const [a, length] = [domain[0], domain[1] - domain[0]];
  const [cells, nodes] = [length / n, length / (n - 1)];
  const mesh = [
    spaced(a + cells / 2, cells, length),
    spaced(a, cells, length),
    spaced(a, nodes, length),
  ].find(fits);
  if (mesh) return mesh;
  throw new InputError(
    `${file}: x runs from ${x[0]} to ${x[n - 1]}, which is no grid on [${domain.join(', ')}]. Give --set domain=A,B.`,
  );
}
