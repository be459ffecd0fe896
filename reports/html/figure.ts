// What all plots share: the frame, the colours, and logarithmic axes.
import * as Plot from '@observablehq/plot';
import { html, Markup } from './markup.ts';
import type { PlotValues, Scale } from './readings.ts';
import { svgDocument } from './svg-document.ts';

/** Okabe and Ito's colours, which readers with any colour vision can tell apart. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#808080', '#8c6d31'];

export const colour = (index: number): string => COLOURS[index % COLOURS.length];

export type XY = readonly [number, number];

export interface Series {
  readonly name: string;
  readonly points: readonly XY[];
}

/** Users' text belongs in `caption` and `legend`, which are escaped here, and never in `options`. */
export function figure(caption: string, legend: readonly string[], ...panels: Plot.PlotOptions[]): Markup {
  const keys = legend.map((name, j) => html`<span><i style="background:${colour(j)}"></i>${name}</span>`);
  return html`<figure><figcaption><b>${caption}</b>${keys}</figcaption>${panels.map((panel) => drawing(panel, caption))}</figure>`;
}

function drawing(options: Plot.PlotOptions, caption: string): Markup {
  const svg = Plot.plot({
    document: svgDocument as unknown as Plot.PlotOptions['document'],
    width: 268,
    height: 230,
    marginLeft: 46,
    marginBottom: 36,
    ...options,
    className: 'plot',
  });
  // The page's own style sheet serves every plot.
  svg.querySelector('style')?.remove();
  svg.setAttribute('role', 'img');
  svg.setAttribute('aria-label', caption);
  svg.setAttribute('data-values', JSON.stringify(valuesOf(svg, options)));
  // A tenth of a pixel is all that shows.
  return new Markup(
    svg.outerHTML.replace(/ d="[^"]*"| c[xy]="[^"]*"/g, (path) => path.replace(/(\.\d)\d+/g, '$1')),
  );
}

/** The data of every line and dot in a colour of the legend. Guides are grey, and so are left out. */
function valuesOf(svg: Plot.Plot, { marks = [], ...axes }: Plot.PlotOptions): PlotValues {
  const [x, y] = (['x', 'y'] as const).map((name): Scale => {
    const { type, domain = [], range = [] } = svg.scale(name) ?? {};
    return {
      label: axes[name]?.label ?? undefined,
      log: type === 'log',
      domain: [...domain],
      range: [...range],
    };
  });
  const drawn = (marks as unknown[]).flat(9) as ({
    data?: readonly XY[];
    stroke?: string;
    fill?: string;
  } | null)[];
  const series = COLOURS.flatMap((own, j): PlotValues['series'] => {
    const points = [
      ...new Set(
        drawn.flatMap((mark) => (mark?.stroke === own || mark?.fill === own ? (mark.data ?? []) : [])),
      ),
    ];
    const column = (k: number): number[] => points.map((point) => Number(point[k]?.toPrecision(6)));
    return points.length > 0 ? [[j, column(0), column(1)]] : [];
  });
  return { x, y, series };
}

/** Lines through dots. */
export function curves(series: readonly Series[]): Plot.Markish[] {
  return series.flatMap(({ points }, j) => [
    Plot.line(points, { stroke: colour(j) }),
    Plot.dot(points, { fill: colour(j), r: 2.5 }),
  ]);
}

/** Only what a logarithmic plot can show. */
export function positive(series: readonly Series[]): Series[] {
  const drawable = series.map(({ name, points }) => ({
    name,
    points: points.filter(([x, y]) => x > 0 && y > 0),
  }));
  return drawable.filter(({ points }) => points.length > 0);
}

/** A logarithmic axis over whole decades, with at most seven ticks. */
export function decades(label: string, values: readonly number[]): Plot.ScaleOptions {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.max(low + 1, Math.ceil(Math.log10(Math.max(...values))));
  const step = Math.ceil((high - low) / 6);
  const ticks = Array.from({ length: Math.floor((high - low) / step) + 1 }, (_, j) =>
    Number(`1e${high - j * step}`),
  );
  const tickFormat = (value: number): string => value.toExponential(0).replace('e+', 'e');
  return { type: 'log', label, domain: [10 ** low, 10 ** high], ticks, tickFormat, grid: true };
}
