import { describe, expect, test } from 'vitest';
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { corpusCsv, hasCorpus } from '../../testing/needs.ts';
import { planeProblemNamed } from './catalogue.ts';
import { manufacturedPlane } from './manufactured.ts';

const water = (problem, t, x, y) => [
  ...problem.bed.at(x, y),
  ...PLANE_LAWS['shallow-water'].toPrimitive(problem.exact(t).at(x, y)),
];
const near = (values, digits) => values.map((value) => expect.closeTo(+value, digits));

describe.runIf(hasCorpus())('the oracles', () => {
  test("Thacker's planar surface", () => {
    const problem = planeProblemNamed('thacker-planar');
    for (const { x, y, z, h, u, v, ...other } of corpusCsv('oracles', 'swe-thacker-2d-planar.csv')) {
      const found = water(problem, 13.457104396399121, +x, +y);
      expect(found.slice(0, 2)).toEqual(near([z, h], 13));
      expect(found[1]).toBeCloseTo(+other.h_swashes, 6.9);
      // On the shore itself round-off decides whether there is water to have a velocity.
      if (Math.max(+h, found[1]) > 1e-14) expect(found.slice(2)).toEqual(near([u, v], 13));
    }
  });

  test("Thacker's radial oscillation", () => {
    const problem = planeProblemNamed('thacker-radial');
    for (const { t, r, z, h, u_r } of corpusCsv('oracles', 'swe-thacker-2d-radial.csv'))
      expect(water(problem, +t, 2 + 0.6 * r, 2 - 0.8 * r)).toEqual(near([z, h, 0.6 * u_r, -0.8 * u_r], 13));
  });

  test("MASA's forcing", () => {
    const { source } = manufacturedPlane({ equation: 'euler', parameters: { gamma: 1.4 } }, 'outflow', {
      density: '1 + 0.15*sin(pi*x) - 0.1*cos(0.5*pi*y)',
      velocity_x: '800 + 50*sin(1.5*pi*x) - 30*cos(0.6*pi*y)',
      velocity_y: '800 - 75*cos(0.5*pi*x) + 40*sin(2*pi*y/3)',
      pressure: '1e5 + 2e4*cos(2*pi*x) + 5e4*sin(pi*y)',
    });
    for (const row of corpusCsv('oracles', 'mms-euler-2d.csv')) {
      const ratios = source(+row.x, +row.y, 0).map(
        (s, k) => s / row[['q_rho', 'q_mom_x', 'q_mom_y', 'q_energy'][k]],
      );
      expect(ratios).toEqual(near([1, 1, 1, 1], 12));
    }
  });
});
