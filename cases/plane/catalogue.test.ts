import { describe, expect, test } from 'vitest';
import { cartesianMesh } from '../../harness/plane/mesh.ts';
import { AXES } from '../../harness/plane/variables.ts';
import { InputError } from '../../references/input-error.ts';
import { compile, programOf } from '../../references/manufactured/program.ts';
import { parse } from '../../references/manufactured/symbolic.ts';
import { areaOf } from '../../references/plane/field.ts';
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { PLANE_PROBLEMS, planeProblemNamed } from './catalogue.ts';

/** Every setting, moved off its default. */
function offDefault({ id, defaults }) {
  const [west, east, south, north] = defaults.domain;
  const special = {
    domain: [west - 0.4, east + 0.3, south - 0.1, north + 0.25],
    periods: [-2, 1],
    offset: [0.11, -0.06],
    direction: -1,
    speed_y: -0.6,
    time: 0.53 * defaults.time,
    // The radial dam break implodes.
    ...(id === 'radial-dam-break' && { inside: 0.3 }),
  };
  const moved = (value) => (Array.isArray(value) ? value.map((v, k) => v * (0.9 - 0.1 * k)) : 0.87 * value);
  return Object.fromEntries(
    Object.entries(defaults).map(([key, value]) => [key, special[key] ?? moved(value)]),
  );
}

const largest = (values) => Math.max(...values.map(Math.abs));
const minus = (a, b) => a.map((value, k) => value - b[k]);
const placeIn = ([west, east, south, north], a, b) => [west + a * (east - west), south + b * (north - south)];
const scattered = (domain, count) =>
  Array.from({ length: count }, (_, n) =>
    placeIn(domain, (0.31 + 0.754878 * n) % 1, (0.17 + 0.56984 * n) % 1),
  );

function fluxOf({ equation, parameters }, q, normal) {
  const law = PLANE_LAWS[equation];
  return law.flux(law.toPrimitive(q, parameters), normal, parameters);
}

/** The terms of q_t + f_x + g_y + g h ∇z - s, each for every variable. */
function termsAt(problem, fields, d, x, y, t) {
  const slope = (f) => minus(f(d), f(-d)).map((change) => change / (2 * d));
  const [before, now, after] = fields;
  const q = now.at(x, y);
  const along = (f, [nx, ny]) => slope((s) => f(x + s * nx, y + s * ny));
  const weight = (n) => (problem.bed ? problem.parameters.gravity * q[0] * along(problem.bed.at, n)[0] : 0);
  return [
    slope((s) => (s < 0 ? before : after).at(x, y)),
    ...AXES.map((n) => along((...point) => fluxOf(problem, now.at(...point), n), n)),
    q.map((_, k) => (k === 1 || k === 2 ? weight(AXES[k - 1]) : 0)),
    (problem.source?.(x, y, t) ?? q.map(() => 0)).map((s) => -s),
  ];
}

/** Where the state changes most between two x, by bisection. */
function steepest(field, y, from, to) {
  let [a, b] = [from, to];
  for (let turn = 0; turn < 44; turn++) {
    const middle = (a + b) / 2;
    const [west, east] = [a, b].map((x) => largest(minus(field.at(x, y), field.at(middle, y))));
    [a, b] = west > east ? [a, middle] : [middle, b];
  }
  return (a + b) / 2;
}

const CASES = PLANE_PROBLEMS.flatMap((family) => [
  [family.id, 'default', family, {}],
  [family.id, 'other', family, offDefault(family)],
]);

