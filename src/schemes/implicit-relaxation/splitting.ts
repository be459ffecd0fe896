// The splittings of Coulette, Franck, Helluy, Ratnani and Sonnendrücker (2019), for a relaxed system in any dimension:
//
//     U_t + div V = G(U),      V_t + α² grad U = R (F(U) - V)/ε + H(U).

/** The wave system on the left, the source G, and the right-hand side of V. */
type Part = 'transport' | 'source' | 'relaxation';

/** Each advances the state, which it holds, by its own terms from t to t + dt with the θ-scheme. */
export type Parts = Readonly<Record<Part, (t: number, dt: number, theta: number) => void>>;

export interface Splitting {
  readonly name: string;
  readonly order: number;
  readonly theta: number;
  /** The parts in turn, each with its share of the step. */
  readonly stages: readonly (readonly [Part, number])[];
}

const T = (share: number) => ['transport', share] as const;
const S = (share: number) => ['source', share] as const;
const Re = (share: number) => ['relaxation', share] as const;

/** Equation (9). Its numerical diffusion is Δt (α² - A²/2). */
const LIE: Splitting = { name: 'lie', order: 1, theta: 1, stages: [T(1), S(1), Re(1)] };

/** Equation (19). As ε → 0 the relaxation reflects V in F(U), which is reversible, and so keeps the second order. */
const STRANG: Splitting = {
  name: 'strang',
  order: 2,
  theta: 1 / 2,
  stages: [T(1 / 2), S(1 / 2), Re(1), S(1 / 2), T(1 / 2)],
};

/** Remark (iii) of section 2.4. It reflects twice, so a step of length 0 is the identity even at ε = 0. */
const AP: Splitting = {
  name: 'ap',
  order: 2,
  theta: 1 / 2,
  stages: [T(1 / 4), S(1 / 2), Re(1 / 2), T(1 / 2), Re(1 / 2), S(1 / 2), T(1 / 4)],
};

export const SPLITTINGS: readonly Splitting[] = [LIE, STRANG, AP];

/** The step from t to t + dt. Each part keeps its own clock, so a source may depend on time. */
export function splitStep({ stages, theta }: Splitting, parts: Parts): (t: number, dt: number) => void {
  const starts = stages.map(([part], n) =>
    stages.slice(0, n).reduce((sum, [earlier, share]) => (earlier === part ? sum + share : sum), 0),
  );
  return (t, dt) => {
    for (let n = 0; n < stages.length; n++) parts[stages[n][0]](t + starts[n] * dt, stages[n][1] * dt, theta);
  };
}
