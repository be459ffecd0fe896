// What a check brings to be drawn or laid out, as data. It is part of the results document.

/** A solution beside the exact one, thinned for drawing. */
export interface Picture {
  readonly variable: string;
  readonly x: readonly number[];
  readonly computed: readonly number[];
  readonly exact: readonly number[];
}

export interface Axis {
  readonly label: string;
  readonly log?: boolean;
}

export interface Curve {
  readonly name: string;
  /** Pairs of x and y. Those that the axes cannot show are left out of the drawing. */
  readonly points: readonly (readonly [number, number])[];
  /** `both`, if absent. */
  readonly draw?: 'line' | 'dots' | 'both';
  /** The points are separate thin lines of this many each, such as the paths of a mesh's nodes. */
  readonly pathLength?: number;
}

/** Any plot, as data. */
export interface Figure {
  readonly caption: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Curve[];
  /** With two logarithmic axes, a guide y ∝ x^slope. */
  readonly slope?: number;
  /** Panels to draw under this one, on the same x axis. */
  readonly below?: readonly Pick<Figure, 'y' | 'series'>[];
}

/** Rows of text, which every format lays out in its own way. */
export interface Table {
  readonly caption: string;
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The same rows with every digit, for CSV. */
  readonly unrounded?: readonly (readonly string[])[];
}

/** The shade of a pixel that has no value. */
export const NO_SHADE = 255;

/** A field in the plane, thinned for drawing. */
export interface FieldMap {
  readonly caption: string;
  /** xmin, xmax, ymin, ymax. */
  readonly box: readonly number[];
  /** The names of the two axes; x and y, if absent. */
  readonly axes?: readonly string[];
  /** The pixels along x and along y. */
  readonly shape: readonly number[];
  /** The values of the shades 0 and 254. */
  readonly range: readonly number[];
  /** The range lies evenly about zero. */
  readonly signed?: boolean;
  /** Base64 of a byte a pixel, along x first and from the south. */
  readonly shades: string;
  /** Each segment is x and y of one end, then of the other, in thousandths of the box. */
  readonly edges?: readonly number[];
  readonly arrows?: readonly number[];
}
