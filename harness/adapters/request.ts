// A run as JSON: the file behind {request}, and what a replay reads.
import type { EquationName, Parameters } from '../../references/laws.ts';
import type { PlaneEquation } from '../../references/plane/laws.ts';
import type { Terms } from '../../references/terms.ts';
import type { Boundary, Ends, Expressions, Side } from '../problem.ts';
import type { Fields, PlaneRun, Run, TimeSeries, Values } from '../solver.ts';
import { type AnyRun, isPlane, lawOf } from './any-run.ts';

type Numbers = readonly number[];

/** Chebyshev coefficients by cell, then conserved variable, then term. */
type Series = readonly (readonly Numbers[])[];

/** Every key is always there, with null for what a run does not have. */
interface Shared {
  readonly format: 1;
  readonly variables: readonly string[];
  readonly parameters: Parameters;
  readonly values: Values;
  readonly cells: number;
  readonly xmin: number;
  readonly xmax: number;
  readonly time: number;
  readonly dt: number;
  readonly courant: number | null;
  readonly x: Numbers;
  readonly initial: Readonly<Record<string, Numbers>>;
  /** The exception: only a Hermite scheme of the core has this key, for its replay. An entry an axis. */
  readonly gradients?: readonly Readonly<Record<string, Numbers>>[];
  readonly source: Series | null;
  readonly expressions: { readonly [Key in keyof Expressions]-?: Expressions[Key] | null };
  readonly output: string;
}

interface LineRequest extends Shared {
  readonly dimensions: 1;
  readonly equation: EquationName;
  readonly flux: string | null;
  readonly boundary: Boundary;
  readonly ends: Ends | null;
  readonly terms: Terms | null;
  readonly bed: { readonly cells: Numbers; readonly faces: Numbers } | null;
  readonly ghosts: Series | null;
}

interface PlaneRequest extends Shared {
  readonly dimensions: 2;
  readonly equation: PlaneEquation;
  readonly nx: number;
  readonly ny: number;
  readonly ymin: number;
  readonly ymax: number;
  readonly boundary_x: Side;
  readonly boundary_y: Side;
  readonly y: Numbers;
  readonly bed: { readonly cells: Numbers; readonly corners: Numbers } | null;
}

export type Request = LineRequest | PlaneRequest;

export function requestOf(run: AnyRun, values: Values, output: string): Request {
  const { parameters, time, dt, source, expressions } = run;
  const variables = lawOf(run).conserved;
  const nested = ({ terms, coefficients }: TimeSeries): Series =>
    chunks(chunks([...coefficients], terms), variables.length);
  const plain = (fields: Fields): Shared['initial'] =>
    Object.fromEntries(variables.map((name) => [name, [...fields[name]]]));
  const shared: Shared = {
    format: 1,
    ...{ variables, parameters, values, cells: run.x.length },
    ...{ xmin: run.domain[0], xmax: run.domain[1], time, dt, courant: run.courant ?? null },
    x: [...run.x],
    initial: plain(run.initial),
    ...(run.gradients && { gradients: run.gradients.map(plain) }),
    source: source ? nested(source) : null,
    expressions: {
      bed: expressions?.bed ?? null,
      source: expressions?.source ?? null,
      exact: expressions?.exact ?? null,
    },
    output,
  };
  if (isPlane(run)) {
    const { equation, shape, domain, boundary, bed } = run;
    return {
      ...{ dimensions: 2, equation, nx: shape[0], ny: shape[1], ymin: domain[2], ymax: domain[3] },
      ...{ boundary_x: boundary[0], boundary_y: boundary[1], ...shared },
      y: [...run.y],
      bed: bed ? { cells: [...bed.cells], corners: [...bed.corners] } : null,
    };
  }
  const { equation, boundary, bed, ghosts } = run;
  return {
    ...{ dimensions: 1, equation, boundary, ...shared },
    flux: run.flux ?? null,
    ends: run.ends ?? null,
    terms: run.terms ?? null,
    bed: bed ? { cells: [...bed.cells], faces: [...bed.faces] } : null,
    ghosts: ghosts ? nested(ghosts) : null,
  };
}

export function runOfRequest(request: Request): AnyRun {
  return request.dimensions === 2 ? planeRun(request) : lineRun(request);
}

const typed = (numbers: Numbers): Float64Array => Float64Array.from(numbers);

const flat = (series: Series | null): TimeSeries | undefined =>
  series ? { terms: series[0][0].length, coefficients: typed(series.flat(2)) } : undefined;

type SharedRun = Pick<
  Run,
  'parameters' | 'time' | 'dt' | 'courant' | 'x' | 'initial' | 'gradients' | 'source' | 'expressions'
>;

function sharedRun({
  parameters,
  time,
  dt,
  courant,
  x,
  variables,
  initial,
  gradients,
  source,
  expressions,
}: Shared): SharedRun {
  const fieldsOf = (columns: Shared['initial']): Fields =>
    Object.fromEntries(variables.map((name) => [name, typed(columns[name])]));
  return {
    ...{ parameters, time, dt, courant: courant ?? undefined, x: typed(x), source: flat(source) },
    initial: fieldsOf(initial),
    gradients: gradients?.map(fieldsOf),
    expressions: Object.fromEntries(Object.entries(expressions).filter(([, text]) => text !== null)),
  };
}

function lineRun(request: LineRequest): Run {
  const { equation, cells, boundary, bed } = request;
  return {
    ...{ equation, cells, boundary, ...sharedRun(request) },
    domain: [request.xmin, request.xmax],
    flux: request.flux ?? undefined,
    ends: request.ends ?? undefined,
    terms: request.terms ?? undefined,
    bed: bed ? { cells: typed(bed.cells), faces: typed(bed.faces) } : undefined,
    ghosts: flat(request.ghosts),
  };
}

function planeRun(request: PlaneRequest): PlaneRun {
  const { equation, nx, ny, xmin, xmax, ymin, ymax, bed } = request;
  return {
    ...{ equation, y: typed(request.y), ...sharedRun(request) },
    shape: [nx, ny],
    domain: [xmin, xmax, ymin, ymax],
    boundary: [request.boundary_x, request.boundary_y],
    bed: bed ? { cells: typed(bed.cells), corners: typed(bed.corners) } : undefined,
  };
}

export function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: items.length / size }, (_, j) => items.slice(j * size, (j + 1) * size));
}
