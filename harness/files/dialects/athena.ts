import { existsSync } from 'node:fs';
import { refusal } from '../text/source.ts';
import { tabulate } from '../text/tabulate.ts';
import { type Dialect, renamed } from './dialect.ts';

const MEANINGS = {
  x1v: 'x',
  x2v: 'y',
  x3v: 'z',
  rho: 'density',
  dens: 'density',
  press: 'pressure',
  vel1: 'velocity',
  mom1: 'momentum',
  vel2: 'velocity_y',
  mom2: 'momentum_y',
  Etot: 'energy',
};
const BLOCK = /\.block(\d+)(?=\.[^/\\]*$)/;

export const athena: Dialect = {
  recognises: ({ head }) => /^# Athena\+\+ (?:history )?data/.test(head),
  read(source) {
    const { file, head } = source;
    if (head.startsWith('# Athena++ history')) {
      throw refusal(
        source,
        1,
        'an Athena++ history holds totals over time, not a profile. Give the .tab files.',
      );
    }
    const table = tabulate(source);
    const names = renamed(table, MEANINGS);
    const gas = names?.some((name) => name === 'pressure' || name === 'energy') && !names.includes('Bcc1');
    const number = BLOCK.exec(file)?.[1];
    const block = number !== undefined && (Number(number) > 0 || existsSync(file.replace(BLOCK, '.block1')));
    return {
      ...table,
      format: 'Athena++ table',
      names,
      values: 'averages',
      equation: gas ? 'euler' : undefined,
      block,
    };
  },
};