describe.each(CASES)('%s at %s settings', (id, _, family, settings) => {
  const problem = family.make(settings);
  const { domain, time, exact, initial, parameters, source, expressions } = problem;
  const final = exact(time);
  // Its reference is computed, and is tested in references/plane/radial-dam.test.ts.
  const closed = id !== 'radial-dam-break';

  if (closed)
    test('solves its equation', () => {
      const d = 1e-6;
      const fields = [time - d, time, time + d].map(exact);
      const all = scattered(domain, 150).map(([x, y]) => termsAt(problem, fields, d, x, y, time));
      const scale = largest(all.flat(2));
      for (const terms of all)
        for (const k of terms[0].keys())
          expect(Math.abs(terms.reduce((sum, term) => sum + term[k], 0))).toBeLessThan(1e-7 * (1 + scale));
      // A manufactured solution excites the rate and both fluxes of every variable.
      for (const j of source ? [0, 1, 2] : [])
        for (const k of all[0][0].keys())
          expect(largest(all.map((terms) => terms[j][k]))).toBeGreaterThan(0.1);
    });

  if (id.startsWith('oblique'))
    test('meets the jump conditions on each front x = X(y, t)', () => {
      const [, y] = placeIn(domain, 0, 0.37);
      const [step, d] = [(domain[1] - domain[0]) / 997, 1e-6];
      let jumps = 0;
      for (let x = domain[0]; x < domain[1]; x += step) {
        const X = steepest(final, y, x, x + step);
        const [west, east] = [final.at(X - 1e-11, y), final.at(X + 1e-11, y)];
        if (largest(minus(east, west)) < 1e-6) continue;
        jumps++;
        const X_t = (steepest(exact(time + d), y, X - 30 * d, X + 31 * d) - X) / d;
        const X_y = (steepest(final, y + d, X - 30 * d, X + 31 * d) - X) / d;
        const [f, g] = AXES.map((n) => minus(fluxOf(problem, east, n), fluxOf(problem, west, n)));
        expect(largest(minus(east, west).map((q, k) => f[k] - X_y * g[k] - X_t * q))).toBeLessThan(1e-7);
      }
      expect(jumps).toBeGreaterThanOrEqual(
        problem.equation === 'burgers' ? 1 : problem.equation === 'advection' ? 2 : 4,
      );
    });

  test('has averages that are the means of its points, add up over triangles, and are conserved', () => {
    const mesh = cartesianMesh(domain, id === 'isentropic-vortex' ? [64, 50] : [19, 14]);
    const tolerance = closed ? 1e-9 : 2e-3;
    const drift = final.at(0, 0).map(() => 0);
    for (let i = 0; i < mesh.x.length; i++) {
      const [a, b, c, d] = mesh.cell(i);
      const mean = final.average([a, b, c, d]);
      for (const [k, change] of minus(mean, initial.average([a, b, c, d])).entries())
        drift[k] += change / mesh.x.length;
      if (i % 11 !== 1) continue;
      const halves = [
        [a, b, c],
        [a, d, c],
      ].map((half) => final.average(half).map((v) => (v * areaOf(half)) / mesh.area[i]));
      expect(largest(minus(minus(mean, halves[0]), halves[1]))).toBeLessThan(tolerance);
      const points = scattered([a[0], c[0], a[1], c[1]], 1500).map((point) => final.at(...point));
      for (const [k, value] of mean.entries()) {
        const sampled = points.reduce((sum, q) => sum + q[k], 0) / points.length;
        // A jump that only clips a corner may slip between the points.
        const values = [...points, ...[a, b, c, d].map((corner) => final.at(...corner))].map((q) => q[k]);
        expect(Math.abs(sampled - value)).toBeLessThan(
          0.01 * (Math.max(...values) - Math.min(...values)) + 1e-6,
        );
      }
    }
    // Walls and beds push, so only the mass is sure to stay.
    const kept = problem.boundary[0] === 'periodic' ? drift : drift.slice(0, 1);
    if (!source) expect(largest(kept)).toBeLessThan(closed ? 1e-9 : problem.accuracy);
  });

  test('fits its sides', () => {
    for (const [axis, normal] of AXES.entries()) {
      for (const share of [0.13, 0.58, 0.81]) {
        const [low, high] = [0, 1].map((end) =>
          final.at(...placeIn(domain, ...[share, share].with(axis, end))),
        );
        const misfit =
          problem.boundary[axis] === 'periodic'
            ? minus(low, high)
            : [low, high].map((q) => fluxOf(problem, q, normal)[0]);
        expect(largest(misfit)).toBeLessThan(1e-12);
      }
    }
  });

  if (expressions)
    test('says the same in its expressions', () => {
      const [x, y] = placeIn(domain, 0.41, 0.57);
      const texts = [expressions.bed, expressions.exact, expressions.source].flat().filter(Boolean);
      const run = compile(programOf(texts.map(parse), ['x', 'y', 't', ...Object.keys(parameters)]));
      const values = [
        ...(problem.bed?.at(x, y) ?? []),
        ...(source ? [...final.at(x, y), ...source(x, y, time)] : []),
      ];
      expect(run(x, y, time, ...Object.values(parameters))).toEqual(values.map((v) => expect.closeTo(v, 11)));
    });
});

