import { lineAt } from '../text/source.ts';
import { tabulate } from '../text/tabulate.ts';
import { severalTimes, timeOf } from '../text/time.ts';
import { type Dialect, renamed } from './dialect.ts';

const HEADER = /^(# 1:x 2:y 3:z(?: \d+:\S+)+)(?: ([\d.e+-]+))? *$/gm;
/** Those of the Saint-Venant solver, which alone has a bed Zb. */
const MEANINGS = { P: 'depth', U: 'discharge', V: 'discharge_y', Zb: 'bed', H: 'surface' };

export const gerris: Dialect = {
  recognises: ({ head }) => head.startsWith('# 1:x 2:y 3:z '),
  read(source) {
    const text = source.text.replace(HEADER, '$1');
    const headers = [...source.text.matchAll(HEADER)];
    const time = timeOf(headers[0]?.[2] ?? '');
    const other = headers.find((header) => header[2] !== headers[0][2]);
    if (other)
      throw severalTimes(source, lineAt(source.text, other.index), Number(headers[0][2]), Number(other[2]));
    const table = { ...tabulate({ ...source, text }), format: 'Gerris', values: 'averages' as const };
    const river = table.names?.includes('Zb')
      ? { names: renamed(table, MEANINGS), equation: 'shallow-water' as const }
      : {};
    return { ...table, ...river, time: time ?? table.time };
  },
};
