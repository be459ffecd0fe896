// The source -g h z_x of shallow water within a residual's stencil (Mungkasi and Roberts 2015, section 3).

export interface BedOptions {
  /** `balanced`, if absent: one slope for a whole stencil. `naive` gives each cell its own, and has no shore rule. */
  readonly bedSource?: 'balanced' | 'naive';
  /**
   * What stands for the bed of a dry cell across a stencil from a wet one. `levelled` is the paper's: the wet cell's
   * surface. That hides water that stands beside lower dry land, so `capped`, the default, only ever lowers the bed.
   */
  readonly shore?: 'capped' | 'levelled' | 'none';
  /** The depth up to which a cell is dry. */
  readonly dry?: number;
}

const DRY = 1e-8;

/** The mean of -h z_x Δx, with the weights `mean`, over the stencil whose west end is a given cell. */
export function bedForce(
  mean: readonly number[],
  h: Float64Array,
  z: Float64Array,
  { bedSource = 'balanced', shore = 'capped', dry = DRY }: BedOptions,
): (west: number) => number {
  if (bedSource === 'naive') {
    const rise = (i: number): number => {
      const [west, east] = [Math.max(i - 1, 0), Math.min(i + 1, z.length - 1)];
      return (z[east] - z[west]) / (east - west);
    };
    return (west) => -mean.reduce((sum, weight, a) => sum + weight * h[west + a] * rise(west + a), 0);
  }
  const bed = (i: number, across: number): number => {
    if (shore === 'none' || h[i] > dry || h[across] <= dry) return z[i];
    const surface = h[across] + z[across];
    return shore === 'levelled' ? surface : Math.min(z[i], surface);
  };
  // Table 1, summed. Under a level surface it is the difference of h²/2, which is the pressure's.
  return (west) => {
    const east = west + mean.length - 1;
    return (-((h[west] + h[east]) / 2) * (bed(east, west) - bed(west, east))) / (east - west);
  };
}

/** Whether cell i is dry between wet cells, or wet between dry ones. The shore rules set KKP to zero there. */
export function isIsolated(h: Float64Array, i: number, { bedSource, shore, dry = DRY }: BedOptions): boolean {
  if (bedSource === 'naive' || shore === 'none') return false;
  const wet = (j: number): boolean => h[j] > dry;
  return wet(i - 1) !== wet(i) && wet(i + 1) !== wet(i);
}
