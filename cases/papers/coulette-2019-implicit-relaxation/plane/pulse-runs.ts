// Test 2 of section 5.3: runs of the pulse, against a solution on the radius alone.
import { type CartesianMesh, cartesianMesh } from '../../../../harness/plane/mesh.ts';
import { radialPulse } from '../../../../references/plane/isothermal.ts';
import { memoizedBy } from '../../../memoized.ts';
import { type GasSolution, PULSE, pulseProblem, solveGas } from '../../../models/implicit-plane.ts';
import { distance, METHOD, type Method } from './runs.ts';

export interface PulseRun extends GasSolution {
  readonly mesh: CartesianMesh;
  /** Of the density, in L2. */
  readonly error: number;
  readonly seconds: number;
}

let radial: ((r: number) => number) | undefined;

export function referenceDensity(r: number): number {
  const { initial } = pulseProblem(PULSE);
  radial ??= radialPulse((x) => initial.at(x, 0)[0], { ...PULSE, reach: 1.5 });
  return radial(r);
}

/** The figures and the table show the same runs. */
export const pulse = memoizedBy(
  (method, cells, dt, alpha = PULSE.alpha) => [method, cells, dt, alpha].join(),
  runPulse,
);

function runPulse(method: Method, cells: number, dt: number, alpha = PULSE.alpha): PulseRun {
  const mesh = cartesianMesh(PULSE.domain, [cells, cells]);
  const start = performance.now();
  const solution = solveGas(METHOD[method], pulseProblem({ ...PULSE, dt, alpha }), mesh);
  const seconds = (performance.now() - start) / 1000;
  const density = mesh.x.map((x, n) => referenceDensity(Math.hypot(x, mesh.y[n])));
  return { ...solution, mesh, seconds, error: distance(solution.fields, { density }, mesh) };
}

/** The largest change of the density under x ↔ y and under x → -x. */
export function asymmetry({ fields: { density }, mesh }: PulseRun): number {
  const [n] = mesh.shape;
  return density.reduce((most, rho, at) => {
    const [i, j] = [at % n, Math.floor(at / n)];
    return Math.max(most, Math.abs(rho - density[i * n + j]), Math.abs(rho - density[j * n + n - 1 - i]));
  }, 0);
}

/** Farther out, the periodic images of the pulse are felt. */
const ROUND_WITHIN = 0.6;

/** The largest difference of density between cells at exactly the same radius, such as (1, 7) and (5, 5) half cells. */
export function unroundness({ fields: { density }, mesh }: PulseRun): number {
  const first = new Map<number, number>();
  return density.reduce((most, rho, n) => {
    const r = Math.hypot(mesh.x[n], mesh.y[n]);
    if (r > ROUND_WITHIN) return most;
    const ring = Math.round(((2 * r) / mesh.dx) ** 2);
    const other = first.get(ring) ?? rho;
    first.set(ring, other);
    return Math.max(most, Math.abs(rho - other));
  }, 0);
}
