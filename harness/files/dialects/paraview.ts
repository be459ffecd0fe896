import { InputError } from '../../../references/input-error.ts';
import { tabulate } from '../text/tabulate.ts';
import { type Dialect, renamed } from './dialect.ts';

const MEANINGS = {
  'Points:0': 'x',
  'Points:1': 'y',
  'Points:2': 'z',
  Points_0: 'x',
  Points_1: 'y',
  Points_2: 'z',
  'U:0': 'velocity',
  U_0: 'velocity',
};

export const paraview: Dialect = {
  recognises: ({ head }) => /^[^\n]*(?:Points[:_]0|"Cell Type"|vtkValidPointMask)/.test(head),
  read(source) {
    const read = tabulate(source);
    const table = { ...read, format: 'ParaView CSV', names: renamed(read, MEANINGS) };
    if (table.names?.includes('Cell Type') && !table.names.some((name) => /^x$|cent(er|re)/i.test(name))) {
      throw new InputError(
        `${source.file} is ParaView's cell data, which has no coordinates. Apply the Cell Centers filter, and save its point data.`,
      );
    }
    const mask = table.columns[table.names?.indexOf('vtkValidPointMask') ?? -1]?.values;
    const dropped = mask?.filter((flag) => flag === 0).length;
    if (!dropped) return table;
    if (mask.length - dropped < 2)
      throw new InputError(`${source.file} has fewer than two samples inside the mesh. Move the line.`);
    const valid = (_: number, i: number): boolean => mask[i] !== 0;
    return {
      ...table,
      columns: table.columns.map((column) => ({ ...column, values: column.values.filter(valid) })),
      lines: table.lines?.filter(valid),
      notes: [...table.notes, `Left out ${dropped} rows that vtkValidPointMask marks as outside the mesh.`],
    };
  },
};
