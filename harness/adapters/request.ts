// A run as JSON: the file behind {request}, and what a replay reads.
import { type EquationName, LAWS, type Parameters } from '../../references/laws.ts';
import type { Terms } from '../../references/terms.ts';
import type { Boundary, Ends, Expressions } from '../problem.ts';
import type { Run, TimeSeries, Values } from '../solver.ts';

/** Chebyshev coefficients by cell, then conserved variable, then term. */
type Series = readonly (readonly (readonly number[])[])[];

/** Every key is always there, with null for what a run does not have. */
export interface Request {
  readonly format: 1;
  readonly equation: EquationName;
  readonly variables: readonly string[];
  readonly flux: string | null;
  readonly parameters: Parameters;
  readonly values: Values;
  readonly cells: number;
  readonly xmin: number;
  readonly xmax: number;
  readonly time: number;
  readonly dt: number;
  readonly courant: number | null;
  readonly boundary: Boundary;
  readonly ends: Ends | null;
  readonly terms: Terms | null;
  readonly x: readonly number[];
  readonly initial: Readonly<Record<string, readonly number[]>>;
  readonly bed: { readonly cells: readonly number[]; readonly faces: readonly number[] } | null;
  readonly source: Series | null;
  readonly ghosts: Series | null;
  readonly expressions: { readonly [Key in keyof Expressions]-?: Expressions[Key] | null };
  readonly output: string;
}

export function requestOf(run: Run, values: Values, output: string): Request {
  const { equation, parameters, cells, time, dt, boundary, bed, source, ghosts, expressions } = run;
  const variables = LAWS[equation].conserved;
  const nested = ({ terms, coefficients }: TimeSeries): Series =>
    chunks(chunks([...coefficients], terms), variables.length);
  return {
    format: 1,
    ...{ equation, variables, parameters, values, cells },
    ...{ xmin: run.domain[0], xmax: run.domain[1], time, dt, courant: run.courant ?? null, boundary },
    flux: run.flux ?? null,
    ends: run.ends ?? null,
    terms: run.terms ?? null,
    x: [...run.x],
    initial: Object.fromEntries(variables.map((name) => [name, [...run.initial[name]]])),
    bed: bed ? { cells: [...bed.cells], faces: [...bed.faces] } : null,
    source: source ? nested(source) : null,
    ghosts: ghosts ? nested(ghosts) : null,
    expressions: {
      bed: expressions?.bed ?? null,
      source: expressions?.source ?? null,
      exact: expressions?.exact ?? null,
    },
    output,
  };
}

export function runOfRequest(request: Request): Run {
  const { equation, parameters, cells, time, dt, boundary, bed, source, ghosts, expressions } = request;
  const flat = (series: Series): TimeSeries => ({
    terms: series[0][0].length,
    coefficients: Float64Array.from(series.flat(2)),
  });
  return {
    ...{ equation, parameters, cells, time, dt, boundary },
    domain: [request.xmin, request.xmax],
    flux: request.flux ?? undefined,
    courant: request.courant ?? undefined,
    ends: request.ends ?? undefined,
    terms: request.terms ?? undefined,
    x: Float64Array.from(request.x),
    initial: Object.fromEntries(
      LAWS[equation].conserved.map((name) => [name, Float64Array.from(request.initial[name])]),
    ),
    bed: bed ? { cells: Float64Array.from(bed.cells), faces: Float64Array.from(bed.faces) } : undefined,
    source: source ? flat(source) : undefined,
    ghosts: ghosts ? flat(ghosts) : undefined,
    expressions: Object.fromEntries(Object.entries(expressions).filter(([, text]) => text !== null)),
  };
}

export function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: items.length / size }, (_, j) => items.slice(j * size, (j + 1) * size));
}
