// HyPar writes no header, so it is known by the file's name together with its exact format, "%4d %+1.16E ".
import { basename } from 'node:path';
import { tabulate } from '../text/tabulate.ts';
import { components, type Dialect } from './dialect.ts';

const FIRST_ROWS = /^ {3}0 ( {3}0 )?(?:[+-]\d\.\d{16}E[+-]\d{2,3} ){2,}\n {3}1 (?: {3}0 )?[+-]/;

export const hypar: Dialect = {
  recognises: ({ file, head }) => /^op.*\.dat$/.test(basename(file)) && FIRST_ROWS.test(head),
  read(source) {
    const table = tabulate(source);
    const places = FIRST_ROWS.exec(source.head)?.[1] ? ['i', 'j', 'x', 'y'] : ['i', 'x'];
    return {
      ...table,
      format: 'HyPar',
      names: [...places, ...components(table.columns.length - places.length)],
      values: 'points',
    };
  },
};
