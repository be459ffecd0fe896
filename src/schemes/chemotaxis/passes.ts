// The passes of a stage, each over a range of cells or of lines. What a cell gets does not depend on the ranges.
import { type Chemotaxis, friction, potential, release, sensitivity } from '../../equations/chemotaxis.ts';
import { fillGhosts, GHOSTS } from '../../grids/boundary.ts';
import {
  type Axis,
  addBack,
  cartesianGrid,
  fieldsIn,
  gather,
  lineAlong,
  scatter,
} from '../../grids/cartesian.ts';
import { diffusePeriodic } from '../../numerics/periodic-diffusion.ts';
import { mc, minmod, vanLeer } from '../../reconstruction/limited.ts';
import type { Kernel } from '../../reconstruction/reconstruction.ts';
import type { Work } from '../../threads/board.ts';
import { relaxedTransport } from './transport.ts';

/** Centred slopes, for smooth solutions. */
const unlimited: Kernel = (u, left, right, from, to) => {
  for (let i = from; i < to; i++) {
    const half = (u[i + 1] - u[i - 1]) / 4;
    right[i] = u[i] - half;
    left[i + 1] = u[i] + half;
  }
};

export const LIMITERS = { minmod, vanleer: vanLeer, mc, none: { kernel: unlimited } };

/** Plain data, so that it can cross to a thread. The grid is periodic. */
export interface Setup {
  readonly law: Chemotaxis;
  readonly shape: readonly number[];
  readonly spacings: readonly number[];
  readonly limiter: keyof typeof LIMITERS;
  /** v = p/max(n, floor). */
  readonly floor: number;
}

/** A state holds n, each component of p, and c. */
export interface Memory extends Setup {
  /** At the start of the step, and after the first of two stages. */
  readonly states: readonly Float64Array[];
  readonly rate: Float64Array;
  readonly phi: Float64Array;
  /** For each part, the largest n and the largest |v| along each axis; NaN if a value is not finite. */
  readonly peaks: Float64Array;
  /** The step, and the index of the state that the stage reads. */
  readonly clock: Float64Array;
  /** For each axis, the relaxation speed and the weight of the slopes. */
  readonly speeds: Float64Array;
  readonly weights: Float64Array;
}

export const [DT, STAGE] = [0, 1];
/** SWEEP and DIFFUSE are followed by those of the other axes. */
export const [SURVEY, ADVANCE, AVERAGE, SWEEP, DIFFUSE] = [0, 1, 2, 3, 6];

type Range = (from: number, to: number, part: number) => void;

export function workOn(memory: Memory): Work {
  const { cells, axes } = cartesianGrid(memory.shape, memory.spacings);
  const tasks: (readonly [count: number, range: Range])[] = [];
  tasks[SURVEY] = [cells, survey(memory)];
  tasks[ADVANCE] = [memory.rate.length, advance(memory)];
  tasks[AVERAGE] = [cells, average(memory)];
  for (const axis of axes) {
    tasks[SWEEP + axis.index] = [axis.starts.length, sweep(memory, axis)];
    tasks[DIFFUSE + axis.index] = [axis.starts.length, diffuse(memory, axis)];
  }
  return (task, part, parts) => {
    const [count, range] = tasks[task];
    range(Math.floor((count * part) / parts), Math.floor((count * (part + 1)) / parts), part);
  };
}

const fieldsOf = ({ phi }: Memory, state: Float64Array): readonly Float64Array[] =>
  fieldsIn(state, { cells: phi.length });

/** Finds φ and the peaks, and starts the rate with the terms that have no derivative. */
function survey(memory: Memory): Range {
  const { law, floor, phi, peaks, clock } = memory;
  const last = memory.shape.length + 1;
  const stages = memory.states.map((state) => fieldsOf(memory, state));
  const rates = fieldsOf(memory, memory.rate);
  const [start, growth] = [stages[0][last], rates[last]];
  return (from, to, part) => {
    const u = stages[clock[STAGE]];
    const n = u[0];
    const c = u[last];
    // The second stage solves for its rate less twice that of the first.
    const lag = clock[STAGE] ? 2 / clock[DT] : 0;
    let densest = 0;
    rates[0].fill(0, from, to);
    for (let i = from; i < to; i++) {
      phi[i] = potential(law, n[i]);
      growth[i] = release(law, c[i]) * n[i] - c[i] / law.tau - lag * (c[i] - start[i]);
      densest = Math.max(densest, n[i] > -floor ? n[i] + 0 * c[i] : NaN);
    }
    peaks[part * last] = densest;
    for (let k = 1; k < last; k++) {
      const p = u[k];
      const drag = rates[k];
      let fastest = 0;
      for (let i = from; i < to; i++) {
        drag[i] = -friction(law, c[i]) * p[i];
        fastest = Math.max(fastest, Math.abs(p[i]) / Math.max(n[i], floor));
      }
      peaks[part * last + k] = fastest;
    }
  };
}

