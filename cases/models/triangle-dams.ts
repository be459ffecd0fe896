// Dam breaks between walls, solved on adaptive triangles.
import { fieldsOf, stateAt } from '../../harness/mesh.ts';
import { noExactSolution } from '../../harness/variables.ts';
import { shallowWaterRiemann } from '../../references/exact/riemann/shallow-water.ts';
import { riemannBreaks, riemannEvolution } from '../../references/exact/riemann/waves.ts';
import { InputError } from '../../references/input-error.ts';
import { LAWS } from '../../references/laws.ts';
import { type Field, piecewiseField } from '../../references/plane/field.ts';
import { PLANE_LAWS } from '../../references/plane/laws.ts';
import { radialDamBreak } from '../plane/radial-dam.ts';
import { type Model, TRIANGLES } from './model.ts';
import { planeModel } from './plane-model.ts';
import {
  checkTriangleSettings,
  planeMeshOf,
  runOnTriangles,
  TRIANGLE_DEFAULTS,
  TRIANGLE_METHODS,
  type TriangleSettings,
} from './triangle-runs.ts';

export type DamSettings = TriangleSettings & {
  /** The x or the radius of the dam. */
  jump: number;
  /** Before the dam, and beyond it. */
  depths: readonly number[];
};

export interface Dam {
  readonly id: string;
  readonly title: string;
  readonly defaults: DamSettings;
  /** The coordinate on which the solution depends. */
  readonly axis: string;
  distance(x: number, y: number): number;
  /** At the final time. */
  exact(settings: DamSettings): Field;
}

export const PLANAR_DAM: Dam = {
  id: 'triangles-planar-dam',
  title: 'Shallow water on adaptive triangles: a straight dam breaks between walls',
  defaults: { ...TRIANGLE_DEFAULTS, time: 0.2, jump: 0, depths: [0.5, 0.2] },
  axis: 'x',
  distance: (x) => x,
  exact({ depths, gravity, jump, time, domain }) {
    const waves = shallowWaterRiemann([depths[0], 0], [depths[1], 0], gravity);
    const breaks = riemannBreaks(waves, jump, time);
    if (breaks.some((x) => x < domain[0] || x > domain[1]))
      throw new InputError(`A wave meets a wall before t = ${time}. Set an earlier time or a larger domain.`);
    const profile = riemannEvolution(LAWS['shallow-water'], { gravity }, waves, jump)(time);
    return piecewiseField(
      (x) => [...profile.at(x), 0],
      (x) => breaks.filter((edge) => edge <= x).length,
    );
  },
};

export const RADIAL_DAM: Dam = {
  id: 'triangles-radial-dam',
  title: 'Shallow water on adaptive triangles: a round dam breaks between walls',
  defaults: { ...TRIANGLE_DEFAULTS, time: 0.05, jump: 0.5, depths: [1, 0.5] },
  axis: 'r',
  distance: Math.hypot,
  exact({ depths: [inside, outside], gravity, jump: radius, time, domain }) {
    const offset = [-(domain[0] + domain[1]) / 2, -(domain[2] + domain[3]) / 2];
    const { id, exact } = radialDamBreak.make({ domain, time, gravity, radius, inside, outside, offset });
    if (!exact) throw noExactSolution(id);
    return exact(time);
  },
};

export function stillWater({ distance }: Dam, { jump, depths }: DamSettings): Field {
  const behind = (x: number, y: number): boolean => distance(x, y) < jump;
  return piecewiseField((x, y) => [depths[behind(x, y) ? 0 : 1], 0, 0], behind);
}

const { conserved, primitive, toPrimitive } = PLANE_LAWS['shallow-water'];

export const TRIANGLE_DAMS: readonly Model[] = [PLANAR_DAM, RADIAL_DAM].map((dam) =>
  planeModel<DamSettings>({
    ...dam,
    variables: conserved,
    check(settings): void {
      checkTriangleSettings(settings);
      if (!settings.depths.every((depth) => depth > 0))
        throw new InputError(`depths must both be above 0; they are ${settings.depths}.`);
    },
    methods: TRIANGLE_METHODS.map((method) => ({
      ...method,
      values: 'averages',
      solve(settings, { shape }, courant) {
        const [, water] = runOnTriangles({
          settings,
          method,
          shape,
          courant,
          initial: stillWater(dam, settings),
        });
        const { x, y, area } = planeMeshOf(water);
        const fields = Object.fromEntries(conserved.map((name, k) => [name, water.q[k]]));
        const derived = fieldsOf(primitive, x.length, (i) => toPrimitive(stateAt(fields, conserved, i), {}));
        const { vertices, triangles } = water.mesh;
        const cells = {
          x: Float64Array.from(vertices.x),
          y: Float64Array.from(vertices.y),
          corners: Int32Array.from(triangles.flatMap(({ corners }) => corners)),
        };
        return { x, y, ...fields, ...derived, area, [TRIANGLES]: cells };
      },
    })),
  }),
);
