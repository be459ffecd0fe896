// fort.qNNNN holds a patch's count, edge and spacing, then a row a cell; fort.tNNNN holds the time.
import { existsSync } from 'node:fs';
import type { Table } from '../table.ts';
import { lineAt, loadSource, refusal, type Source } from '../text/source.ts';
import { tabulate } from '../text/tabulate.ts';
import { timeOf } from '../text/time.ts';
import { components, type Dialect } from './dialect.ts';

const PATCH = /^ *\d+ +(?:grid|patch)_number/gm;
const ENTRY = /^ *(\S+) +(?:\w+_number|AMR_level|m[xyz]|[xyz]low|d[xyz]) *$/gm;

export const clawpack: Dialect = {
  recognises: ({ head }) => /^\s*\d+ +(?:grid|patch)_number|^\s*\S+ +time\s+\d+ +(?:meqn|num_eqn)/.test(head),
  read(source) {
    const { head, text } = source;
    const patches = [...text.matchAll(PATCH)];
    if (patches.length === 0)
      throw refusal(source, 1, 'a Clawpack fort.t file holds only the time. Give the fort.q file beside it.');
    if (patches.length > 1) {
      const cause = `the file holds ${patches.length} Clawpack patches, as adaptive refinement writes. Run with one level and one patch.`;
      throw refusal(source, lineAt(text, patches[1].index), cause);
    }
    if (/^ *\d+ +mz/m.test(head))
      throw refusal(source, 5, 'a Clawpack patch in three dimensions. Give a run in one or two.');
    const axes = (/^ *\d+ +my/m.test(head) ? ['x', 'y'] : ['x']).map((name) => {
      const [count, low, step] = [`m${name}`, `${name}low`, `d${name}`].map((key) => {
        const entry = timeOf(new RegExp(`^ *(\\S+) +${key} *$`, 'm').exec(head)?.[1] ?? '');
        if (!entry) throw refusal(source, 1, `the Clawpack header gives no ${key}. Is the file cut short?`);
        return entry;
      });
      return { name, count: count.value, low, step };
    });
    const table = tabulate({ ...source, text: text.replace(ENTRY, ''), options: { layout: 'columns' } });
    const rows = table.columns[0].values.length;
    if (rows !== axes.reduce((all, { count }) => all * count, 1)) {
      throw refusal(
        source,
        table.lines?.at(-1) ?? 1,
        `${rows} rows, where the header has ${axes.map(({ name, count }) => `m${name} = ${count}`).join(' and ')}. Is the file cut short?`,
      );
    }
    const centres = axes.map(({ count, low, step }, d) => {
      const index = (row: number): number => (d === 0 ? row % count : Math.floor(row / axes[0].count));
      const values = new Float64Array(rows).map((_, row) => low.value + (index(row) + 0.5) * step.value);
      return { values, resolution: low.resolution + count * step.resolution };
    });
    return {
      ...table,
      format: 'Clawpack fort.q',
      columns: [...centres, ...table.columns],
      names: [...axes.map(({ name }) => name), ...components(table.columns.length)],
      values: 'averages',
      time: timeBeside(source),
    };
  },
};

function timeBeside({ file }: Source): Table['time'] {
  const beside = file.replace(/\.q(\d+)$/, '.t$1');
  if (beside === file || !existsSync(beside)) return undefined;
  return timeOf(/^\s*(\S+) +time/.exec(loadSource(beside, {}).head)?.[1] ?? '');
}
