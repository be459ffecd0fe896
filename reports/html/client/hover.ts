import type { MapReading, PlotValues, Scale } from '../readings.ts';

/** Shows the values under the pointer; on a focused plot, the arrow keys step through its points. */
export function readValues(): void {
  const tip = document.getElementById('tip');
  if (!tip) return;
  const show = (text: string, left: number, top: number): void => {
    tip.textContent = text;
    tip.hidden = false;
    tip.style.left = `${Math.max(0, Math.min(left + 10, innerWidth - tip.offsetWidth - 4))}px`;
    tip.style.top = `${Math.max(0, top - tip.offsetHeight - 6)}px`;
  };
  const hide = (): void => {
    tip.hidden = true;
  };
  const short = (value: number): string =>
    value !== 0 && Math.abs(value) < 1e-3 ? value.toExponential() : String(value);

  function pointsOf(svg: SVGSVGElement): { text: string; left: number; top: number }[] {
    const { x, y, series }: PlotValues = JSON.parse(svg.dataset.values ?? '');
    const names = [...(svg.closest('figure')?.querySelectorAll('figcaption > span') ?? [])].map(
      (key) => key.textContent,
    );
    const pixel = ({ log, domain: [a, b], range: [from, to] }: Scale, value: number): number =>
      from + (to - from) * (log ? Math.log(value / a) / Math.log(b / a) : (value - a) / (b - a) || 0);
    const matrix = svg.getScreenCTM() ?? new DOMMatrix();
    return series.flatMap(([j, xs, ys]) =>
      xs.map((at, i) => {
        const place = new DOMPoint(pixel(x, at), pixel(y, ys[i])).matrixTransform(matrix);
        const text = `${names[j] ? `${names[j]}: ` : ''}${x.label ?? 'x'} ${short(at)}, ${y.label ?? 'value'} ${short(ys[i])}`;
        return { text, left: place.x, top: place.y };
      }),
    );
  }

  /** A map holds shades and not values, so the pixel's colour is looked up on the colour bar. */
  async function shadeAt(svg: SVGSVGElement, left: number, top: number): Promise<void> {
    const { box, range, axes }: MapReading = JSON.parse(svg.dataset.map ?? '');
    const images = [...svg.querySelectorAll('image')];
    const frame = images[0].getBoundingClientRect();
    const [across, down] = [(left - frame.left) / frame.width, (top - frame.top) / frame.height];
    if (Math.min(across, down) < 0 || Math.max(across, down) >= 1) return hide();
    const [field, bar] = await Promise.all(
      images.map(async ({ href }) => {
        const image = new Image();
        image.src = href.baseVal;
        await image.decode();
        const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
        canvas?.drawImage(image, 0, 0);
        return canvas?.getImageData(0, 0, image.width, image.height);
      }),
    );
    if (!field || !bar) return;
    const at = 4 * (Math.floor(down * field.height) * field.width + Math.floor(across * field.width));
    if (field.data[at + 3] === 0) return hide();
    const misses = Array.from({ length: bar.height }, (_, j) =>
      Math.hypot(...[0, 1, 2].map((k) => bar.data[4 * j + k] - field.data[at + k])),
    );
    const between = (a: number, b: number, share: number): string => {
      const step = 10 ** Math.floor(Math.log10(Math.abs(b - a) / 100 || 1));
      return short(Number((a === b ? a : Math.round((a + share * (b - a)) / step) * step).toPrecision(14)));
    };
    const value = between(range[1], range[0], misses.indexOf(Math.min(...misses)) / (bar.height - 1));
    show(
      `${axes[0]} ${between(box[0], box[1], across)}, ${axes[1]} ${between(box[3], box[2], down)}: about ${value}`,
      left,
      top,
    );
  }

  addEventListener('pointermove', ({ target, clientX, clientY }) => {
    const svg = target instanceof Element ? target.closest('svg') : null;
    if (svg?.dataset.map) return shadeAt(svg, clientX, clientY);
    const distance = ({ left, top }: { left: number; top: number }): number =>
      Math.hypot(left - clientX, top - clientY);
    const points = svg?.dataset.values ? pointsOf(svg) : [];
    if (points.length === 0) return hide();
    const { text, left, top } = points.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    return show(text, left, top);
  });

  let chosen = -1;
  addEventListener('keydown', ({ target, key }) => {
    if (key === 'Escape') hide();
    if (
      !(target instanceof SVGSVGElement && target.dataset.values && ['ArrowLeft', 'ArrowRight'].includes(key))
    )
      return;
    const points = pointsOf(target);
    chosen = Math.max(0, Math.min(points.length - 1, chosen + (key === 'ArrowRight' ? 1 : -1)));
    if (points[chosen]) show(points[chosen].text, points[chosen].left, points[chosen].top);
  });
  addEventListener('focusout', () => {
    chosen = -1;
    hide();
  });
}
