// A field in the plane, with its colour bar.
import * as Plot from '@observablehq/plot';
import { type FieldMap, NO_SHADE } from '../../harness/result.ts';
import { html, type Markup } from './markup.ts';
import { pngUrl } from './png.ts';
import type { MapReading } from './readings.ts';

/** Viridis, and ColorBrewer's blue to red: readers with any colour vision can order both. */
function paletteOf(signed?: boolean): number[][] {
  const { apply } = Plot.scale({
    color: { type: 'linear', scheme: signed ? 'burd' : 'viridis', domain: [0, NO_SHADE - 1] },
  });
  return Array.from({ length: NO_SHADE }, (_, shade) => {
    const colour = String(apply(shade));
    return colour.startsWith('#')
      ? [...Buffer.from(colour.slice(1), 'hex')]
      : (colour.match(/\d+/g) ?? []).map(Number);
  });
}

const [LEFT, TOP, BOTTOM, BAR] = [40, 8, 22, 10];

export function fieldPicture(map: FieldMap): Markup {
  return html`<figure><figcaption><b>${map.caption}</b></figcaption>${mapDrawing(map)}</figure>`;
}

/** To scale, unless that would make one side too short to read. `size` is the side of a square domain, in pixels. */
export function mapDrawing(
  { caption, box, shape, range, signed, shades, edges, arrows, axes = ['x', 'y'] }: FieldMap,
  size = edges ? 400 : 230,
): Markup {
  const [west, east, south, north] = box;
  const stretch = Math.sqrt(Math.min(5, Math.max(1 / 3, (east - west) / (north - south)))) || 1;
  const [width, height] = [Math.round(size * stretch), Math.round(size / stretch)];
  const [right, floor] = [LEFT + width, TOP + height];
  // No one ink shows on both ends of a palette, so under a mesh the colours are paled and the ink is dark.
  const palette = paletteOf(signed).map((colour) =>
    edges ? colour.map((channel) => Math.round((channel + 255) / 2)) : colour,
  );
  const [wide, high] = shape;
  const bytes = Buffer.from(shades, 'base64');
  const fromTop = Uint8Array.from(
    bytes,
    (_, n) => bytes[(high - 1 - Math.floor(n / wide)) * wide + (n % wide)],
  );
  const bar = Uint8Array.from({ length: NO_SHADE }, (_, j) => NO_SHADE - 1 - j);
  const image = (x: number, across: number, url: string): Markup =>
    html`<image x="${x}" y="${TOP}" width="${across}" height="${height}" preserveAspectRatio="none" style="image-rendering:pixelated" href="${url}"/><rect x="${x}" y="${TOP}" width="${across}" height="${height}" fill="none" stroke="#888"/>`;
  const label = (x: number, y: number, anchor: string, text: string): Markup =>
    html`<text x="${x}" y="${y}" text-anchor="${anchor}">${text}</text>`;
  const strokes = (path: string, colour: string, thickness: number): Markup =>
    html`<path d="${path}" transform="matrix(${width / 1000} 0 0 ${-height / 1000} ${LEFT} ${floor})" fill="none" stroke="${colour}" stroke-width="${thickness}" vector-effect="non-scaling-stroke"/>`;
  const [low, top] = labels(range[0], range[1]);
  const [xs, ys] = [labels(west, east), labels(south, north)];
  const whole = [right + BAR + 18 + 6 * Math.max(low.length, top.length), floor + BOTTOM];
  return html`<svg xmlns="http://www.w3.org/2000/svg" class="plot" data-map="${JSON.stringify({ box, range, axes } satisfies MapReading)}" role="img" aria-label="${caption}, from ${low} to ${top}" width="${whole[0]}" height="${whole[1]}" viewBox="0 0 ${whole[0]} ${whole[1]}" fill="currentColor" font-family="system-ui, sans-serif" font-size="10">${[
    image(LEFT, width, pngUrl(wide, high, fromTop, palette)),
    edges &&
      strokes(
        segments(edges, ([a, b, c, d]) => `M${a} ${b}l${c - a} ${d - b}`),
        '#222',
        0.4,
      ),
    arrows &&
      strokes(
        segments(arrows, (ends) => arrow(ends, width / height)),
        signed || edges ? '#222' : '#fff',
        0.9,
      ),
    image(right + 8, BAR, pngUrl(1, bar.length, bar, palette)),
    label(right + BAR + 12, TOP + 7, 'start', top),
    signed && label(right + BAR + 12, TOP + height / 2 + 3, 'start', '0'),
    label(right + BAR + 12, floor, 'start', low),
    label(LEFT, floor + 13, 'start', xs[0]),
    label(LEFT + width / 2, floor + 13, 'middle', axes[0]),
    label(right, floor + 13, 'end', xs[1]),
    label(LEFT - 4, floor, 'end', ys[0]),
    label(LEFT - 4, TOP + height / 2 + 3, 'end', axes[1]),
    label(LEFT - 4, TOP + 7, 'end', ys[1]),
  ]}</svg>`;
}

/** With enough digits to tell the two apart. */
function labels(a: number, b: number): string[] {
  const digits =
    a === b
      ? 3
      : Math.min(
          15,
          3 + Math.max(0, Math.floor(Math.log10(Math.max(Math.abs(a), Math.abs(b)) / Math.abs(b - a)))),
        );
  return [a, b].map((value) => {
    const rounded = Number(value.toPrecision(digits || 3));
    return rounded !== 0 && (Math.abs(rounded) < 1e-3 || Math.abs(rounded) >= 1e6)
      ? rounded.toExponential()
      : String(rounded);
  });
}

function segments(ends: readonly number[], draw: (ends: readonly number[]) => string): string {
  return Array.from({ length: Math.floor(ends.length / 4) }, (_, j) =>
    draw(ends.slice(4 * j, 4 * j + 4)),
  ).join('');
}

function arrow([a, b, c, d]: readonly number[], aspect: number): string {
  const [u, v] = [c - a, d - b];
  const barb = (side: number): string =>
    `${Math.round(c - 0.3 * u + (side * 0.15 * v) / aspect)} ${Math.round(d - 0.3 * v - side * 0.15 * u * aspect)}`;
  return `M${a} ${b}L${c} ${d}M${barb(1)}L${c} ${d}L${barb(-1)}`;
}
