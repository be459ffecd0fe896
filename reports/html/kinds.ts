import type { Kind } from '../../harness/result.ts';

export interface Guide {
  /** Heads a column of the matrix. */
  readonly name: string;
  readonly title: string;
  /** How to read it, in two sentences. */
  readonly reading: string;
}

const GUIDES: Readonly<Record<Kind, Guide>> = {
  manufactured: {
    name: 'manufactured',
    title: 'Orders on manufactured solutions',
    reading:
      'A source makes a chosen smooth field the exact solution, so that every term of the equation is at work. The L1 errors should fall parallel to the dashed guide on the finest grids.',
  },
  order: {
    name: 'order',
    title: 'Orders of convergence',
    reading:
      'Each row is a grid, and each order is the slope of the error from the row above. The verdict rests on the L1 orders of the finest grids; the max norm and its place show where order is lost.',
  },
  riemann: {
    name: 'Riemann',
    title: 'Riemann problems',
    reading:
      'At a jump no scheme converges faster than at first order, so the order alone proves little. Read the criteria: totals, plateaus, the places of shocks, and the entropy condition.',
  },
  balance: {
    name: 'steady states',
    title: 'Steady states',
    reading:
      'A balanced scheme holds a steady state to round-off, on however coarse a grid. Where the state is disturbed, or need only be approached, the error must fall under refinement.',
  },
  asymptotic: {
    name: 'stiff limit',
    title: 'The stiff limit',
    reading:
      'Epsilon is far below the cell width and the time step. The scheme must stay stable, and converge to the solution of the limit equation.',
  },
  uniform: {
    name: 'uniform in ε',
    title: 'Uniform accuracy in epsilon',
    reading:
      'Each curve is one grid, swept over epsilon. The order is that of the worst error of each curve, which usually lies near epsilon = dt.',
  },
  property: {
    name: 'other properties',
    title: 'Properties',
    reading:
      'A property must hold on every input that was tried, most of them random. A failure shows the smallest input found that breaks it, and the same seed finds it again.',
  },
  tableau: {
    name: 'tableau',
    title: 'Tableaux',
    reading:
      'Order and stability are computed from the coefficients, without solving a problem. A failure names the first order condition that does not hold.',
  },
  residual: {
    name: 'residuals',
    title: 'Weak local residuals',
    reading:
      'Under each profile is how far its time levels miss the weak form of the equation. Peaks mark shocks and errors; there is no verdict.',
  },
  efficiency: {
    name: 'cost',
    title: 'The cost of accuracy',
    reading:
      'Error is drawn against cost, so the best solver lies lowest and furthest left. Counted work is the same on every machine; seconds are not.',
  },
  reproduction: {
    name: 'papers',
    title: 'Papers',
    reading:
      'Each claim is reproduced as printed, corrected by an erratum, refuted, or not checkable from the text; a study of our own has no such outcome. A refuted claim passes its check, because the check asserts the discrepancy.',
  },
  fault: {
    name: 'faults',
    title: 'Planted faults',
    reading:
      'These checks judge the battery, not a solver. It must fail every solver that holds a planted mistake, and pass every correct one.',
  },
};

/** A document of a later release may hold kinds that this one does not know. */
export function guideTo(kind: string): Guide {
  return Object.hasOwn(GUIDES, kind) ? GUIDES[kind as Kind] : { name: kind, title: kind, reading: '' };
}
