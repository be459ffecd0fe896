// One test for every exact solution. It trusts nothing but the flux and the sources of references/.
import { describe, expect, test } from 'vitest';
import { mirrorImage } from '../../harness/problem.ts';
import { scalesOf } from '../../harness/variables.ts';
import { InputError } from '../../references/input-error.ts';
import { lawOf, mirrorState } from '../../references/laws.ts';
import { profileOf } from '../../references/profile.ts';
import { algebraicSource } from '../../references/terms.ts';
import { PROBLEMS, problemNamed } from './catalogue.ts';

const SOLVED = PROBLEMS.filter(({ make }) => make().exact);

const slope = (f, at, d) => {
  const [a, b, c, e] = [-2, -1, 1, 2].map((j) => f(at + j * d));
  return a.map((_, k) => (8 * (c[k] - b[k]) - e[k] + a[k]) / (12 * d));
};
const shares = (count) => Array.from({ length: count }, (_, i) => (i + Math.SQRT1_2) / count);

/** What every part of the test needs to know of a problem, at a time well inside its run. */
function probe(problem) {
  const { parameters, domain, time, exact, terms } = problem;
  const law = lawOf(problem);
  const { speed, of } = scalesOf(problem);
  const length = domain[1] - domain[0];
  const t = 0.83 * time;
  const profile = exact(t);
  const breaks = (at) => problem.breaks?.(at) ?? [];
  return {
    ...{ law, speed, length, t, profile, breaks },
    scale: law.conserved.map((name) => of[name]),
    points: (count) => shares(count).map((share) => domain[0] + share * length),
    inside: (x) => domain[0] < x && x < domain[1],
    flux(x) {
      const f = law.flux(law.toPrimitive(profile.at(x), parameters), parameters);
      return terms?.viscosity ? [f[0] - terms.viscosity * slope(profile.at, x, 1e-4 * length)[0]] : f;
    },
  };
}

/** The largest of q_t + f_x - s, in units of the terms that it is made of. */
function residual(problem) {
  const { equation, parameters, exact, bed, source, terms } = problem;
  const { speed, length, t, profile, breaks, scale, points, flux } = probe(problem);
  const dx = 1e-4 * length;
  const dt = Math.min(dx / speed, 1e-4 * t);
  const smooth = points(23).filter((x) => breaks(t).every((at) => Math.abs(x - at) > 50 * dx));
  const misses = smooth.flatMap((x) => {
    const q = profile.at(x);
    const qt = slope((s) => exact(s).at(x), t, dt);
    const fx = slope(flux, x, dx);
    const s = algebraicSource(problem, q, x).map((value, k) => value + (source?.(x, t)[k] ?? 0));
    if (bed) s[1] -= parameters.gravity * q[0] * slope(bed.at, x, dx)[0];
    if (equation === 'relaxation') s[1] += (parameters.b * q[0] - q[1]) / parameters.epsilon;
    const size = (k) => Math.abs(fx[k]) + (scale[k] * dx) / (dt * length);
    // A second derivative loses four more digits.
    return q.map((_, k) => Math.abs(qt[k] + fx[k] - s[k]) / size(k) / (terms?.viscosity ? 1e3 : 1));
  });
  expect(smooth.length).toBeGreaterThan(10);
  return Math.max(...misses);
}

/** The largest miss of s [q] = [f] over the breaks, and of Lax's condition that a jump emits no characteristics. */
function jumpMiss(problem) {
  const { parameters, bed } = problem;
  const { law, speed, length, t, profile, breaks, scale, inside, flux } = probe(problem);
  const speeds = slope(breaks, t, 1e-4 * t);
  const misses = breaks(t).flatMap((x, j) => {
    if (!inside(x)) return [];
    const sides = [x - 1e-11 * length, x + 1e-11 * length];
    const [qL, qR] = sides.map(profile.at);
    const [fL, fR] = sides.map(flux);
    const step = bed ? Math.abs(bed.at(sides[1])[0] - bed.at(sides[0])[0]) : 0;
    // A step in the bed pushes back. What it keeps is the discharge and the energy head.
    if (step > 1e-8) {
      const head = ([h, q], at) => (h && (q / h) ** 2) / (2 * parameters.gravity) + h + bed.at(at)[0];
      const fall = head(qL, sides[0]) - head(qR, sides[1]);
      // A dry cliff may stand above the water, but not below it.
      const excess = Math.max(qL[0] > 0 ? fall : 0, qR[0] > 0 ? -fall : 0);
      return [Math.abs(qR[1] - qL[1]) / scale[1], excess / scale[0]];
    }
    const rankineHugoniot = qL.map(
      (_, k) => Math.abs(speeds[j] * (qR[k] - qL[k]) - (fR[k] - fL[k])) / (speed * scale[k]),
    );
    if (qL.length > 1) {
      // Whatever crosses a jump is compressed.
      const crossing = fL[0] - speeds[j] * qL[0];
      return [...rankineHugoniot, (crossing * (qL[0] - qR[0])) / (speed * scale[0] ** 2)];
    }
    // Oleinik: no chord from the left state is slower than the jump.
    const chords = shares(9).map((share) => {
      const u = qL[0] + share * (qR[0] - qL[0]);
      const excess = speeds[j] * (u - qL[0]) - (law.flux([u], parameters)[0] - fL[0]);
      return (excess * Math.sign(u - qL[0])) / (speed * scale[0]);
    });
    return [...rankineHugoniot, ...chords];
  });
  return Math.max(0, ...misses);
}

