// Order conditions by rooted trees (Butcher 1963), with a colour for each part of an additive method
// (Araújo, Murua and Sanz-Serna 1997). Leaves have colours too, so c need not equal c~.
import { type Ball, dot, exactly, minus, over, rounded, times, vanishes } from './ball.ts';
import { type Method, type Part, partsOf, squareOf } from './part.ts';

/** The condition Φ(t) = 1/γ(t) of a tree t. */
export interface OrderCondition {
  readonly order: number;
  /** As in "b~·(c * A c~) = 1/8": a tilde marks the explicit part of a pair, and * multiplies stage by stage. */
  readonly name: string;
  readonly value: number;
  readonly expected: number;
  readonly tolerance: number;
  readonly holds: boolean;
  /** It involves both parts of a pair. */
  readonly coupling: boolean;
}

export interface Order {
  readonly order: number;
  /** The first condition that fails; absent only if all hold up to the highest order that is tried. */
  readonly failed?: OrderCondition;
  /** All conditions up to the first order at which one fails, that order included. */
  readonly conditions: readonly OrderCondition[];
}

/** A tree as a factor of its parent's weights. */
interface Branch {
  readonly order: number;
  readonly density: number;
  /** A bit for each colour in it. */
  readonly colours: number;
  readonly name: string;
  readonly stages: readonly Ball[];
}

/** For one part and for two: the next order has over 10,000 trees. */
const HIGHEST = [12, 7];

export function orderOf(method: Method): Order {
  const parts = partsOf(method).map(squareOf);
  const highest = HIGHEST[parts.length - 1];
  const branches: Branch[] = [];
  const conditions: OrderCondition[] = [];
  for (let order = 1; order <= highest; order++) {
    for (const children of [...forests(branches, order - 1)]) {
      const density = children.reduce((product, child) => product * child.density, order);
      const weights = parts[0].b.map((_, i) =>
        children.reduce((product, { stages }) => times(product, stages[i]), exactly(1)),
      );
      const factor = productName(children);
      parts.forEach(({ A, b }, colour) => {
        const mark = parts.length > 1 && colour === 0 ? '~' : '';
        const colours = children.reduce((all, child) => all | child.colours, 1 << colour);
        const weight = dot(b, weights);
        const residual = minus(weight, rounded(1 / density));
        conditions.push({
          order,
          name: factor ? `b${mark}·${factor} = 1/${density}` : `Σ b${mark} = 1`,
          value: weight.value,
          expected: 1 / density,
          tolerance: residual.radius,
          holds: vanishes(residual),
          coupling: colours === 3,
        });
        const name = factor ? `A${mark} ${factor}` : `c${mark}`;
        branches.push({ order, density, colours, name, stages: A.map((row) => dot(row, weights)) });
      });
    }
    // A part that fails alone is the simpler thing to mend.
    const failures = conditions.filter(({ holds }) => !holds);
    const failed = failures.find(({ coupling }) => !coupling) ?? failures[0];
    if (failed) return { order: order - 1, failed, conditions };
  }
  return { order: highest, conditions };
}

/** Every multiset of `branches`, which are sorted by order, with so many nodes in all. */
function* forests(branches: readonly Branch[], nodes: number, from = 0): Generator<Branch[]> {
  if (nodes === 0) yield [];
  for (let k = from; k < branches.length && branches[k].order <= nodes; k++) {
    for (const rest of forests(branches, nodes - branches[k].order, k)) yield [branches[k], ...rest];
  }
}

function productName(children: readonly Branch[]): string {
  const factors = [...new Set(children)].map((child) => {
    const power = children.filter((other) => other === child).length;
    if (power === 1) return child.name;
    return child.order === 1 ? `${child.name}^${power}` : `(${child.name})^${power}`;
  });
  return factors.length > 1 ? `(${factors.join(' * ')})` : factors.join('');
}

/** The largest q with A c^(k-1) = c^k/k and b·c^(k-1) = 1/k for all k ≤ q. */
export function stageOrder(part: Part): number {
  const { A, b, c } = squareOf(part);
  const nodes = [...c, exactly(1)];
  let powers = nodes.map(() => exactly(1));
  for (let k = 1; k <= 2 * c.length; k++) {
    const next = powers.map((power, i) => times(power, nodes[i]));
    const residuals = [...A, b].map((row, i) => minus(dot(row, powers), over(next[i], exactly(k))));
    if (!residuals.every(vanishes)) return k - 1;
    powers = next;
  }
  return 2 * c.length;
}
