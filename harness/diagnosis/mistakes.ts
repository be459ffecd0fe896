import type { Cause } from '../result.ts';

/** Where each cause usually hides. */
export const LIKELY_MISTAKES: Readonly<Record<Cause, string>> = {
  'space-order':
    'A coefficient, index or factor of the reconstruction (the half in a slope, a WENO weight, the two sides of a face swapped), or a flux or bed term of lower order than the rest.',
  'time-order':
    "A weight of the integrator, a stage that starts from the wrong state, ghost cells filled once a step, or first-order splitting. If the integrator's order is meant to be lower, say so with --time-order.",
  'stage-time': 'A stage evaluates the source or the boundary at the wrong time. Stage i needs t + c_i dt.',
  'final-time':
    'The last step is not shortened to land on the final time, is dropped, or is taken twice because a sum of steps falls short by round-off.',
  boundary:
    'A ghost cell that is one off, missing or stale, a wall that does not reverse the momentum, or a loop that leaves out an end cell.',
  'averages-for-points':
    'Cell averages are used as point values, which caps the order at 2: in the data (see --values), or by converting averages to primitive variables or fluxes before reconstructing.',
  'wrong-equation':
    'A wrong constant, sign or missing term in a flux or source, a parameter that is read and not used, a wrong cell width, or integrator weights that do not sum to 1.',
  conservation:
    'The update is not a difference of one flux a face: a non-conservative form, cells updated in place, values clipped, or two neighbours that compute their common flux differently.',
  entropy:
    "The flux has no viscosity where a wave speed changes sign. Roe's and Murman's fluxes need an entropy fix.",
  asymmetry:
    'The two directions are treated differently: a missing absolute value, upwinding to one side only, or a slip in the formula for one side of a face.',
  axes: 'The code for y is not that for x with the two exchanged: the velocities or momenta swapped or not swapped in a flux, or a term that has only one of them, such as a kinetic energy without v.',
  balance:
    'The source does not cancel the flux in a steady state. Reconstruct what is constant there: in a lake the surface, with the face depths cut off at dry land; in moving water the discharge and the head; in an atmosphere the departure from rest.',
  positivity:
    'A linearised flux, wave speeds that are too small, a reconstruction that overshoots, or a division by a vanishing depth.',
  oscillation:
    "The limiter leaves Sweby's region or misses an extremum, or the integrator does not preserve strong stability at this Courant number.",
  'stiff-limit':
    'The relaxation term is explicit, or implicit without damping (as in the trapezoidal rule), so the step must resolve epsilon.',
  instability:
    'The step is too long for the scheme, its stencil leans downwind, or its integrator amplifies undamped waves.',
  'order-reduction':
    'Splitting, or an IMEX tableau that is not stiffly accurate or has a low stage order, loses order where epsilon is near the step or below it.',
  'round-off': 'Single precision, in a variable, a constant or the reading of the input.',
  crash:
    "See the solver's own message. If it blew up, look at the sign of the viscosity and the size of the step (--max-courant).",
  internal: 'A bug in fluxcheck.',
};

/** Narrower guesses, for what one experiment in the plane has shown. */
export const PLANE_MISTAKES = {
  counts:
    'nx stands for ny, or the reverse: in a loop, a stride, the size of an array or the width of a cell.',
  spacings: 'dx stands for dy, or the reverse: in the difference of the fluxes, a slope or a source.',
  sides:
    'The ghost cells of a side or a corner are missing, stale or one off. Fill the rows after the columns and over their whole length, and again before each sweep.',
  walls:
    'A wall must reverse the momentum across it and keep that along it, in every layer of ghost cells and in the corners.',
  bed: 'The slope of the bed is missing along one axis, or is added to the wrong discharge.',
  terms: `${LIKELY_MISTAKES['wrong-equation']} In the plane, also the terms of the velocity along a face: its share of the kinetic energy, and its transport.`,
  splitting:
    "The sweeps come in the same order in every step, or an unsplit step lacks its cross terms: both are of first order. Alternate the sweeps, or use Strang's half steps.",
  quadrature:
    'The flux is taken once a face, from averages along it, which caps the order at 2. Use Gauss points along each face, or finite differences of point values.',
} as const;
