import { GHOSTS } from '../grids/boundary.ts';
import type { System } from '../time/system.ts';
import type { Setup } from './finite-volume.ts';

/** This many equal cells at an end of the window hide the disturbance from every stencil outside it. */
const MARGIN = 2 * GHOSTS;

/** Further cells taken in, so that the window is seldom rebuilt. */
const SLACK = 32;

/**
 * The system `discretise(setup)`, evaluated only on a window round the cells that a wave has reached. Equal states
 * have equal fluxes, so the rate outside is zero and the result is the same to the last bit. It serves one run.
 */
export function onDisturbedCells(setup: Setup, discretise: (setup: Setup) => System): System {
  const { cells, boundary, forcing, bed } = setup;
  const whole = discretise(setup);
  if (boundary !== 'outflow' || forcing || bed || whole.stiff || cells <= MARGIN) return whole;
  const variables = whole.size / cells;
  let [from, to] = [0, 0];
  let inner = whole;
  let innerState = new Float64Array(0);
  let innerRate = new Float64Array(0);

  /** How many cells in a row from `start`, up to `most`, hold the state of `start`. */
  function equalCells(state: Float64Array, start: number, direction: number, most: number): number {
    for (let n = 1; n < most; n++) {
      for (let at = start; at < state.length; at += cells)
        if (state[at + direction * n] !== state[at]) return n;
    }
    return most;
  }

  function windowOf(state: Float64Array): Float64Array {
    const westReached = from > 0 && equalCells(state, from, 1, MARGIN) < MARGIN;
    const eastReached = to < cells && (to === 0 || equalCells(state, to - 1, -1, MARGIN) < MARGIN);
    if (westReached || eastReached) {
      from = Math.max(0, equalCells(state, 0, 1, cells) - MARGIN - SLACK);
      to = Math.min(cells, cells - equalCells(state, cells - 1, -1, cells) + MARGIN + SLACK);
      if (to <= from + MARGIN) [from, to] = [0, cells];
      inner = discretise({ ...setup, cells: to - from });
      innerState = new Float64Array(inner.size);
      innerRate = new Float64Array(inner.size);
    }
    for (let k = 0; k < variables; k++) {
      innerState.set(state.subarray(k * cells + from, k * cells + to), k * (to - from));
    }
    return innerState;
  }

  return {
    size: whole.size,
    rate(state, t, rate): void {
      const y = windowOf(state);
      inner.rate(y, t, innerRate);
      rate.fill(0);
      const width = to - from;
      for (let k = 0; k < variables; k++)
        rate.set(innerRate.subarray(k * width, (k + 1) * width), k * cells + from);
    },
    unitStep(state): number {
      const y = windowOf(state);
      return inner.unitStep(y);
    },
  };
}