/** Adds the derivatives along an axis to the rate: transport, the centred force, and diffusion. */
function sweep(memory: Memory, axis: Axis): Range {
  const { law, floor, clock, speeds, weights } = memory;
  const { index, cells, h, starts } = axis;
  const last = memory.shape.length + 1;
  const stages = memory.states.map((state) => [...fieldsOf(memory, state), memory.phi]);
  const rates = fieldsOf(memory, memory.rate);
  const [u, change, [v]] = [lineAlong(axis, last + 2), lineAlong(axis, last + 1), lineAlong(axis, 1)];
  const [n, p, c, phi] = [u[0], u[1 + index], u[last], u[last + 1]];
  const [force, spread] = [change[1 + index], change[last]];
  const transport = relaxedTransport(LIMITERS[memory.limiter].kernel, cells, h);
  const [first, second] = [0.5 / h, law.diffusion / h ** 2];
  const noParity: number[] = [];

  function alongLine(): void {
    for (let i = 0; i < v.length; i++) v[i] = p[i] / Math.max(n[i], floor);
    for (let k = 0; k < last; k++) transport(u[k], v, speeds[index], weights[index], change[k]);
    for (let i = GHOSTS; i < GHOSTS + cells; i++) {
      force[i] += first * n[i] * (sensitivity(law, c[i]) * (c[i + 1] - c[i - 1]) - (phi[i + 1] - phi[i - 1]));
      spread[i] = second * (c[i - 1] + c[i + 1] - 2 * c[i]);
    }
  }
  return (from, to) => {
    for (let line = from; line < to; line++) {
      gather(stages[clock[STAGE]], axis, starts[line], u);
      fillGhosts(u, 'periodic', noParity, 0);
      alongLine();
      addBack(change, axis, starts[line], rates);
    }
  };
}

/** Divides the rate of c by one factor of W = (1 + dt/τ) Π (1 - dt D ∂²/(1 + dt/τ)). */
function diffuse(memory: Memory, axis: Axis): Range {
  const { law, clock } = memory;
  const { index, cells, h, starts } = axis;
  const growth = fieldsOf(memory, memory.rate).slice(-1);
  const u = lineAlong(axis, 1);
  const [values] = u;
  return (from, to) => {
    const decay = 1 / (1 + clock[DT] / law.tau);
    const kappa = (clock[DT] * law.diffusion * decay) / h ** 2;
    for (let line = from; line < to; line++) {
      gather(growth, axis, starts[line], u);
      if (index === 0) for (let i = GHOSTS; i < GHOSTS + cells; i++) values[i] *= decay;
      diffusePeriodic(values, GHOSTS, GHOSTS + cells, kappa);
      scatter(u, axis, starts[line], growth);
    }
  };
}

/** The first stage. If it is the only one, it overwrites the state. */
function advance({ states, rate, clock }: Memory): Range {
  const [y, next] = [states[0], states[states.length - 1]];
  return (from, to) => {
    const dt = clock[DT];
    for (let i = from; i < to; i++) next[i] = y[i] + dt * rate[i];
  };
}

/** Closes the second stage: Heun's mean, to which c adds back what `survey` took off. */
function average(memory: Memory): Range {
  const [y, stage] = memory.states.map((state) => fieldsOf(memory, state));
  const rates = fieldsOf(memory, memory.rate);
  return (from, to) => {
    const dt = memory.clock[DT];
    for (let k = 0; k < y.length; k++) {
      const share = k === y.length - 1 ? 1.5 : 0.5;
      const q = y[k];
      const staged = stage[k];
      const rate = rates[k];
      for (let i = from; i < to; i++) q[i] += share * (staged[i] - q[i]) + 0.5 * dt * rate[i];
    }
  };
}
