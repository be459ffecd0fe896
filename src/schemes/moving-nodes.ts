// A conservative scheme on nodes that are redistributed before every step (Arvanitis, Makridakis and Sfakianakis 2010).
// Each node owns the cell between the midpoints to its neighbours.
import type { EntropyLaw } from '../fluxes/entropy-conservative.ts';
import { type Estimator, equidistribute, remap } from '../grids/moving/equidistribution.ts';
import { type Schedule, stepThrough } from '../time/march.ts';
import type { Integrator, System } from '../time/system.ts';

/** Both ends are nodes. If `periodic` they are one, and hold one value. */
export interface Nodes {
  readonly x: Float64Array;
  readonly u: Float64Array;
  readonly periodic: boolean;
}

const GHOSTS = 2;

/** The speeds of a scalar law never grow. A run whose speeds have grown by this factor has blown up. */
const BLOW_UP = 1e3;

/** du_i/dt = -(g_{i+1/2} - g_{i-1/2})/Δx_i, on the nodes as they then stand. Ghosts keep the first values of the ends. */
export function nodalBalance(law: EntropyLaw, { x, u: initial, periodic }: Nodes): System {
  const last = x.length - 1;
  const padded = new Float64Array(x.length + 2 * GHOSTS).fill(initial[0]).fill(initial[last], GHOSTS);
  const flux = new Float64Array(padded.length);
  const fastest = (u: Float64Array): number => {
    let most = 0;
    for (let i = 0; i <= last; i++) most = Math.max(most, Math.abs(law.speed(u[i])));
    return most;
  };
  const limit = BLOW_UP * fastest(initial);
  return {
    size: x.length,
    rate(u, _t, rate): void {
      padded.set(u, GHOSTS);
      for (let g = 1; periodic && g <= GHOSTS; g++) {
        padded[GHOSTS - g] = u[last - g];
        padded[GHOSTS + last + g] = u[g];
      }
      law.flux(padded, flux, GHOSTS - 1, GHOSTS + last + 1);
      const first = x[1] - x[0];
      const final = x[last] - x[last - 1];
      for (let i = 0; i <= last; i++) {
        const west = i > 0 ? x[i] - x[i - 1] : periodic ? final : first;
        const east = i < last ? x[i + 1] - x[i] : periodic ? first : final;
        rate[i] = (flux[GHOSTS + i - 1] - flux[GHOSTS + i]) / ((west + east) / 2);
      }
    },
    unitStep(u): number {
      let spacing = Infinity;
      for (let i = 0; i < last; i++) spacing = Math.min(spacing, x[i + 1] - x[i]);
      const speed = fastest(u);
      return speed <= limit ? spacing / speed : NaN;
    },
  };
}

function facesRound(x: Float64Array, faces: Float64Array): void {
  faces[0] = x[0];
  for (let i = 1; i < x.length; i++) faces[i] = (x[i - 1] + x[i]) / 2;
  faces[x.length] = x[x.length - 1];
}

/** Each call moves the nodes in place, and averages the solution onto their cells. That lowers every convex entropy. */
export function redistribution(estimator: Estimator, { x, u, periodic }: Nodes): () => void {
  const n = x.length;
  const [shares, averages, from, to] = [n - 1, n, n + 1, n + 1].map((size) => new Float64Array(size));
  const moved = new Float64Array(n);
  const line = [u];
  return () => {
    estimator(x, line, shares);
    equidistribute(x, shares, moved);
    facesRound(x, from);
    facesRound(moved, to);
    remap(from, u, to, averages);
    x.set(moved);
    u.set(averages);
    if (!periodic) return;
    // The two half cells at the ends are one cell.
    const west = to[1] - to[0];
    const east = to[n] - to[n - 1];
    u[0] = (west * u[0] + east * u[n - 1]) / (west + east);
    u[n - 1] = u[0];
  };
}

interface NodalScheme {
  readonly law: EntropyLaw;
  readonly integrator: Integrator;
  /** Without one the nodes stay. */
  readonly estimator?: Estimator;
}

/** Advances `nodes` in place, and returns the number of steps. `observe` is called at the end of each. */
export function marchNodes(
  { law, integrator, estimator }: NodalScheme,
  nodes: Nodes,
  schedule: Schedule,
  observe?: (t: number) => void,
): number {
  const system = nodalBalance(law, nodes);
  const evolve = integrator.prepare(system);
  const redistribute = estimator && redistribution(estimator, nodes);
  // The size of a step depends on its mesh, so each mesh is made as soon as the step before has ended.
  if (schedule.time > 0) redistribute?.();
  return stepThrough(schedule, {
    step(t, dt): void {
      evolve(nodes.u, t, dt);
      observe?.(t + dt);
      if (dt < schedule.time - t) redistribute?.();
    },
    unitStep: () => system.unitStep(nodes.u),
    carried: [nodes.x, nodes.u],
  });
}
