import { type Check, check, control } from '../../harness/check.ts';
import { asymptoticLimit, uniformOrder } from '../../harness/studies/stiff.ts';
import { problemNamed } from '../problems/catalogue.ts';
import type { Settings } from '../problems/family.ts';
import { solverNamed } from '../solvers/catalogue.ts';

/** The core never divides by epsilon, so it can go far enough into the limit to show third order there. */
const asymptotic = (id: string, order: number): Check =>
  check('asymptotic', `relaxation/${id}`, () =>
    asymptoticLimit(solverNamed(id), problemNamed('relaxation-limit', { epsilon: 1e-12 }), { order }),
  );

/** Long steps on fine grids, so that the integrator's error stands far above that of WENO5. */
const SETUP = { courant: 0.8, ladder: { first: 128, enough: 512, most: 1024 } };

function uniform(integrator: string, order: number, label = 'relaxation', set: Settings = {}): Check {
  const id = `weno5+rusanov+${integrator}`;
  const problemAt = (epsilon: number) => problemNamed('relaxation-wave', { ...set, epsilon });
  return check('uniform', `${label}/${id}`, () =>
    uniformOrder(solverNamed(id), problemAt, { ...SETUP, order }),
  );
}

export const STIFF_CHECKS: readonly Check[] = [
  asymptotic('mc+rusanov+ars222', 2),
  asymptotic('weno5+rusanov+ars443', 3),
  asymptotic('weno5+rusanov+bhr553star', 3),
  // An explicit step needs dt below epsilon.
  control(asymptotic('mc+rusanov+ssprk2', 1), 'stiff-limit'),
  // The orders and the controls are those of Hu and Shu (2023), section 6.
  uniform('ars222', 2),
  uniform('ars443', 2),
  uniform('bhr553star', 3),
  control(uniform('ars443', 3), 'order-reduction'),
  control(uniform('ssp222', 2), 'order-reduction'),
  control(uniform('ars222', 2, 'initial-layer', { delay: 0, equilibrium: 0 }), 'order-reduction'),
];
