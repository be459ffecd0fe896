// Draws the figures that a check brings as data.
import * as Plot from '@observablehq/plot';
import type { Axis, Curve, Figure } from '../../harness/result.ts';
import { colour, decades, figure, type XY } from './figure.ts';
import type { Content } from './markup.ts';
import { tick } from './plots.ts';

export function chart(whole: Figure): Content {
  const { caption, x, series, below = [] } = whole;
  const panels = [whole, ...below].flatMap((part) => panel({ x, ...part }) ?? []);
  if (panels.length === 0) return undefined;
  const legend = series.map(({ name }) => name);
  if (below.length === 0) return figure(caption, legend, panels[0]);
  const xs = [whole, ...below].flatMap((part) =>
    part.series.flatMap(({ points }) => points.map(([at]) => at)),
  );
  return figure(
    caption,
    legend,
    ...stacked(
      panels,
      xs.filter((at) => fits(at, x)),
    ),
  );
}

const fits = (value: number, { log }: Axis): boolean => Number.isFinite(value) && (!log || value > 0);

/** One range of x and one margin for all, so that a place in one panel lies under the same place in the others. */
function stacked(panels: readonly Plot.PlotOptions[], xs: readonly number[]): Plot.PlotOptions[] {
  const domain = [xs.reduce((a, b) => Math.min(a, b)), xs.reduce((a, b) => Math.max(a, b))];
  return panels.map((options, j) => {
    const last = j === panels.length - 1;
    const marginBottom = last ? 36 : 10;
    return {
      ...options,
      ...{ width: 440, height: (j === 0 ? 170 : 120) + marginBottom, marginLeft: 56, marginBottom },
      x: { ...options.x, domain, ...(!last && { label: null, tickFormat: () => '' }) },
    };
  });
}

function panel({ x, y, series, slope }: Omit<Figure, 'caption'>): Plot.PlotOptions | undefined {
  const shown = (point: XY): boolean => fits(point[0], x) && fits(point[1], y);
  const drawn = series.map((one) => ({
    ...one,
    points: one.points.filter(shown),
    paths: pathsOf(one).map((path) => path.filter(shown)),
  }));
  const all = drawn.flatMap(({ points }) => points);
  if (all.length === 0) return undefined;
  const guide = slope !== undefined && x.log && y.log ? guideBelow(all, slope) : [];
  const scale = ({ label, log }: Axis, k: number): Plot.ScaleOptions => {
    const values = [...all, ...guide].map((point) => point[k]);
    return log ? decades(label, values) : { label, ticks: 5, grid: true, inset: 6, tickFormat: tick };
  };
  const marks = drawn.flatMap(({ points, paths, draw = 'both' }, j) => [
    draw === 'dots'
      ? null
      : paths.map((path) =>
          Plot.line(path, { stroke: colour(j), ...(paths.length > 1 && { strokeWidth: 0.6 }) }),
        ),
    draw === 'line' ? null : Plot.dot(points, { fill: colour(j), r: points.length > 40 ? 1.5 : 2.5 }),
  ]);
  const text = (): string => `slope ${Number(slope?.toPrecision(3))}`;
  const guideMarks = [
    Plot.line(guide, { stroke: '#888', strokeDasharray: '4 3', strokeWidth: 1 }),
    Plot.text(guide.slice(1), { text, textAnchor: 'end', dy: -10, fill: 'currentColor' }),
  ];
  return { width: 360, height: 280, x: scale(x, 0), y: scale(y, 1), marks: [...guideMarks, ...marks] };
}

function pathsOf({ points, pathLength = 0 }: Curve): (readonly XY[])[] {
  if (!(pathLength >= 2)) return [points];
  return Array.from({ length: Math.ceil(points.length / pathLength) }, (_, j) =>
    points.slice(j * pathLength, (j + 1) * pathLength),
  );
}

/** The line y = c x^slope that passes a little below every point. */
function guideBelow(points: readonly XY[], slope: number): XY[] {
  const xs = points.map(([x]) => x);
  const c = Math.min(...points.map(([x, y]) => y / x ** slope)) / 2;
  return [Math.min(...xs), Math.max(...xs)].map((x) => [x, c * x ** slope]);
}
