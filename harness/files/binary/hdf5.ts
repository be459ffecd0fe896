// Plain HDF5 data sets, through NIST's h5wasm, which is the HDF5 library itself.
import { resolve } from 'node:path';
import h5wasm, { type Attribute, type Dataset, type Group, type Metadata } from 'h5wasm/node';
import { InputError } from '../../../references/input-error.ts';
import type { ReadOptions } from '../table.ts';
import { isTime, tableOfArrays } from './arrays.ts';
import { budget, type Contents, isNumberType, LIMITS, type NumberType, product, refuse } from './bytes.ts';
import type { NamedArray } from './named-array.ts';

/** Links can form a circle. */
const DEEPEST = 16;
/** Those after it, such as LZF and Blosc, are plug-ins. */
const LAST_BUILT_IN_FILTER = 6;

export async function readHdf5(file: string, options: ReadOptions): Promise<Contents> {
  // Otherwise the library prints its errors, and returns whatever was in its buffer.
  (await h5wasm.ready).activate_throwing_error_handler();
  const notes: string[] = [];
  let arrays: NamedArray[];
  try {
    const root = new h5wasm.File(resolve(file), 'r');
    try {
      arrays = arraysOf(root, notes);
    } finally {
      root.close();
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause =
      [...String((error as Error).message).matchAll(/\(\): (.*)/g)].at(-1)?.[1] ?? 'no cause given';
    refuse(`HDF5 cannot read it (${cause}). Write it again, and close it before reading`);
  }
  return tableOfArrays(arrays, 'HDF5', options, notes);
}

function arraysOf(root: Group, notes: string[]): NamedArray[] {
  const claim = budget();
  const arrays: NamedArray[] = [];
  const paths = new Map<string, string>();
  let entries = 0;

  const take = (name: string, source: Dataset | Attribute): void => {
    const { metadata } = source;
    const type = typeOf(metadata);
    if (!type || !metadata.shape)
      return void notes.push(`Left out ${name}, which is no array of real numbers.`);
    if (metadata.virtual_sources?.length) refuse(`${name} is virtual, and lies in other files. Give those`);
    const filter = 'filters' in source && source.filters.find(({ id }) => id > LAST_BUILT_IN_FILTER);
    if (filter)
      refuse(`${name} needs the filter ${filter.name || filter.id}. Save it with gzip, or uncompressed`);
    claim(product(metadata.shape));
    const value = source.value;
    const values = ArrayBuffer.isView(value)
      ? Float64Array.from(value as ArrayLike<number | bigint>, Number)
      : Float64Array.of(Number(value));
    arrays.push({ name, shape: metadata.shape, type, values });
  };
  const takeTime = (owner: Group | Dataset): void => {
    for (const [name, attribute] of Object.entries(owner.attrs)) if (isTime(name)) take(name, attribute);
  };
  const visit = (group: Group, depth: number): void => {
    if (depth > DEEPEST) refuse(`its groups are over ${DEEPEST} deep. Save plain data sets`);
    takeTime(group);
    for (const name of group.keys()) {
      if (++entries > LIMITS.columns) refuse(`it has over ${LIMITS.columns} entries. Save one time a file`);
      const entry = group.get(name);
      if (entry instanceof h5wasm.Group) visit(entry, depth + 1);
      else if (entry instanceof h5wasm.Dataset) {
        const isField = product(entry.shape ?? []) > 1;
        if (isField && paths.has(name))
          refuse(
            `${paths.get(name)} and ${entry.path} look like several times or blocks. Copy one group to a file of its own, as with h5copy`,
          );
        if (isField) paths.set(name, entry.path);
        takeTime(entry);
        take(name, entry);
      } else notes.push(`Left out ${name}, which is neither a data set nor a group.`);
    }
  };
  visit(root, 0);
  return arrays;
}

/** HDF5's class 0 is the integers, and 1 the floats. */
function typeOf({ type, signed, size }: Metadata): NumberType | undefined {
  const code = `${[signed ? 'i' : 'u', 'f'][type]}${size}`;
  return isNumberType(code) ? code : undefined;
}