test.each(PLANE_PROBLEMS.map((family) => [family.id, family]))(
  '%s under an exchange of the axes',
  (id, family) => {
    const settings = offDefault(family);
    const reversed = (v) => (Array.isArray(v) ? v.toReversed() : v);
    // An exchange is a reflection, and so turns the tangent and the swirl round.
    const tangent = (w) => (Array.isArray(w) ? w.with(2, -w[2]) : w);
    const rules = {
      domain: ([a, b, c, d]) => [c, d, a, b],
      ...{ periods: reversed, offset: reversed, velocity: reversed, left: tangent, right: tangent },
      ...{
        tangential: (v) => -v,
        strength: (v) => -v,
        speed: () => settings.speed_y,
        speed_y: () => settings.speed,
      },
    };
    const exchanged = Object.entries(settings).map(([key, value]) => [key, rules[key]?.(value) ?? value]);
    const [one, other] = [settings, Object.fromEntries(exchanged)].map((set) =>
      family.make(set).exact(set.time),
    );
    const distance = largest(
      scattered(settings.domain, 200).flatMap(([x, y]) => {
        const q = other.at(y, x);
        return minus(one.at(x, y), q.length > 1 ? q.with(1, q[2]).with(2, q[1]) : q);
      }),
    );
    // These are made to differ in x and y, whatever the settings.
    if (/^(manufactured|lake|advection|density|thacker-planar)/.test(id))
      expect(distance).toBeGreaterThan(0.01);
    else expect(distance).toBeLessThan(1e-12);
  },
);

test.each([
  ['oblique-sod', { time: 0.1 }, /meet at t = 0.086/],
  ['oblique-sod', { periods: [0.5, 1] }, /whole numbers/],
  ['oblique-sod', { left: [1, 0, 1, -1] }, /negative pressure/],
  ['oblique-dam-break', { left: [0, 0, 0], right: [0, 0, 0] }, /empty/],
  ['burgers-wave-2d', { time: 0.3 }, /breaks at t = 0.28/],
  ['sound-wave-2d', { time: 1 }, /breaks/],
  ['isentropic-vortex', { strength: 11 }, /vacuum/],
  ['isentropic-vortex', { radius: 2 }, /images/],
  ['thacker-planar', { amplitude: 1.1 }, /meets a wall/],
  ['radial-dam-break', { time: 0.3 }, /meets a wall/],
  ['radial-dam-break', { outside: 0 }, /above 0/],
])('%s refuses %o', (id, settings, message) => {
  expect(() => planeProblemNamed(id, settings)).toThrow(InputError);
  expect(() => planeProblemNamed(id, settings)).toThrow(message);
});

test('the vortex comes home after crossing the box', () => {
  const { initial, exact } = planeProblemNamed('isentropic-vortex', { velocity: [2, -3.5] });
  expect(largest(minus(exact(8).at(0.3, -0.8), initial.at(0.3, -0.8)))).toBeLessThan(1e-13);
});
