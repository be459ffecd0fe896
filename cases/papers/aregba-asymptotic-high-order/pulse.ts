// Test 2. The paper gives no domain, data or steps: these are the bump max(0, 1 - x²) and the period 327.68.
import { errorNorms, integral } from '../../../harness/analysis/norms.ts';
import { type Mesh, sampleFields, uniformMesh } from '../../../harness/mesh.ts';
import type { Errors } from '../../../harness/result.ts';
import type { Sample } from '../../../harness/studies/decay.ts';
import type { Response } from '../../../references/exact/damped.ts';
import { memoized } from '../../memoized.ts';
import { type DampedSettings, PULSE, pulseExact, type SchemeId, solvePulse } from '../../models/damped.ts';
import { eighths } from './drawing.ts';

export const TIMES = eighths(PULSE.time);
const PERIOD = PULSE.domain[1] - PULSE.domain[0];

/** Nodes at the multiples of h. */
export function nodes(h: number): Mesh {
  return uniformMesh([PULSE.domain[0] - h / 2, PULSE.domain[1] - h / 2], Math.round(PERIOD / h));
}

/** u as a function of time. */
export type Solution = (time: number) => Float64Array;

export function exactOn(mesh: Mesh, response?: Response): Solution {
  return memoized(
    (time: number) => sampleFields(pulseExact({ ...PULSE, time }, response), ['u'], mesh, 'points').u,
  );
}

export function computedOn(mesh: Mesh, id: SchemeId, dt: number, settings: DampedSettings = PULSE): Solution {
  return memoized((time: number) => solvePulse(id, { ...settings, time }, mesh, dt).u);
}

export function errorsOf(u: Solution, truth: Solution, mesh: Mesh, times = TIMES): (Sample & Errors)[] {
  return times.map((t) => {
    const norms = errorNorms(u(t), truth(t), mesh);
    return { ...norms, t, error: norms.linf };
  });
}

/** Each node's distance from `centre`, in the nearest period. */
export function offsets({ x }: Mesh, centre: number): Float64Array {
  return x.map((at) => at - centre - PERIOD * Math.round((at - centre) / PERIOD));
}

/** The speed of the pulse's centre and half the growth rate of its variance, and the share of its mass that it gains. */
export function motion(
  u: Solution,
  mesh: Mesh,
  a = PULSE.a,
): { drift: number; diffusion: number; gain: number } {
  const [early, late] = [TIMES[0], TIMES[7]].map((t) => {
    const y = offsets(mesh, a * t);
    const [mass, first, second] = [0, 1, 2].map((p) =>
      integral(
        u(t).map((value, l) => (value - 1) * y[l] ** p),
        mesh,
      ),
    );
    return { t, mass, centre: a * t + first / mass, variance: second / mass - (first / mass) ** 2 };
  });
  const span = late.t - early.t;
  return {
    drift: (late.centre - early.centre) / span,
    diffusion: (late.variance - early.variance) / (2 * span),
    gain: late.mass / early.mass - 1,
  };
}
