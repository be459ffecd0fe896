// A sample lies at TIME/SET_FIELD_FIELD.xy or .csv. Its values may be those of cells or interpolated, and it does not say.
import { basename, dirname, resolve } from 'node:path';
import { InputError } from '../../../references/input-error.ts';
import { tabulate } from '../text/tabulate.ts';
import { timeOf } from '../text/time.ts';
import { type Dialect, renamed } from './dialect.ts';

const NATIVE = /^FoamFile\s*\{/m;
const SAMPLE = /^[^_]+_(.+)\.(xy|csv)$/;
const MEANINGS = { U_0: 'velocity', U_x: 'velocity', p: 'pressure', rho: 'density', T: 'temperature' };

export const openfoam: Dialect = {
  recognises({ file, head }) {
    if (NATIVE.test(head)) return true;
    const [, fields, extension] = SAMPLE.exec(basename(file)) ?? [];
    if (!fields) return false;
    if (extension === 'xy')
      return /^\s*[\d-]/.test(head) && fields.split('_').some((name) => /^(?:U|p|rho|T)$/.test(name));
    const header = head.split('\n', 1)[0].replace(/,(\w+)_[0x],\1_[1y],\1_[2z]/g, ',$1');
    return header.replaceAll(',', '_') === `x_${fields}`;
  },
  read(source) {
    const { file, head } = source;
    if (NATIVE.test(head)) {
      throw new InputError(
        `${file} is an OpenFOAM field, which has no coordinates. Sample it along a line (postProcess -func sample), or run foamToVTK.`,
      );
    }
    const table = tabulate(source);
    const fields = (SAMPLE.exec(basename(file))?.[1] ?? '').replace('p_rgh', 'p-rgh').split('_');
    const listed = ['x', ...fields.flatMap((name) => (name === 'U' ? ['U_0', 'U_1', 'U_2'] : [name]))];
    const names = table.names ?? (listed.length === table.columns.length ? listed : undefined);
    // A folder named by a large whole number is more likely a count of cells, unless OpenFOAM made it.
    const folder = basename(dirname(resolve(file)));
    const timed = !/^[1-9]\d+$/.test(folder) || resolve(file).includes('postProcessing');
    return {
      ...table,
      format: 'OpenFOAM sample',
      names: renamed({ ...table, names }, MEANINGS),
      time: timed ? timeOf(folder) : undefined,
    };
  },
};
