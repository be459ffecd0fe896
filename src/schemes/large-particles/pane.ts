// Heat conduction in a pane, by the explicit five-point scheme, with Newton's law of cooling on both faces.

export interface Glass {
  readonly thickness: number;
  /** The nodes between the two faces. */
  readonly layers: number;
  readonly diffusivity: number;
  readonly conductivity: number;
  /** h, in the flux h (T - s) from air at T to a face at s. */
  readonly transfer: number;
}

export const paneSize = ({ layers }: Glass, rows: number): number => (layers + 2) * rows;

/** A row of `s` runs from the inner face to the outer one. The top and the bottom are insulated. */
export class Pane {
  readonly s: Float64Array;
  readonly width: number;
  readonly dx: number;
  readonly biot: number;
  private readonly glass: Glass;
  private readonly dy: number;
  private readonly old: Float64Array;

  constructor(s: Float64Array, glass: Glass, dy: number) {
    this.s = s;
    this.glass = glass;
    this.dy = dy;
    this.width = glass.layers + 2;
    this.dx = glass.thickness / (glass.layers + 1);
    this.biot = (glass.transfer * this.dx) / glass.conductivity;
    this.old = new Float64Array(s.length);
  }

  /** The longest stable step. */
  limit(): number {
    return 0.5 / (this.glass.diffusivity * (this.dx ** -2 + this.dy ** -2));
  }

  /** The faces hold none. */
  heat(): number {
    const { s, width, dx, dy, glass } = this;
    const sum = s.reduce((total, value, n) => ((n + 1) % width > 1 ? total + value : total), 0);
    return (glass.conductivity / glass.diffusivity) * dx * dy * sum;
  }

  /** Between air at `inside`, a value a row, and at `outside`. Returns the heat that came from outside. */
  step(inside: Float64Array, outside: number, dt: number): number {
    const { s, old, width, biot, dx, dy, glass } = this;
    const byX = (glass.diffusivity * dt) / (dx * dx);
    const byY = (glass.diffusivity * dt) / (dy * dy);
    const share = biot / (1 + biot);
    let drop = 0;
    for (let j = 0, inner = 0, outer = width - 1; j < inside.length; j++, inner += width, outer += width) {
      s[inner] = s[inner + 1] + share * (inside[j] - s[inner + 1]);
      s[outer] = s[outer - 1] + share * (outside - s[outer - 1]);
      drop += outside - s[outer];
    }
    old.set(s);
    for (let inner = 0; inner < s.length; inner += width) {
      const below = inner > 0 ? width : 0;
      const above = inner + width < s.length ? width : 0;
      for (let n = inner + 1; n < inner + width - 1; n++) {
        s[n] +=
          byX * (old[n - 1] + old[n + 1] - 2 * old[n]) + byY * (old[n - below] + old[n + above] - 2 * old[n]);
      }
    }
    return glass.transfer * drop * dy * dt;
  }
}
