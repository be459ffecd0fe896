// What a drawing carries, so that the page's script can tell the values under the pointer.

export interface Scale {
  readonly label?: string;
  readonly log: boolean;
  readonly domain: readonly number[];
  /** In pixels. */
  readonly range: readonly number[];
}

export interface PlotValues {
  readonly x: Scale;
  readonly y: Scale;
  /** Each is its place in the legend, its x and its y. */
  readonly series: readonly (readonly [number, readonly number[], readonly number[]])[];
}

export interface MapReading {
  readonly box: readonly number[];
  readonly range: readonly number[];
  readonly axes: readonly string[];
}
