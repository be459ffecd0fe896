import { expect, test } from 'vitest';
import { corpusCsv, hasCorpus } from '../../testing/needs.ts';
import * as typed from './coulette-2019-implicit-relaxation.ts';

const table = (name) => corpusCsv('papers', 'coulette-2019-implicit-relaxation', 'tables', `${name}.csv`);
const column = (rows, key) => rows.map((row) => (row[key] === '' ? null : Number(row[key])));

test.skipIf(!hasCorpus())('the errors are typed as printed', () => {
  for (const [name, { dt, ...errors }, schemes] of [
    ['table1-burgers-steady', typed.TABLE_1, ['order1', 'order2', 'order2-ap']],
    ['table3-navier-stokes-convergence', typed.TABLE_3, ['cn', 'relaxation']],
    ['table6-euler2d-steady', typed.TABLE_6, [undefined]],
  ]) {
    const parts = schemes.map((scheme) => table(name).filter((row) => row.scheme === scheme));
    expect(Object.values(errors)).toEqual(parts.map((rows) => column(rows, 'error')));
    expect(dt).toEqual(column(parts[0], 'dt'));
  }
});

test.skipIf(!hasCorpus())('the times are typed as printed', () => {
  for (const [name, timings] of [
    ['table2-burgers-cpu', typed.TABLE_2],
    ['table4-navier-stokes-cpu-mach0', typed.TABLE_4],
    ['table5-navier-stokes-cpu-mach05', typed.TABLE_5],
    ['table7-euler2d-cpu', typed.TABLE_7],
  ]) {
    for (const { dt, ...methods } of timings) {
      for (const [method, seconds] of Object.entries(methods)) {
        const rows = table(name).filter((row) => Number(row.dt) === dt && row.method.endsWith(method));
        expect(seconds).toEqual(column(rows, 'cpu_seconds'));
      }
    }
  }
});
