// Draws the figures that a check brings as data.
import * as Plot from '@observablehq/plot';
import type { Axis, Figure } from '../../harness/result.ts';
import { colour, decades, figure, type XY } from './figure.ts';
import type { Content } from './markup.ts';
import { tick } from './plots.ts';

export function chart({ caption, x, y, series, slope }: Figure): Content {
  const fits = (value: number, { log }: Axis): boolean => Number.isFinite(value) && (!log || value > 0);
  const drawn = series.map((one) => ({
    ...one,
    points: one.points.filter((point) => fits(point[0], x) && fits(point[1], y)),
  }));
  const all = drawn.flatMap(({ points }) => points);
  if (all.length === 0) return undefined;
  const guide = slope !== undefined && x.log && y.log ? guideBelow(all, slope) : [];
  const scale = ({ label, log }: Axis, k: number): Plot.ScaleOptions => {
    const values = [...all, ...guide].map((point) => point[k]);
    return log ? decades(label, values) : { label, ticks: 5, grid: true, inset: 6, tickFormat: tick };
  };
  const marks = drawn.flatMap(({ points, draw = 'both' }, j) => [
    draw === 'dots' ? null : Plot.line(points, { stroke: colour(j) }),
    draw === 'line' ? null : Plot.dot(points, { fill: colour(j), r: points.length > 40 ? 1.5 : 2.5 }),
  ]);
  const text = (): string => `slope ${Number(slope?.toPrecision(3))}`;
  const guideMarks = [
    Plot.line(guide, { stroke: '#888', strokeDasharray: '4 3', strokeWidth: 1 }),
    Plot.text(guide.slice(1), { text, textAnchor: 'end', dy: -10, fill: '#666' }),
  ];
  return figure(
    caption,
    drawn.map(({ name }) => name),
    { width: 360, height: 280, x: scale(x, 0), y: scale(y, 1), marks: [...guideMarks, ...marks] },
  );
}

/** The line y = c x^slope that passes a little below every point. */
function guideBelow(points: readonly XY[], slope: number): XY[] {
  const xs = points.map(([x]) => x);
  const c = Math.min(...points.map(([x, y]) => y / x ** slope)) / 2;
  return [Math.min(...xs), Math.max(...xs)].map((x) => [x, c * x ** slope]);
}
