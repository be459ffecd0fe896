// The experiment of Hu and Shu (2023), section 6, for any tableau: u_t + v_x = 0, v_t + u_x = (b u - v)/ε
// from t = 1 to 2, mode by mode, so that all the error is that of the time steps.
import { add, type Complex, divide, multiply, scale, sqrt, subtract } from '../../references/complex.ts';
import { type Mode, propagate } from '../../references/exact/relaxation.ts';
import { type Method, partsOf, valuesOf } from './part.ts';

type State = readonly [u: Complex, v: Complex];
type Values = ReturnType<typeof valuesOf>;

const B = 0.6;
/** No mode of the exact solution grows at all. */
const BLOW_UP = 1e3;

/** u = exp(sin x) and v = b u, but for phases, which no norm sees. The next mode is below 1e-10. */
const MODES: readonly Mode[] = Array.from({ length: 10 }, (_, index) => {
  const amplitude = 2 * besselAtOne(index + 1);
  return { k: index + 1, u: [amplitude, 0], v: [B * amplitude, 0] };
});

/** I_k(1) = Σ_m 2^-(2m+k) / (m! (m+k)!). */
function besselAtOne(k: number): number {
  const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));
  let total = 0;
  for (let m = 0; m < 10; m++) total += 0.5 ** (2 * m + k) / (factorial(m) * factorial(m + k));
  return total;
}

/** ‖u - U‖ + ‖v - V‖ in L2(0, 2π), or infinity after a blow-up. A lone part takes both terms. */
export function stiffError(method: Method, epsilon: number, steps: number): number {
  const [transport, source = transport] = partsOf(method).map(valuesOf);
  const squares = [0, 0];
  for (const mode of MODES) {
    // The step is linear, so its effect on two states gives its matrix.
    const [[uu, vu], [uv, vv]] = [1, 0].map((u) =>
      step(
        transport,
        source,
        [
          [u, 0],
          [1 - u, 0],
        ],
        mode.k / steps,
        1 / (steps * epsilon),
      ),
    );
    // Smooth data hardly excite a growing mode, which would then pass for a huge order.
    if (spectralRadius(uu, uv, vu, vv) ** steps > BLOW_UP) return Number.POSITIVE_INFINITY;
    let { u, v } = propagate(mode, epsilon, B, 1);
    for (let n = 0; n < steps; n++)
      [u, v] = [add(multiply(uu, u), multiply(uv, v)), add(multiply(vu, u), multiply(vv, v))];
    const exact = propagate(mode, epsilon, B, 2);
    squares[0] += Math.hypot(...subtract(u, exact.u)) ** 2;
    squares[1] += Math.hypot(...subtract(v, exact.v)) ** 2;
  }
  const error = Math.sqrt(Math.PI * squares[0]) + Math.sqrt(Math.PI * squares[1]);
  // The solution itself is smaller than 10.
  return error < 10 ? error : Number.POSITIVE_INFINITY;
}

function spectralRadius(a: Complex, b: Complex, c: Complex, d: Complex): number {
  const [mean, gap] = [add, subtract].map((join) => scale(1 / 2, join(a, d)));
  const root = sqrt(add(multiply(gap, gap), multiply(b, c)));
  return Math.max(Math.hypot(...add(mean, root)), Math.hypot(...subtract(mean, root)));
}

/** One step of one mode, with κ = k dt and μ = dt/ε. */
function step(transport: Values, source: Values, start: State, kappa: number, mu: number): State {
  const stages: { u: Complex; v: Complex; w: Complex }[] = [];
  const combined = (moving: readonly number[], relaxing: readonly number[]): State =>
    stages.reduce<State>(([u, v], stage, j) => {
      const shift: Complex = [0, -kappa * moving[j]];
      const relaxed = add(v, scale(mu * relaxing[j], stage.w));
      return [add(u, multiply(shift, stage.v)), add(relaxed, multiply(shift, stage.u))];
    }, start);

  transport.a.forEach((row, i) => {
    const [u, v] = combined(row, source.a[i]);
    const shift: Complex = [0, -kappa * row[i]];
    const damping = 1 / (1 + shift[1] ** 2);
    const u0 = scale(damping, add(u, multiply(shift, v)));
    const v0 = scale(damping, add(v, multiply(shift, u)));
    // Solved for w = b U - V itself: forming it from U and V would amplify round-off by μ.
    const weight = damping * mu * source.a[i][i];
    const w = divide(subtract(scale(B, u0), v0), subtract([1 + weight, 0], scale(weight * B, shift)));
    stages.push({ u: add(u0, multiply(shift, scale(weight, w))), v: add(v0, scale(weight, w)), w });
  });
  return combined(transport.b, source.b);
}
