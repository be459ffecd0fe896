// Mistakes in the bed's slope and in stiff relaxation.
import { rungeKutta } from '../../../src/time/runge-kutta.ts';
import { ars222 } from '../../../src/time/tableaux/ars.ts';
import { solverNamed } from '../../solvers/catalogue.ts';
import { pointwiseBed } from '../../solvers/controls.ts';
import type { Claims } from '../../verify/claims.ts';
import { audusse } from '../schemes/hydrostatic.ts';
import { splitRelaxation } from '../schemes/splitting.ts';
import { altered, type Fault, fault, misreading } from '../specimen.ts';
import { withSystem } from './parts.ts';

const RELAXATION: Claims = { equation: 'relaxation', order: 2 };
const PRESERVING: Claims = { ...RELAXATION, claims: ['asymptotic-preserving'] };
const UNIFORM: Claims = { ...RELAXATION, claims: ['asymptotic-preserving', 'uniformly-accurate'] };

const gamma = 1 - Math.SQRT1_2;

export const SOURCE_FAULTS: readonly Fault[] = [
  fault(
    'central-bed-slope',
    'balance',
    "The bed's slope is a central difference, which does not cancel the pressure in a lake.",
    { equation: 'shallow-water', order: 2, claims: ['well-balanced'] },
    pointwiseBed,
  ),
  fault(
    'face-depth-unclipped',
    'balance',
    'The hydrostatic depth at a face lacks its max with 0, so a lake moves at its shore.',
    { equation: 'shallow-water', order: 1, claims: ['well-balanced', 'wet-dry'] },
    audusse({ clip: (height) => height }),
  ),
  fault(
    'balanced-at-rest-only',
    'balance',
    'The reconstruction keeps the surface, and not the energy head, so moving water drifts.',
    { equation: 'shallow-water', order: 1, claims: ['moving-water'] },
    solverNamed('constant+hll+euler'),
  ),
  fault(
    'pointwise-gravity',
    'balance',
    'The weight of each cell is added as a source, which does not cancel the numerical flux of an atmosphere.',
    { equation: 'euler', order: 1, claims: ['hydrostatic'] },
    solverNamed('constant+hll+euler'),
  ),
  fault(
    'lie-splitting',
    'time-order',
    'A whole step of relaxation follows the transport, in place of a half on each side.',
    RELAXATION,
    splitRelaxation(0),
  ),
  fault(
    'imex-weights-shared',
    'time-order',
    'The explicit part of ARS(2,2,2) has γ where δ belongs.',
    RELAXATION,
    altered('mc+rusanov+ars222', () => ({
      integrator: rungeKutta({
        ...ars222,
        explicit: { a: [[], [gamma], [gamma, 1 - gamma]], b: [gamma, 1 - gamma, 0] },
      }),
    })),
  ),
  fault(
    'implicit-whole-step',
    'time-order',
    'The implicit stages divide by ε + dt, not ε + γ dt.',
    RELAXATION,
    withSystem('mc+rusanov+ars222', ({ stiff }) => ({
      stiff: (state, weight, rate) => stiff?.(state, weight / gamma, rate),
    })),
  ),
  fault(
    'explicit-relaxation',
    'stiff-limit',
    'The relaxation term is integrated explicitly.',
    PRESERVING,
    solverNamed('mc+rusanov+ssprk2'),
  ),
  fault(
    'trapezoidal-relaxation',
    'stiff-limit',
    'The half steps of relaxation use the trapezoidal rule, which does not damp as epsilon vanishes.',
    PRESERVING,
    splitRelaxation(0.5, (z) => (2 - z) / (2 + z)),
  ),
  fault(
    'epsilon-floored',
    'stiff-limit',
    'A guard against division by zero keeps epsilon above 0.001.',
    PRESERVING,
    misreading(solverNamed('mc+rusanov+ars222'), ({ parameters }) => ({
      parameters: { ...parameters, epsilon: Math.max(parameters.epsilon, 1e-3) },
    })),
  ),
  fault(
    'strang-when-stiff',
    'order-reduction',
    'Strang splitting stands in for an IMEX pair, and falls to first order once dt exceeds epsilon.',
    UNIFORM,
    splitRelaxation(),
  ),
  fault(
    'not-stiffly-accurate',
    'order-reduction',
    'The tableau is SSP2(2,2,2), which is not stiffly accurate, in place of ARS(2,2,2).',
    UNIFORM,
    solverNamed('mc+rusanov+ssp222'),
  ),
  fault(
    'ars443-for-bhr553',
    'order-reduction',
    'The tableau is ARS(4,4,3), which falls to second order near epsilon = dt, in place of BHR(5,5,3).',
    { ...UNIFORM, order: 5, timeOrder: 3 },
    solverNamed('weno5+rusanov+ars443'),
  ),
];
