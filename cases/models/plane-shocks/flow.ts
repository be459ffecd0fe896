// Gas flows with shocks in the plane, whose sides no `PlaneProblem` can state, and their two-stage Hermite schemes.
import { fieldsOf, stateAt } from '../../../harness/mesh.ts';
import type { CartesianMesh } from '../../../harness/plane/mesh.ts';
import type { Fields } from '../../../harness/solver.ts';
import { InputError } from '../../../references/input-error.ts';
import type { State } from '../../../references/laws.ts';
import { PLANE_LAWS } from '../../../references/plane/laws.ts';
import { euler } from '../../../src/equations/euler.ts';
import { cartesianGrid, fieldsIn } from '../../../src/grids/cartesian.ts';
import type { Enclosure } from '../../../src/grids/hermite/enclosure.ts';
import type { Line } from '../../../src/grids/line.ts';
import { hybrid, weighted } from '../../../src/reconstruction/hermite/blend.ts';
import { compactPlane } from '../../../src/schemes/hermite/compact-plane/system.ts';
import { type FaceSystem, marchFaces, STEPPINGS } from '../../../src/time/two-derivative.ts';
import type { PlaneBasics } from '../../plane/family.ts';
import { parametersIn } from '../../problems/family.ts';
import { COURANTS, THRESHOLDS } from '../../solvers/compact-plane.ts';
import type { Model } from '../model.ts';
import { planeModel } from '../plane-model.ts';

export interface FlowSettings extends PlaneBasics {
  readonly gamma: number;
}

/** A flow on one mesh. */
export interface Layout extends Enclosure {
  /** The conserved averages of cell (i, j). The data are piecewise constant, and start with no gradients. */
  initial(i: number, j: number): State;
  /** Changes the conserved averages at the end of each stage. */
  amend?(q: Line): void;
}

export interface Flow<Own extends FlowSettings = FlowSettings> {
  readonly id: string;
  readonly title: string;
  readonly defaults: Own;
  /** Throws InputError for settings or a mesh that do not fit. */
  layOut(settings: Own, mesh: CartesianMesh): Layout;
}

const FLOW_SCHEMES = {
  whc4: { k: 2, blend: weighted(2) },
  hhc4: { k: 2, blend: hybrid(THRESHOLDS[2]) },
  whc8: { k: 4, blend: weighted(3) },
  hhc8: { k: 4, blend: hybrid(THRESHOLDS[4]) },
} as const;

export type FlowScheme = keyof typeof FLOW_SCHEMES;

const { conserved, primitive, toPrimitive } = PLANE_LAWS.euler;

/** The conserved and the primitive variables at the final time. They are NaN in solid cells. */
export function runFlow<Own extends FlowSettings>(
  flow: Flow<Own>,
  settings: Own,
  mesh: CartesianMesh,
  name: FlowScheme,
  courant: number = COURANTS[FLOW_SCHEMES[name].k],
): Fields {
  const { gamma, time } = settings;
  const [nx] = mesh.shape;
  const { initial, amend, ...enclosure } = flow.layOut(settings, mesh);
  const grid = cartesianGrid(mesh.shape, [mesh.dx, mesh.dy]);
  const equations = grid.axes.map(() => euler(gamma, 2));
  const system = compactPlane(
    { ...enclosure, grid, equations },
    { ...FLOW_SCHEMES[name], safeguard: 'fluxes' },
  );
  const state = new Float64Array(system.size);
  const q = fieldsIn(state, grid);
  for (let n = 0; n < grid.cells; n++)
    for (const [k, value] of initial(n % nx, Math.floor(n / nx)).entries()) q[k][n] = value;

  const amended: FaceSystem = {
    ...system,
    advance(start, t, dt, flux, value, end): void {
      system.advance(start, t, dt, flux, value, end);
      amend?.(fieldsIn(end, grid));
    },
  };
  marchFaces(amended, STEPPINGS.improved, state, { time, dt: 0, courant });

  const [front, top] = enclosure.step ?? [nx, 0];
  for (const field of q) for (let j = 0; j < top; j++) field.fill(NaN, j * nx + front, (j + 1) * nx);
  const fields = Object.fromEntries(conserved.map((variable, k) => [variable, q[k]]));
  return {
    ...fields,
    ...fieldsOf(primitive, grid.cells, (n) => toPrimitive(stateAt(fields, conserved, n), { gamma })),
  };
}

/** Its output has no rows for solid cells. */
export function flowModel<Own extends FlowSettings>(flow: Flow<Own>): Model {
  return planeModel<Own>({
    ...flow,
    variables: conserved,
    check: (settings) => void parametersIn(settings, PLANE_LAWS.euler.defaults),
    methods: (Object.keys(FLOW_SCHEMES) as FlowScheme[]).map((id) => ({
      id,
      description: `Two-stage scheme with a ${id.startsWith('w') ? 'weighted' : 'hybrid'} compact Hermite reconstruction of order ${2 * FLOW_SCHEMES[id].k}, kept positive`,
      values: 'averages',
      solve(settings, mesh, courant) {
        const fields: Fields = { x: mesh.x, y: mesh.y, ...runFlow(flow, settings, mesh, id, courant) };
        const isGas = (_: number, n: number): boolean => !Number.isNaN(fields.density[n]);
        return Object.fromEntries(
          Object.entries(fields).map(([name, column]) => [name, column.filter(isGas)]),
        );
      },
    })),
  });
}

/** The conserved variables of the primitive state that is the setting `name`. */
export function gasState(name: string, w: State, gamma: number): State {
  if (w[0] > 0 && w[3] > 0) return PLANE_LAWS.euler.toConserved(w, { gamma });
  throw new InputError(`${name}=${w} needs a density and a pressure above 0. Give ${primitive.join(',')}.`);
}

/** The average of a cell of which `a` fills the part `share`, and `b` the rest. */
export function mixture(share: number, a: State, b: State): State {
  return share >= 1 ? a : share <= 0 ? b : a.map((value, k) => share * value + (1 - share) * b[k]);
}
