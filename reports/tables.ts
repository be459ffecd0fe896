// The tables of a check as rows of text, which every format then lays out in its own way.
import type { CheckResult, Level, Table } from '../harness/result.ts';
import { duration, scientific, twoDecimals } from './format.ts';

export type { Table };

/** A label, the text of a cell, and the number behind it if the text is rounded. */
type Column = readonly [string, (level: Level) => string, ((level: Level) => number | string | undefined)?];

export const isNumber = (text: string): boolean => /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text);

export function variablesOf({ variables, levels }: CheckResult): readonly string[] {
  return variables ?? Object.keys(levels?.[0]?.errors ?? {});
}

/** One table a variable. Columns that would be empty are left out. */
export function orderTables(check: CheckResult): Table[] {
  const { levels = [] } = check;
  if (levels.length === 0) return [];
  return variablesOf(check).map((name) => {
    const norm = (label: string, key: 'l1' | 'l2' | 'linf'): Column[] => [
      [label, (level) => scientific(level.errors[name]?.[key]), (level) => level.errors[name]?.[key]],
      ['order', (level) => twoDecimals(level.orders?.[name]?.[key]), (level) => level.orders?.[name]?.[key]],
    ];
    const all: Column[] = [
      ['cells', (level) => level.shape?.join(' × ') ?? String(level.cells)],
      ['Courant', (level) => String(level.courant ?? '')],
      ['dt', (level) => level.dt?.toExponential(2) ?? '', ({ dt }) => dt],
      [
        'epsilon',
        (level) => (check.sweep ? (level.epsilon?.toExponential(1) ?? '') : ''),
        ({ epsilon }) => epsilon,
      ],
      ...norm('L1', 'l1'),
      ...norm('L2', 'l2'),
      ...norm('max', 'linf'),
      ['at x', (level) => level.errors[name]?.at?.toPrecision(3) ?? '', (level) => level.errors[name]?.at],
      ['at y', (level) => level.errors[name]?.atY?.toPrecision(3) ?? '', (level) => level.errors[name]?.atY],
      ['evaluations', (level) => String(level.evaluations ?? '')],
      ['time', (level) => duration(level.seconds), ({ seconds }) => seconds],
      [
        'spread',
        (level) => level.spread?.map(duration).join(' to ') ?? '',
        ({ spread }) => spread?.join(' to '),
      ],
    ];
    const columns = all.filter(([, cell]) => levels.some(cell));
    const rows = levels.map((level) => columns.map(([, cell]) => cell(level)));
    const unrounded = levels.map((level) =>
      columns.map(([, cell, whole = cell]) => String(whole(level) ?? '')),
    );
    return { caption: name, head: columns.map(([label]) => label), rows, unrounded };
  });
}
