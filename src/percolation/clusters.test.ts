import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clustersOf } from './clusters.ts';

const drawn = (rows, ends) =>
  clustersOf(
    Uint8Array.from(rows.join(''), (site) => Number(site === '#')),
    [rows[0].length, rows.length],
    ends,
  );

test('clusters are numbered by size, and corners do not join them', () => {
  const { labels, sizes } = drawn(['#.#.#', '.#.##', '##.##'], 'open');
  expect([...labels].join('')).toBe('304010201122011');
  expect(sizes).toEqual([5, 3, 1, 1]);
});

test('an empty lattice has no cluster, and a wrong shape is refused', () => {
  expect(drawn(['..', '..'], 'periodic')).toMatchObject({ sizes: [], spans: [false, false] });
  expect(() => clustersOf(new Uint8Array(5), [2, 3], 'open')).toThrow('5 sites do not fill');
});

/** Walks each cluster site by site, in coordinates that do not wrap. */
function floodFill(occupied, shape, ends) {
  const siteAt = (x) =>
    x.reduceRight((n, c, k) => n * shape[k] + (((c % shape[k]) + shape[k]) % shape[k]), 0);
  const [places, clusters, spans] = [new Map(), [], shape.map(() => false)];
  const visit = (x, members) => {
    const site = siteAt(x);
    if (!occupied[site] || (ends === 'open' && x.some((c, k) => c < 0 || c >= shape[k]))) return;
    if (places.has(site)) {
      for (const k of shape.keys()) spans[k] ||= places.get(site)[k] !== x[k];
      return;
    }
    places.set(site, x);
    members.push(site);
    for (const k of shape.keys()) for (const step of [-1, 1]) visit(x.with(k, x[k] + step), members);
  };
  for (const site of occupied.keys()) {
    if (!occupied[site] || places.has(site)) continue;
    const members = [];
    visit(
      shape.map((n, k) => Math.floor(site / shape.slice(0, k).reduce((a, b) => a * b, 1)) % n),
      members,
    );
    clusters.push(members);
    if (ends === 'open')
      for (const [k, n] of shape.entries())
        spans[k] ||= new Set(members.map((m) => places.get(m)[k])).size === n;
  }
  clusters.sort((a, b) => b.length - a.length);
  const labels = Int32Array.from(occupied, (_, site) => clusters.findIndex((c) => c.includes(site)) + 1);
  return { labels, sizes: clusters.map((members) => members.length), spans };
}

test.each(['open', 'periodic'])('%s lattices in one to four dimensions agree with a flood fill', (ends) => {
  const lattices = fc
    .integer({ min: 1, max: 4 })
    .chain((d) =>
      fc.array(fc.integer({ min: 1, max: [20, 10, 6, 4][d - 1] }), { minLength: d, maxLength: d }),
    )
    .chain((shape) => {
      const n = shape.reduce((a, b) => a * b);
      const draws = fc.array(fc.noBias(fc.nat(9)), { minLength: n, maxLength: n });
      return fc.tuple(fc.constant(shape), draws, fc.integer({ min: 2, max: 8 }));
    });
  fc.assert(
    fc.property(lattices, ([shape, draws, tenths]) => {
      const occupied = Uint8Array.from(draws, (draw) => Number(draw < tenths));
      expect(clustersOf(occupied, shape, ends)).toEqual(floodFill(occupied, shape, ends));
    }),
    { seed: 1, numRuns: 500 },
  );
});
