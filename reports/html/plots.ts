import * as Plot from '@observablehq/plot';
import type { CheckResult, Picture } from '../../harness/result.ts';
import { groupBy } from '../format.ts';
import { variablesOf } from '../tables.ts';
import { colour, curves, decades, figure, positive, type Series, type XY } from './figure.ts';
import type { Content } from './markup.ts';

const ys = (series: readonly Series[]): number[] => series.flatMap(({ points }) => points.map(([, y]) => y));

/** The L1 error against the number of cells, over a guide at the claimed slope, or else at slope 1. */
export function convergencePlot(check: CheckResult): Content {
  const { levels = [], claimed = 1 } = check;
  // A benchmark has several runs a grid, and diagrams of its own.
  if (check.efficiency) return undefined;
  const series = positive(
    variablesOf(check).map((name) => ({
      name,
      points: levels.map((level): XY => [level.cells, level.errors[name]?.l1]),
    })),
  );
  if (levels.length < 2 || series.length === 0 || (check.kind === 'balance' && !levels[1].orders))
    return undefined;
  const [coarse, fine] = [levels[0], levels[levels.length - 1]];
  const start = Math.min(...series.map(({ points }) => points[0][1])) / 3;
  const guide: XY[] = [
    [coarse.cells, start],
    [fine.cells, start * (fine.h / coarse.h) ** claimed],
  ];
  const middle: XY = [Math.sqrt(guide[0][0] * guide[1][0]), Math.sqrt(guide[0][1] * guide[1][1])];
  return figure(
    'Convergence',
    series.map(({ name }) => name),
    {
      x: { type: 'log', label: 'cells', ticks: levels.map(({ cells }) => cells), tickFormat: 'd', inset: 10 },
      y: decades('L1 error', [...ys(series), guide[0][1], guide[1][1]]),
      marks: [
        Plot.line(guide, { stroke: '#888', strokeDasharray: '4 3', strokeWidth: 1 }),
        Plot.text([middle], {
          text: () => `slope ${Number(claimed.toPrecision(3))}`,
          dx: -24,
          dy: 10,
          fill: 'currentColor',
        }),
        ...curves(series),
      ],
    },
  );
}

/** One curve a grid, for each variable. */
export function epsilonPlots(check: CheckResult): Content {
  const { sweep = [] } = check;
  return variablesOf(check).map((variable) => {
    const series = positive(
      groupBy(sweep, ({ cells }) => `${cells} cells`).map(([name, runs]) => ({
        name,
        points: runs.map((run): XY => [run.epsilon ?? 0, run.errors[variable].l1]),
      })),
    );
    if (series.length === 0) return undefined;
    const epsilons = series.flatMap(({ points }) => points.map(([epsilon]) => epsilon));
    return figure(
      `Error of ${variable}`,
      series.map(({ name }) => name),
      { x: decades('epsilon', epsilons), y: decades('L1 error', ys(series)), marks: curves(series) },
    );
  });
}

export function profilePlot({ variable, x, computed, exact }: Picture): Content {
  const pairs = (values: readonly number[]): XY[] => x.map((position, i) => [position, values[i]]);
  return figure(variable, ['computed', 'exact'], {
    x: { label: 'x', ticks: 5 },
    y: { label: null, ticks: 5, grid: true, inset: 6, tickFormat: (value: number) => tick(value) },
    marks: [
      Plot.dot(pairs(computed), { fill: colour(0), render: dotsAsPath(colour(0), 1.7) }),
      Plot.line(pairs(exact), { stroke: colour(1), strokeWidth: 1 }),
    ],
  });
}

/** Hundreds of dots as one path of round caps: an element for each is slow to draw. */
function dotsAsPath(ink: string, radius: number): Plot.RenderFunction {
  return (index, _scales, { x = [], y = [] }, _dimensions, { document }) => {
    const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
    const tenths = (pixels: number): number => Math.round(10 * pixels) / 10;
    path.setAttribute('d', Array.from(index, (i) => `M${tenths(x[i])},${tenths(y[i])}h0`).join(''));
    path.setAttribute('stroke', ink);
    path.setAttribute('stroke-width', String(2 * radius));
    path.setAttribute('stroke-linecap', 'round');
    return path;
  };
}

export function tick(value: number): string {
  const rounded = Number(value.toPrecision(6));
  return rounded !== 0 && Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
}
