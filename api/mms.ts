import { uniformMesh } from '../harness/mesh.ts';
import { inadmissible } from '../harness/mms/admissible.ts';
import { unexcited } from '../harness/mms/excited.ts';
import type { Point } from '../harness/mms/region.ts';
import type { Fields, Values } from '../harness/solver.ts';
import { InputError, unknownName } from '../references/input-error.ts';
import { LANGUAGES } from '../references/manufactured/code/languages.ts';
import { writeCode } from '../references/manufactured/code/write.ts';
import { derive } from '../references/manufactured/system.ts';
import { profileOf } from '../references/profile.ts';
import { checkCells } from './fields.ts';
import { type MmsOptions, systemOf } from './mms-system.ts';

export type MmsLanguage = 'c' | 'fortran' | 'python' | 'julia' | 'typescript';

export interface ManufacturedSolution {
  /** The names of the conserved variables. */
  readonly variables: readonly string[];
  /** Where the fields are inadmissible, and what they leave unexcited. */
  readonly warnings: readonly string[];
  /** The conserved variables at (x, t), (x, y, t) or (x, y, z, t). */
  exact(...point: number[]): number[];
  /** What to add to the right-hand side of each equation there. */
  source(...point: number[]): number[];
  code(language: MmsLanguage): string;
  /** Columns of coordinates, conserved variables, other fields and sources, a row a point. */
  at(points: readonly (readonly number[])[]): Fields;
  /** The same at the final time, with `cells` cells along each axis and x fastest. Averages leave out the fields. */
  grid(cells: number, values?: Values): Fields;
}

/** The source that makes chosen fields an exact solution of a balance law (Roache 2002). */
export function mms(options: MmsOptions): ManufacturedSolution {
  const { system, region } = systemOf(options);
  const derived = derive(system);
  const { coordinates } = derived;
  const variables = system.balances.map(({ name }) => name);
  const [exact, source] = [derived.exact, derived.forcing].map((terms) => derived.evaluator(terms));

  function checkedPoint(point: Point): Point {
    if (point.length === coordinates.length && point.every(Number.isFinite)) return point;
    throw new InputError(`A point is ${coordinates.length} numbers, ${coordinates}; it is ${point}.`);
  }

  /** Values at points, or means over the cells of the given widths around them. */
  function table(count: number, pointOf: (row: number) => Point, widths?: readonly number[]): Fields {
    const fields = widths ? [] : Object.keys(system.fields).filter((name) => !variables.includes(name));
    const names = [...coordinates, ...variables, ...fields, ...variables.map((name) => `source_${name}`)];
    const twice = names.find((name, j) => names.indexOf(name) !== j);
    if (twice) throw new InputError(`Two columns would be named ${twice}. Rename the field or variable.`);
    const run = derived.evaluator([...derived.exact, ...fields.map(derived.read), ...derived.forcing]);
    const value = (point: Point, j: number): readonly number[] =>
      widths?.[j] === undefined
        ? run(point)
        : profileOf((x) => value(point.with(j, x), j + 1)).average(
            point[j] - widths[j] / 2,
            point[j] + widths[j] / 2,
          );
    const columns = names.map(() => new Float64Array(count));
    for (let row = 0; row < count; row++) {
      const point = pointOf(row);
      for (const [k, entry] of [...point, ...value(point, 0)].entries()) columns[k][row] = entry;
    }
    return Object.fromEntries(names.map((name, k) => [name, columns[k]]));
  }

  return {
    variables,
    warnings: [...inadmissible(derived, region), ...unexcited(derived, region)],
    exact: (...point) => exact(checkedPoint(point)),
    source: (...point) => source(checkedPoint(point)),
    code(language) {
      if (!Object.hasOwn(LANGUAGES, language))
        throw unknownName('language', language, Object.keys(LANGUAGES));
      return writeCode(derived, LANGUAGES[language]);
    },
    at: (points) => table(points.length, (row) => checkedPoint(points[row])),
    grid(cells, values = 'points') {
      const count = cells ** system.axes.length;
      for (const size of [cells, count]) checkCells(size, 1);
      const meshes = region.slice(0, -1).map((domain) => uniformMesh(domain, cells));
      const [, time] = region[meshes.length];
      const centre = (row: number): Point => [
        ...meshes.map(({ x }, j) => x[Math.floor(row / cells ** j) % cells]),
        time,
      ];
      return table(count, centre, values === 'averages' ? meshes.map(({ h }) => h) : undefined);
    },
  };
}