/** The highest jump that `breaks` does not list. Only a jump keeps its height as an interval closes in on it. */
function unlistedJump(problem) {
  const { length, t, profile, breaks, scale, points } = probe(problem);
  const step = (a, b) => Math.abs(profile.at(b)[0] - profile.at(a)[0]) / scale[0];
  const xs = points(12);
  const heights = xs.slice(1).map((end, i) => {
    let [a, b] = [xs[i], end];
    while (b - a > 1e-10 * length) {
      const middle = (a + b) / 2;
      if (step(a, middle) > step(middle, b)) b = middle;
      else a = middle;
    }
    return breaks(t).some((x) => Math.abs(x - a) < 1e-8 * length) ? 0 : step(a, b);
  });
  return Math.max(...heights);
}

/** One setting moved off its default, in the first way that the problem accepts. */
function moved({ make }, settings, key, value) {
  if (typeof value === 'string') return undefined;
  const ways = [(v) => (v === 0 ? 0.02 : 1.04 * v), (v) => 0.96 * v, (v) => -v, (v) => v + 1, (v) => v - 1];
  for (const way of ways) {
    const changed = { ...settings, [key]: Array.isArray(value) ? value.map(way) : way(value) };
    try {
      make(changed);
      return changed;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
}

describe.each(SOLVED)('$id', (family) => {
  const { id, defaults, make } = family;
  const others = Object.entries(defaults).reduce((all, entry) => moved(family, all, ...entry) ?? all, {});
  const cases = [
    ['as it is', () => make()],
    ['with every setting moved', () => make(others)],
    ['in a mirror', () => mirrorImage(make(others))],
  ];

  test.each(cases)('satisfies its equation and jump conditions %s', (_, build) => {
    const problem = build();
    // The limit equation is met only up to O(ε), and the small wave's own terms are 1e-7 of the lake's.
    if (id !== 'relaxation-limit') expect(residual(problem)).toBeLessThan(id === 'lake-wave' ? 1e-10 : 1e-8);
    expect(jumpMiss(problem)).toBeLessThan(1e-7 + (problem.accuracy ?? 0));
    expect(unlistedJump(problem)).toBeLessThan(1e-6);
  });

  test('has averages that agree with its point values', () => {
    const problem = make(others);
    const { length, t, profile, breaks, scale } = probe(problem);
    const quadrature = profileOf(profile.at, breaks(t));
    for (let i = 0; i < 7; i++) {
      const cell = [i, i + 1].map((face) => problem.domain[0] + (face * length) / 7);
      const expected = quadrature.average(...cell);
      for (const [k, value] of profile.average(...cell).entries())
        expect(Math.abs(value - expected[k]) / scale[k]).toBeLessThan(1e-10);
    }
  });

  if ('left' in defaults && make().riemann && make().equation !== 'scalar') {
    test('solves the mirrored data with the mirrored solution', () => {
      const problem = make(others);
      const { law, t, scale, points } = probe(problem);
      const { left, right, ...rest } = others;
      const flip = (side) => (Array.isArray(side) ? mirrorState(law, side) : law.parity[0] * side);
      const image = mirrorImage(problem);
      const jump = problem.domain[0] + problem.domain[1] - problem.riemann.jump;
      const mirrored = make({ ...rest, ...image.parameters, jump, left: flip(right), right: flip(left) });
      for (const x of points(23)) {
        const expected = image.exact(t).at(x);
        for (const [k, value] of mirrored.exact(t).at(x).entries())
          expect(Math.abs(value - expected[k]) / scale[k]).toBeLessThan(1e-12);
      }
    });
  }
});

test('the test notices a wrong source, a misplaced shock, an expansion shock and an unlisted jump', () => {
  expect(residual({ ...problemNamed('sound-wave'), parameters: { gamma: 1.4001 } })).toBeGreaterThan(1e-7);
  const shock = problemNamed('burgers-shock');
  const moving = (left, right, speed) => ({
    ...shock,
    exact: (t) => profileOf((x) => [x < 0.5 + speed * t ? left : right]),
    breaks: (t) => [0.5 + speed * t],
  });
  expect(jumpMiss(moving(1, 0, 0.5))).toBeLessThan(1e-10);
  expect(jumpMiss(moving(1, 0, 0.5001))).toBeGreaterThan(1e-5);
  expect(jumpMiss(moving(0, 1, 0.5))).toBeGreaterThan(1e-2);
  expect(unlistedJump({ ...shock, breaks: undefined })).toBeGreaterThan(1);
});

test('a jump keeps its relative place on another domain, unless it is set', () => {
  expect(problemNamed('sod', { domain: [-5, 5] }).riemann.jump).toBe(0);
  expect(problemNamed('sod', { domain: [-5, 5], jump: 1 }).riemann.jump).toBe(1);
});
