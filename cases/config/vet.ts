// A wrong reference would fail a correct solver, so a user's expressions are judged before any solver is.
import { inadmissible } from '../../harness/mms/admissible.ts';
import { samplePoints } from '../../harness/mms/region.ts';
import type { Problem } from '../../harness/problem.ts';
import { scalesOf } from '../../harness/variables.ts';
import { short } from '../../harness/words.ts';
import { InputError } from '../../references/input-error.ts';
import { LAWS, type State } from '../../references/laws.ts';
import { builtInSystem } from '../../references/manufactured/built-in-systems.ts';
import { derive, type System } from '../../references/manufactured/system.ts';
import type { FieldExpressions } from '../problems/manufactured.ts';

/** Of a variable's scale: far above the round-off of an expression, and below the errors that a study measures. */
const NEGLIGIBLE = 1e-10;

/** Fields must be finite, positive where the law needs it, and smooth: a residual is blind to a jump. */
export function vetFields({ equation, parameters, domain, time }: Problem, fields: FieldExpressions): void {
  const system = { ...admitting(equation, fields), parameters: { ...LAWS.euler.defaults, ...parameters } };
  const [fault] = inadmissible(derive(system), [domain, [0, time]]);
  if (fault) throw new InputError(fault.replace(/name the region .*/, 'change domain and time.'));
}

/** A built-in system that admits the same fields as the equation. */
function admitting(equation: Problem['equation'], fields: FieldExpressions): System {
  if (equation === 'scalar') return builtInSystem('burgers', ['x'], fields);
  if (equation === 'isothermal') return builtInSystem('euler', ['x'], { ...fields, pressure: '1' });
  if (equation !== 'stiffened-gas') return builtInSystem(equation, ['x'], fields);
  return builtInSystem('euler', ['x'], { ...fields, pressure: `${fields.pressure} + stiffness` });
}

/** The source that an exact solution needs, q_t + f_x - s, is zero. */
export function vetResidual(problem: Problem): void {
  const { equation, parameters, domain, time, source } = problem;
  const { speed, of } = scalesOf(problem);
  const rate = speed / (domain[1] - domain[0]) + 1 / time;
  // A stiff source divides its own round-off by epsilon.
  const allowed = NEGLIGIBLE * rate + (16 * Number.EPSILON) / (parameters.epsilon ?? Infinity);
  const samples = samplePoints([domain, [0, time]]).map(([x, t]) => ({
    x,
    t,
    residual: source?.(x, t) ?? [],
  }));
  for (const [k, name] of LAWS[equation].conserved.entries()) {
    const { x, t, residual } = samples.reduce((a, b) =>
      Math.abs(b.residual[k]) > Math.abs(a.residual[k]) ? b : a,
    );
    if (Math.abs(residual[k]) <= allowed * of[name]) continue;
    throw new InputError(
      `This is no solution of ${equation}: it leaves ${short(residual[k])} in the equation of ${name} at x = ${short(x)}, t = ${short(t)}. Mend it, or call it manufactured to have that source added.`,
    );
  }
}

/** Just outside each end, the fields must be what the boundary puts in its ghost cells. */
export function vetEnds(problem: Problem): void {
  const {
    equation,
    boundary,
    domain: [a, b],
    time,
    exact,
    bed,
  } = problem;
  if (boundary === 'prescribed' || !exact) return;
  const { conserved, parity } = LAWS[equation];
  const { of } = scalesOf(problem);
  const names = [...conserved, 'bed'];
  for (const [depth, t] of samplePoints([
    [0, (b - a) / 64],
    [0, time],
  ]).slice(0, 100)) {
    const state = (x: number): State => [...exact(t).at(x), ...(bed?.at(x) ?? [])];
    for (const [end, other, out] of [
      [a, b, -depth],
      [b, a, depth],
    ]) {
      const ghost = {
        periodic: () => state(other + out),
        outflow: () => state(end),
        wall: () => state(end - out).map((value, k) => (parity[k] ?? 1) * value),
      }[boundary]();
      const gaps = state(end + out).map((value, k) => Math.abs(value - ghost[k]));
      const k = gaps.findIndex((gap, j) => gap > NEGLIGIBLE * (of[names[j]] ?? of.depth));
      if (k < 0) continue;
      throw new InputError(
        `The fields do not fit ${boundary} ends: near x = ${short(end)} at t = ${short(t)}, ${names[k]} is off by ${short(gaps[k])}. Mend them, or use prescribed ends.`,
      );
    }
  }
}
