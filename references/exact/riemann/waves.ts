import type { Law, Parameters, State } from '../../laws.ts';
import type { Evolution } from '../../profile.ts';

/** A wave between the speeds `from` and `to`, which differ only for a fan. */
export type Wave =
  | { readonly kind: 'shock' | 'contact'; readonly from: number; readonly to: number }
  | { readonly kind: 'fan'; readonly from: number; readonly to: number; inside(xi: number): State };

/** A self-similar solution in ξ = x/t, from left to right: primitive state j lies between waves j - 1 and j. */
export interface RiemannSolution {
  readonly states: readonly State[];
  readonly waves: readonly Wave[];
}

export function jump(kind: 'shock' | 'contact', speed: number): Wave {
  return { kind, from: speed, to: speed };
}

/** Changes the sign of the velocity, which is the second primitive variable of gas and of water. */
export function reversed(w: State): State {
  return w.map((value, k) => (k === 1 ? 0 - value : value));
}

/** A right-going wave is the mirror image of a left-going one, so only one is ever written. */
export function mirrored(wave: Wave): Wave {
  if (wave.kind !== 'fan') return jump(wave.kind, -wave.from);
  return { kind: 'fan', from: -wave.to, to: -wave.from, inside: (xi) => reversed(wave.inside(-xi)) };
}

/** The primitive state at ξ. A point on a jump takes the state to its right. */
export function sample({ states, waves }: RiemannSolution, xi: number): State {
  for (const [j, wave] of waves.entries()) {
    if (xi < wave.from) return states[j];
    if (wave.kind === 'fan' && xi < wave.to) return wave.inside(xi);
  }
  return states[waves.length];
}

/** Where the jumps and the edges of the fans are at time `t`, from left to right. */
export function riemannBreaks({ waves }: RiemannSolution, x0: number, t: number): number[] {
  return [...new Set(waves.flatMap(({ from, to }) => [x0 + from * t, x0 + to * t]))];
}

/** The conserved variables in x and t, for a jump that starts at `x0`. */
export function riemannEvolution(
  law: Law,
  parameters: Parameters,
  solution: RiemannSolution,
  x0: number,
): Evolution {
  const conserved = (w: State): State => law.toConserved(w, parameters);

  // Since -ξ q' + f' = 0, the function ξ q - f is a primitive of q: fans integrate in closed form.
  const primitive = (w: State, xi: number): State => {
    const f = law.flux(w, parameters);
    return conserved(w).map((q, k) => xi * q - f[k]);
  };

  return (t) => ({
    at: (x) => conserved(sample(solution, t > 0 ? (x - x0) / t : x < x0 ? -Infinity : Infinity)),

    average(a, b): State {
      const clip = (xi: number): number => Math.min(b, Math.max(a, x0 + xi * t));
      const sum = law.conserved.map(() => 0);
      let x = a;
      for (const [j, state] of solution.states.entries()) {
        const wave: Wave | undefined = solution.waves[j];
        const [start, end] = wave ? [clip(wave.from), clip(wave.to)] : [b, b];
        for (const [k, q] of conserved(state).entries()) sum[k] += ((start - x) / (b - a)) * q;
        if (wave?.kind === 'fan' && end > start) {
          const [west, east] = [start, end].map((edge) =>
            primitive(wave.inside((edge - x0) / t), (edge - x0) / t),
          );
          for (const k of sum.keys()) sum[k] += (t * (east[k] - west[k])) / (b - a);
        }
        x = end;
      }
      return sum;
    },
  });
}
