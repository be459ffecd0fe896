// Schemes that are known to lack a property. The harness must catch each.
import { EXTENSIONS } from '../../harness/extensions.ts';
import type { Solver } from '../../harness/solver.ts';
import type { Flux } from '../../src/fluxes/flux.ts';
import { linearisedFlux } from '../../src/fluxes/roe.ts';
import { finiteVolume } from '../../src/schemes/finite-volume.ts';
import type { Terms } from '../../src/sources/terms.ts';
import { variant } from './catalogue.ts';

/** Holds an expansion shock at a sonic point. */
export const unfixedRoe: Solver = variant('roe-without-entropy-fix', 'constant+roe+euler', () => ({
  flux: linearisedFlux('unfixed-roe', Math.abs),
}));

/** The bed's slope by central differences: second order, and not balanced against the pressure. */
export const pointwiseBed: Solver = variant('pointwise-bed-slope', 'minmod+hll+ssprk2', () => ({
  discretise(setup, discretisation) {
    const { equation, cells, h, bed: z, boundary } = setup;
    const flat = finiteVolume({ ...setup, bed: undefined }, discretisation);
    if (equation.name !== 'shallow-water' || !z) return flat;
    const at = (i: number): number =>
      z[boundary === 'periodic' ? (i + cells) % cells : Math.min(cells - 1, Math.max(0, i))];
    return {
      ...flat,
      rate(state, t, rate): void {
        flat.rate(state, t, rate);
        for (let i = 0; i < cells; i++)
          rate[cells + i] -= (equation.gravity * state[i] * (at(i + 1) - at(i - 1))) / (2 * h);
      },
    };
  },
}));

/** Upwind for flow to the right, whichever way it goes. */
export const alwaysLeft: Flux = {
  name: 'always-left',
  prepare: (equation) => (wL, _wR, flux, from, to) => equation.flux(wL, flux, from, to),
};

/** A scheme that declares every term, and solves with others. */
function withTerms(id: string, change: (terms: Terms) => Terms): Solver {
  const solver = variant(id, 'minmod+hll+ssprk2', () => ({
    discretise: (setup, discretisation) =>
      finiteVolume({ ...setup, terms: change(setup.terms ?? {}) }, discretisation),
  }));
  return { ...solver, extensions: EXTENSIONS };
}

export const weakFriction: Solver = withTerms('friction-1-percent-low', ({ friction }) => ({
  friction: friction && { ...friction, coefficient: 0.99 * friction.coefficient },
}));

export const planarOnly: Solver = withTerms('no-geometric-source', () => ({}));

/** It returns its data, and so holds every steady state. */
export const frozen: Solver = {
  id: 'frozen',
  values: 'averages',
  extensions: EXTENSIONS,
  solve: ({ initial }) => ({ fields: initial }),
};
