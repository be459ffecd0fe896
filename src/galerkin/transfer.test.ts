import { describe, expect, it } from 'vitest';
import { lagrange } from './basis.ts';
import { MassMatrix } from './mass.ts';
import { MASS, Space } from './space.ts';
import { interpolation, nodesOf, projection } from './transfer.ts';

const [FROM, TO] = [Float64Array.of(0, 0.1, 0.45, 0.5, 1), Float64Array.of(0, 0.3, 0.4, 0.8, 1)];
const rough = (size) => Float64Array.from({ length: size }, (_, i) => Math.sin(7 * i * i + 1));
const close = (a, b) => expect(Math.max(...a.map((value, i) => Math.abs(value - b[i])))).toBeLessThan(1e-11);

function loadOf(space, u) {
  const load = new Float64Array(space.size);
  space.matrix([MASS]).multiply(u, load);
  return load;
}

describe.each([1, 2, 3, 4])('degree %i', (p) => {
  it.each(['periodic', 'free', 'pinned'])('inverts the mass matrix with %s ends', (ends) => {
    for (const faces of [FROM, Float64Array.of(0, 0.3, 1)]) {
      const space = new Space(lagrange(p), faces, ends === 'periodic');
      const u = rough(space.size);
      if (ends === 'pinned') u.fill(0, 0, 1).fill(0, -1);
      const load = loadOf(space, u);
      new MassMatrix(space, ends === 'pinned').solve(load);
      close(load, u);
    }
  });

  it('carries a polynomial of its degree unchanged', () => {
    const [from, to] = [FROM, TO].map((faces) => new Space(lagrange(p), faces, false));
    const f = (x) => (x - 0.3) ** p;
    for (const transfer of [interpolation, projection]) {
      const moved = new Float64Array(to.size);
      transfer(from, to)([nodesOf(from).map(f)], [moved]);
      close(moved, nodesOf(to).map(f));
    }
  });

  it('keeps the integral by projection', () => {
    const [from, to] = [FROM, TO].map((faces) => new Space(lagrange(p), faces, true));
    const [u, moved] = [rough(from.size), new Float64Array(to.size)];
    projection(from, to)([u], [moved]);
    const total = (space, f) => loadOf(space, f).reduce((a, b) => a + b);
    expect(total(to, moved)).toBeCloseTo(total(from, u), 12);
  });
});
