import { type Domain, solved } from '../../harness/problem.ts';
import { stepRiemann } from '../../references/exact/riemann/step.ts';
import { riemannEvolution } from '../../references/exact/riemann/waves.ts';
import { InputError } from '../../references/input-error.ts';
import { LAWS } from '../../references/laws.ts';
import { profileOf } from '../../references/profile.ts';
import { family } from './family.ts';

/** `left` and `right` are depth and velocity, and `bed` is the height of the bed on the two sides. */
export const damBreakStep = family(
  'dam-break-step',
  'Dam break over a step in the bed',
  'shallow-water',
  { left: [4, 0], right: [1, 0], bed: [0, 1], domain: [0, 20] as Domain, jump: 10, time: 1 },
  (frame, settings, given) => {
    const { left, right, bed } = settings;
    for (const side of ['left', 'right'] as const) {
      if (settings[side][0] < 0)
        throw new InputError(`${side}=${settings[side]} has a negative depth. Give depth,velocity.`);
    }
    const x0 = given.jump === undefined ? (frame.domain[0] + frame.domain[1]) / 2 : settings.jump;
    const solution = stepRiemann(left, right, bed[1] - bed[0], frame.parameters.gravity);
    const speeds = [...new Set(solution.waves.flatMap(({ from, to }) => [from, to]))];
    // It has no field `riemann`: the checks of each wave assume a flat bed, on which all right schemes agree.
    return solved({
      ...frame,
      boundary: 'outflow',
      bed: profileOf((x) => [x < x0 ? bed[0] : bed[1]], [x0]),
      exact: riemannEvolution(LAWS['shallow-water'], frame.parameters, solution, x0),
      breaks: (t) => speeds.map((speed) => x0 + speed * t),
      expressions: { bed: `x < (${x0}) ? (${bed[0]}) : (${bed[1]})` },
    });
  },
);
