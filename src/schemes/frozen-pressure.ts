// A mistake, kept so that results which were made with it can be reproduced: the stages of a step all use the pressure
// from its start. Every integrator is then of first order.
import { fillGhosts, GHOSTS } from '../grids/boundary.ts';
import { type Line, newLine } from '../grids/line.ts';
import type { march } from '../time/march.ts';
import type { Integrator, System } from '../time/system.ts';
import type { Discretisation, Setup } from './finite-volume.ts';

/** Finite volumes for the state (ρ, ρu, E, p), in which p has no rate. All four are reconstructed. The flux is HLLC's. */
export function frozenPressure(
  setup: Setup,
  { reconstruction, flux }: Discretisation,
  gamma: number,
): System {
  const { equation, cells, h, boundary, forcing } = setup;
  const length = cells + 2 * GHOSTS;
  const [first, end] = [GHOSTS, GHOSTS + cells];
  const [q, left, right] = [0, 1, 2].map(() => newLine(4, length));
  const [wL, wR] = [left, right].map(([rho, u, , p]) => [rho, u, p]);
  const F = newLine(3, length);
  const fluxPass = flux.prepare(equation, length);

  return {
    size: 4 * cells,

    rate(state, t, rate): void {
      for (let k = 0; k < 4; k++) q[k].set(state.subarray(k * cells, (k + 1) * cells), first);
      fillGhosts(q, boundary, [1, -1, 1, 1], t);
      for (let k = 0; k < 4; k++) reconstruction.kernel(q[k], left[k], right[k], first - 1, end + 1);
      splitEnergy(gamma, left, first, end + 1);
      splitEnergy(gamma, right, first, end + 1);
      fluxPass(wL, wR, F, first, end + 1);
      carryExcess(left[2], right[2], F, first, end + 1);
      for (let k = 0; k < 3; k++) difference(F[k], 1 / h, rate.subarray(k * cells, (k + 1) * cells));
      rate.fill(0, 3 * cells);
      forcing?.(t, rate);
    },

    unitStep(state): number {
      let speed = 0;
      for (let i = 0; i < cells; i++) {
        const rho = state[i];
        const p = state[3 * cells + i];
        if (!(rho > 0 && p > 0)) return Number.NaN;
        speed = Math.max(speed, Math.abs(state[cells + i] / rho) + Math.sqrt((gamma * p) / rho));
      }
      return h / speed;
    },
  };
}

/** From (ρ, ρu, E, p) to (ρ, u, e, p), where e is the energy per mass that the stale pressure does not account for. */
function splitEnergy(gamma: number, [rho, m, E, p]: Line, from: number, to: number): void {
  const energyPerPressure = 1 / (gamma - 1);
  for (let i = from; i < to; i++) {
    const volume = 1 / rho[i];
    const u = m[i] * volume;
    m[i] = u;
    E[i] = (E[i] - energyPerPressure * p[i]) * volume - 0.5 * u * u;
  }
}

/** HLLC's energy flux is linear in E/ρ of the upwind side, so e rides on the mass flux like a passive scalar. */
function carryExcess(
  eL: Float64Array,
  eR: Float64Array,
  [mass, , energy]: Line,
  from: number,
  to: number,
): void {
  for (let i = from; i < to; i++) energy[i] += mass[i] * (mass[i] >= 0 ? eL[i] : eR[i]);
}

function difference(F: Float64Array, perWidth: number, rate: Float64Array): void {
  for (let i = 0; i < rate.length; i++) rate[i] = perWidth * (F[GHOSTS + i] - F[GHOSTS + i + 1]);
}

/** The time loop `loop` for a `frozenPressure` system: it appends p to the state, and renews it between steps. */
export function renewingPressure(loop: typeof march, gamma: number): typeof march {
  return (system, integrator, conserved, schedule) => {
    const renewing: Integrator = {
      ...integrator,
      prepare(counted) {
        const step = integrator.prepare(counted);
        return (y, t, dt) => {
          step(y, t, dt);
          renewPressure(gamma, y);
        };
      },
    };
    const state = new Float64Array(system.size);
    state.set(conserved);
    renewPressure(gamma, state);
    const work = loop(system, renewing, state, schedule);
    conserved.set(state.subarray(0, conserved.length));
    return work;
  };
}

function renewPressure(gamma: number, state: Float64Array): void {
  const cells = state.length / 4;
  for (let i = 0; i < cells; i++) {
    const m = state[cells + i];
    state[3 * cells + i] = (gamma - 1) * (state[2 * cells + i] - (0.5 * m * m) / state[i]);
  }
}
