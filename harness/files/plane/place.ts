// The meshes of a series of files in the plane, and the one domain that they cover.
import { InputError } from '../../../references/input-error.ts';
import { type Box, productMesh } from '../../plane/mesh.ts';
import { type Placement, place } from '../domain.ts';
import { type Grid, spacingOf } from '../ideal-mesh.ts';
import type { Cloud } from './cloud.ts';
import { type Lattice, latticeOf } from './lattice.ts';
import { type FileMesh, unstructuredGrid } from './unstructured.ts';

export interface Placed extends Cloud, Grid<FileMesh> {
  /** Of a structured grid: the intervals along x and along y. */
  readonly steps?: readonly number[];
}

export interface PlanePlacement {
  readonly domain: Box;
  readonly series: readonly Placed[];
  readonly fromFiles: boolean;
}

/** On the domain that the user set; else on the problem's usual one, if the files fit it; else on their own. */
export function placeInPlane(clouds: readonly Cloud[], set?: Box, usual?: Box): PlanePlacement {
  const lattices = clouds.map(latticeOf);
  const structured = lattices.every((lattice, j): lattice is Lattice => isProduct(clouds[j], lattice));
  return structured ? onLattices(clouds, lattices, set, usual) : onMeshes(clouds, set, usual);
}

/** Where unequal cells come with their corners, those are better than faces inferred from centres. */
function isProduct({ elements, resolution }: Cloud, lattice?: Lattice): boolean {
  if (!lattice?.axes || elements?.rows !== 'cells') return Boolean(lattice);
  return lattice.axes.every((axis, d) => spacingOf(axis, resolution['xy'[d]]).uniform);
}

function onLattices(
  clouds: readonly Cloud[],
  lattices: readonly Lattice[],
  set?: Box,
  usual?: Box,
): PlanePlacement {
  const [along, up] = (['x', 'y'] as const).map((axis, d): Placement => {
    const lines = clouds.map(({ file, resolution }, j) => {
      const { axes, shape } = lattices[j];
      return { file, rows: shape[d], x: axes?.[d], resolution: { x: resolution[axis] ?? 0 } };
    });
    const side = (box?: Box): [number, number] | undefined => box && [box[2 * d], box[2 * d + 1]];
    return place(lines, side(set), side(usual), { axis, example: 'XMIN,XMAX,YMIN,YMAX' });
  });
  const series = clouds.map((cloud, j): Placed => {
    const [a, b] = [along.grids[j], up.grids[j]];
    const { axes, shape, fields } = lattices[j];
    return {
      ...{ ...cloud, fields, mesh: productMesh(a.mesh, b.mesh), steps: [a.intervals, b.intervals] },
      description: axes
        ? `in x ${a.description}, in y ${b.description}`
        : `no coordinates, so ${shape.join(' by ')} equal cells`,
      intervals: a.intervals * b.intervals,
      doubt: Math.max(a.doubt, b.doubt),
      guessedFaces: a.guessedFaces || b.guessedFaces,
    };
  });
  refuseUnevenRefinement(series);
  return { domain: [...along.domain, ...up.domain], series, fromFiles: along.fromFiles || up.fromFiles };
}

/** Against h = √(dx dy), a first-order error in x alone would show order 2 if only x were refined. */
function refuseUnevenRefinement(series: readonly Placed[]): void {
  const finest = series[series.length - 1];
  const [wide, high] = finest.steps ?? [];
  const odd = series.find(
    ({ steps: [nx, ny] = [] }) => Math.abs(nx * high - ny * wide) > Math.max(wide, high),
  );
  const stuck = series.find(({ steps }, j) => steps?.some((n, d) => n === series[j + 1]?.steps?.[d]));
  const culprit = odd ?? stuck;
  if (!culprit) return;
  throw new InputError(
    `The grids, ${series.map(({ steps }) => steps?.join(' by ')).join(', ')}, are not refined alike in x and y, so they have no one order. Refine both by the same ratio.`,
  );
}

/** The share of the domain by which printed corners may miss it. */
const SLACK = 1e-4;

function onMeshes(clouds: readonly Cloud[], set?: Box, usual?: Box): PlanePlacement {
  const series = clouds.map((cloud): Placed => ({ ...cloud, ...unstructuredGrid(cloud) }));
  const finest = series[series.length - 1];
  const areaOf = ({ mesh }: Placed): number => mesh.area.reduce((a, b) => a + b);
  const sizeOf = ([west, east, south, north]: Box): number => (east - west) * (north - south);
  // Points with areas stop short of the boundary by about a cell.
  const fills = (placed: Placed, box: Box): boolean => {
    const reach = placed.elements ? SLACK * Math.sqrt(sizeOf(box)) : 2 * placed.mesh.h;
    const near = placed.mesh.box.every((end, k) => Math.abs(end - box[k]) <= reach);
    return near && Math.abs(areaOf(placed) / sizeOf(box) - 1) <= 10 * SLACK;
  };
  const given = set ?? usual;
  if (given && series.every((placed) => fills(placed, given)))
    return { domain: given, series, fromFiles: false };

  const domain = set ?? finest.mesh.box;
  // Expressions hold on any shape, such as a disc, whose area changes a little with the mesh.
  const fits = (placed: Placed): boolean =>
    given
      ? fills(placed, domain)
      : Math.abs(areaOf(placed) / areaOf(finest) - 1) < 0.05 &&
        (!placed.elements || areaOf(placed) < (1 + SLACK) * sizeOf(placed.mesh.box));
  const misfit = series.find((placed) => !fits(placed));
  if (!misfit) return { domain, series, fromFiles: true };
  throw new InputError(
    `The cells of ${misfit.file} have an area of ${Number(areaOf(misfit).toPrecision(6))} within [${misfit.mesh.box.join(', ')}], and do not cover the domain [${domain.join(', ')}] once. Give the whole mesh, in one layer and without ghost cells, and check --set domain.`,
  );
}
