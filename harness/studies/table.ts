// The verdict on a typed table of errors, or of a quantity, against the grid.
import { roundOff } from '../analysis/norms.ts';
import { ABOVE_FLOOR } from '../analysis/order.ts';
import {
  aboveFloor,
  BLIND_SPOT,
  judgeChanges,
  judgeOrders,
  remainingError,
  SAFETY,
} from '../analysis/richardson.ts';
import type { Figure, Finding, Table } from '../result.ts';
import { bare, type Series, type Study } from '../typed/columns.ts';
import { unitsOf } from '../typed/number.ts';
import { changesOf, checkOrders, orderOf, type Sample, SPAN } from '../typed/printed-orders.ts';
import { percent, short } from '../words.ts';

export function judgeTable(study: Study, claim?: number): Finding {
  const { grids, series } = study;
  // Correct limited schemes lose order in the other norms.
  const inL1 = series.filter(({ name, kind }) => kind === 'errors' && /l1/.test(bare(name)));
  const findings = series.map((one) => {
    const other = inL1.length > 0 && one.kind === 'errors' && /l2|inf|∞|max/.test(bare(one.name));
    const judge = one.kind === 'errors' ? judgeErrors : judgeQuantity;
    return { ...judge(samplesOf(one, study), one, claim), gates: !other };
  });
  const rank = ({ verdict }: Finding): number => ['fail', 'inconclusive', 'pass'].indexOf(verdict);
  const [worst, ...others] = findings.toSorted(
    (a, b) => Number(b.gates) - Number(a.gates) || rank(a) - rank(b) || (a.observed ?? 0) - (b.observed ?? 0),
  );
  const { gates: _, ...finding } = worst;
  const comparisons = series.flatMap((one) => checkOrders(one, grids));
  const wrong = comparisons.filter(({ holds }) => holds === false);
  const misprints = wrong.map(
    ({ label, printed, computed }) => `${label} is ${short(Number(computed))}, not ${printed}`,
  );
  return {
    ...finding,
    ...(wrong.length > 0 && {
      verdict: 'fail',
      message: `Rounding cannot explain the printed orders: ${misprints.join('; ')}. ${finding.message}`,
    }),
    comparisons,
    typedErrors: series
      .filter(({ kind }) => kind === 'errors')
      .flatMap((one) => samplesOf(one, study).map((sample) => ({ name: one.name, ...sample }))),
    tables: [tableOf(study)],
    figures: figuresOf(study, claim),
    notes: [
      ...others.map(({ gates, message }) =>
        gates ? message : `Not gated, since the verdict rests on L1: ${message}`,
      ),
      ...study.notes,
      ...(finding.notes ?? []),
      ...(series.some(({ kind }) => kind === 'quantity') ? [BLIND_SPOT] : []),
    ],
  };
}

function samplesOf({ values }: Series, { grids }: Study): Sample[] {
  return values.map(({ value }, j) => ({ h: grids[j].h, value }));
}

function judgeErrors(samples: readonly Sample[], { name }: Series, claimed?: number): Finding {
  // A table does not tell the solution's size, which is taken to be 1.
  const floor = ABOVE_FLOOR * roundOff(1);
  const end = samples.findLastIndex(({ value }) => value > floor) + 1;
  const usable = samples.slice(samples.slice(0, end).findLastIndex(({ value }) => value <= floor) + 1, end);
  const orders = usable.slice(1).map((sample, j) => orderOf([usable[j], sample]));
  const base = { claimed, observed: orders.at(-1) };
  if (orders.length < 2) {
    const message = `A verdict needs three grids with errors above round-off, and ${name} has ${usable.length}.`;
    return { ...base, verdict: 'inconclusive', message };
  }
  const finding = judgeOrders(orders, 'Order', name, claimed);
  const grows = orders[orders.length - 1] < 0 ? ' The error grows under refinement.' : '';
  const dropped =
    usable.length < samples.length ? [`Errors under ${short(floor)} are taken for round-off.`] : [];
  return {
    ...base,
    ...finding,
    message: finding.message + grows,
    notes: [...(finding.notes ?? []), ...dropped],
  };
}

function judgeQuantity(samples: readonly Sample[], { name, values }: Series, claim?: number): Finding {
  const floors = unitsOf(values).map((unit, j) => Math.max(unit, roundOff(Math.abs(values[j].value))));
  const changes = changesOf(samples, floors);
  const finding = judgeChanges(changes, name, claim);
  const last = aboveFloor(changes).at(-1);
  if (finding.convergence !== 'monotone' || !finding.observed || !last) return finding;

  const [coarse, fine] = samples.slice(changes.indexOf(last));
  const estimatedError = remainingError(last, finding.observed);
  const limit = fine.value + Math.sign(fine.value - coarse.value) * estimatedError;
  const index = fine.value === 0 ? undefined : (SAFETY * estimatedError) / Math.abs(fine.value);
  const digits = Math.ceil(Math.log10(Math.abs(limit) / estimatedError)) + 3;
  const shown = Number(limit.toPrecision(Math.min(16, Math.max(5, digits))));
  const message = `${finding.message} The limit is ${shown}${index ? `, and the grid convergence index ${percent(index)}` : ''}.`;
  return { ...finding, limit, estimatedError, index, message };
}

function tableOf(study: Study): Table {
  const { gridName, grids, series } = study;
  const rows = (round: boolean): string[][] =>
    grids.map(({ label }, j) => [
      label,
      ...series.flatMap((one) => {
        const { value } = one.values[j];
        const first = j + 1 - SPAN[one.kind];
        const order = first < 0 ? NaN : orderOf(samplesOf(one, study).slice(first, j + 1));
        return [
          round && one.kind === 'errors' ? value.toExponential(3) : String(value),
          Number.isFinite(order) ? (round ? order.toFixed(2) : String(order)) : '',
        ];
      }),
    ]);
  const head = [gridName, ...series.flatMap(({ name }) => [name, 'order'])];
  return { caption: 'Orders', head, rows: rows(true), unrounded: rows(false) };
}

function figuresOf(study: Study, claim?: number): Figure[] {
  const curve = (one: Series): Figure['series'][number] => ({
    name: one.name,
    points: samplesOf(one, study).map(({ h, value }) => [h, value]),
  });
  const x = { label: 'h', log: true };
  const errors = study.series.filter(({ kind }) => kind === 'errors').map(curve);
  const quantities = study.series.filter(({ kind }) => kind === 'quantity').map(curve);
  return [
    { caption: 'Error against spacing', x, y: { label: 'error', log: true }, series: errors, slope: claim },
    ...quantities.map((one) => ({
      caption: `${one.name} against spacing`,
      x,
      y: { label: one.name },
      series: [one],
    })),
  ].filter(({ series }) => series.length > 0);
}
