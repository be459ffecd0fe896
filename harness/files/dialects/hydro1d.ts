import { refusal } from '../text/source.ts';
import { tabulate } from '../text/tabulate.ts';
import { type Dialect, renamed } from './dialect.ts';

const MEANINGS = {
  rho: 'density',
  'rho u': 'momentum',
  'rho E': 'energy',
  u: 'velocity',
  p: 'pressure',
  e: 'specific internal energy',
  M: 'Mach number',
};

export const hydro1d: Dialect = {
  recognises: ({ head }) => head.startsWith('# problem:') && /^# +x +rho +rho u +rho E +u +p +e /m.test(head),
  read(source) {
    const table = tabulate(source);
    const [cells, rows] = [Number(/^# nx = *(\d+)/m.exec(source.head)?.[1]), table.columns[0].values.length];
    if (rows < cells)
      throw refusal(
        source,
        table.lines?.at(-1) ?? 1,
        `${rows} rows for ${cells} cells. Is the file cut short?`,
      );
    return {
      ...table,
      format: 'hydro1d',
      names: renamed(table, MEANINGS),
      values: 'averages',
      equation: 'euler',
    };
  },
};
