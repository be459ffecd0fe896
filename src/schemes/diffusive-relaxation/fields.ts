import { newLine } from '../../grids/line.ts';
import { extrapolate, fillEnds, LINE, PARABOLA } from './ends.ts';
import { type DiffusiveRelaxation, type Discretisation, waveSpeed } from './system.ts';

/** The weights of q[i + k] - q[i - k], k = 1, 2, ..., in h q_x to order 2, 4 and 6. */
const CENTRED = [[1 / 2], [2 / 3, -1 / 12], [3 / 4, -3 / 20, 1 / 60]];

/** The unknowns with their ghost cells, and the passes over them that the relaxed and the IMEX scheme share. */
interface RelaxationFields {
  readonly ghosts: number;
  readonly u: Float64Array;
  readonly v: Float64Array;
  readonly w: Float64Array;
  /** At face i, the west face of cell i: g⁺ from the west and g⁻ from the east. The flux of u is their sum. */
  readonly plus: Float64Array;
  readonly minus: Float64Array;
  /** From the cells of u, its ghost cells and w = p(u). */
  relaxW(t: number): void;
  /** v = f(u) - factor w_x. */
  relaxV(factor: number): void;
  /** Reconstructs the characteristic fluxes g± = (v ± (a² u + φ² w)/μ)/2. */
  upwind(): void;
}

export function relaxationFields(law: DiffusiveRelaxation, grid: Discretisation): RelaxationFields {
  const { cells, h, reconstruction, ends } = grid;
  const oneGhost = ends.kind === 'one-ghost';
  if (oneGhost && reconstruction.radius > 1)
    throw new RangeError('one ghost point serves up to second order');
  const weights = CENTRED[Math.ceil(reconstruction.order / 2) - 1];
  const reach = weights.length;
  const ghosts = 1 + reconstruction.radius + reach;
  const length = cells + 2 * ghosts;
  const [u, v, w, gPlus, gMinus, plus, minus, unused] = newLine(8, length);
  const { f, p } = law;
  const uShare = law.a ** 2 / waveSpeed(law);
  const wShare = law.phi ** 2 / waveSpeed(law);

  return {
    ...{ ghosts, u, v, w, plus, minus },
    relaxW(t): void {
      fillEnds(u, ghosts, ends, t);
      for (let i = 0; i < length; i++) w[i] = p(u[i]);
      if (oneGhost) extrapolate(w, ghosts, PARABOLA);
    },
    relaxV(factor): void {
      for (let i = reach; i < length - reach; i++) v[i] = f(u[i]);
      for (let k = 1; k <= reach; k++) {
        const weight = (factor * weights[k - 1]) / h;
        for (let i = reach; i < length - reach; i++) v[i] -= weight * (w[i + k] - w[i - k]);
      }
    },
    upwind(): void {
      for (let i = reach; i < length - reach; i++) {
        const viscous = uShare * u[i] + wShare * w[i];
        gPlus[i] = 0.5 * (v[i] + viscous);
        gMinus[i] = 0.5 * (v[i] - viscous);
      }
      if (oneGhost) {
        extrapolate(gPlus, ghosts, LINE);
        extrapolate(gMinus, ghosts, LINE);
      }
      reconstruction.kernel(gPlus, plus, unused, ghosts - 1, ghosts + cells);
      reconstruction.kernel(gMinus, unused, minus, ghosts, ghosts + cells + 1);
    },
  };
}
