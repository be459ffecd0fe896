import { type Check, check, control } from '../../harness/check.ts';
import { consistency, fluxSymmetry } from '../../harness/properties/flux.ts';
import { forAll, type Property } from '../../harness/properties/for-all.ts';
import {
  conservation,
  positivity,
  randomLakes,
  symmetry,
  totalVariation,
} from '../../harness/properties/solver.ts';
import type { Solver } from '../../harness/solver.ts';
import { DEFAULT_COURANT } from '../../harness/studies/order.ts';
import type { EquationName } from '../../references/laws.ts';
import type { Flux } from '../../src/fluxes/flux.ts';
import { FLUXES } from '../../src/parts.ts';
import { solverNamed } from '../solvers/catalogue.ts';
import { alwaysLeft, pointwiseBed } from '../solvers/controls.ts';
import { coreFlux } from '../solvers/core.ts';

function property<Input>(path: string, runs: number, make: () => Property<Input>): Check {
  return check('property', path, ({ seed }) => forAll(make(), { seed, runs }));
}

const [FACES, RUNS] = [200, 60];

const mirror = (equation: EquationName, flux: Flux): Check =>
  property(`flux-symmetry/${equation}/${flux.name}`, FACES, () =>
    fluxSymmetry(equation, coreFlux(flux, equation)),
  );

const consistent = (equation: EquationName, flux: Flux): Check =>
  property(`flux-consistency/${equation}/${flux.name}`, FACES, () =>
    consistency(equation, coreFlux(flux, equation)),
  );

function whole<Input>(name: string, make: (solver: Solver, equation: EquationName) => Property<Input>) {
  return (equation: EquationName, solver: Solver | string): Check => {
    const subject = typeof solver === 'string' ? solverNamed(solver) : solver;
    return property(`${name}/${equation}/${subject.id}`, RUNS, () => make(subject, equation));
  };
}

const conserves = whole('conservation', conservation);
const symmetric = whole('symmetry', symmetry);
const positive = whole('positivity', positivity);
const tvd = whole('tvd', (solver, equation) => totalVariation(solver, equation, DEFAULT_COURANT));
const lakes = whole('lakes', (solver) => randomLakes(solver, 'dry'));
const wetLakes = whole('wet-lakes', (solver) => randomLakes(solver, 'wet'));

export const PROPERTY_CHECKS: readonly Check[] = [
  ...(['euler', 'shallow-water'] as const).flatMap((equation) =>
    FLUXES.flatMap((flux) => [consistent(equation, flux), mirror(equation, flux)]),
  ),
  conserves('euler', 'weno5+hllc+ssprk3'),
  conserves('shallow-water', 'mc+roe+ssprk2'),
  conserves('relaxation', 'minmod+rusanov+ars222'),
  symmetric('euler', 'weno5:characteristic+roe+ssprk3'),
  symmetric('shallow-water', 'vanleer+hll+ssprk2'),
  symmetric('relaxation', 'weno5+rusanov+ars443'),
  positive('euler', 'constant+hllc+euler'),
  positive('euler', 'minmod+hll+ssprk2'),
  positive('euler', 'weno5+hllc:positive+ssprk3'),
  positive('shallow-water', 'mc+central-upwind+ssprk2'),
  tvd('burgers', 'mc+hll+ssprk2'),
  tvd('advection', 'vanleer+roe+ssprk3'),
  lakes('shallow-water', 'minmod+hll+ssprk2'),
  lakes('shallow-water', 'weno5:characteristic+rusanov+ssprk3'),
  control(mirror('euler', alwaysLeft), 'asymmetry'),
  // No linearised flux keeps density and pressure positive (Einfeldt, Munz, Roe and Sjögreen 1991).
  control(positive('euler', 'mc+roe+ssprk2'), 'positivity'),
  control(tvd('advection', 'weno5+rusanov+euler'), 'oscillation'),
  control(wetLakes('shallow-water', pointwiseBed), 'balance'),
];
