// The IMEX pairs BHR(5,5,3) of Boscarino and Russo (2009), in the closed form of Hu and Shu (2023), section 7.2.
import type { Tableau } from '../tableau.ts';

/** The middle root of 6γ³ - 18γ² + 9γ - 1. */
const gamma = 0.435866521508459;

/** The member whose fourth stage stands at `c4`, which may be anything but 0 and 2γ. */
function bhr(name: string, c4: number): Tableau {
  const c3 = 2 * gamma;
  /** The weights of stages 3 and 4 that have these first and second moments. */
  const weights = (first: number, second: number): number[] => [
    (first * c4 - second) / (c3 * (c4 - c3)),
    (second - first * c3) / (c4 * (c4 - c3)),
  ];
  const [b3, b4] = weights(1 / 2 - gamma, 1 / 3 - gamma);
  const [a53, a54] = weights(1 / 2 + b3 * c3, 1 / (12 * gamma) - b4 * c4 ** 2);
  const a43 = c4 ** 2 / (4 * gamma);
  const b = [1 - b3 - b4 - gamma, 0, b3, b4, gamma];
  return {
    name,
    order: 3,
    explicit: { a: [[], [c3], [gamma, gamma], [c4 - a43, 0, a43], [1 + b3 - a53 - a54, -b3, a53, a54]], b },
    implicit: {
      a: [[0], [gamma, gamma], [gamma, 0, gamma], [1.5 * c4 - a43 - gamma, 0, a43 - c4 / 2, gamma], b],
      b,
    },
  };
}

/** The original member, whose c4 makes the fourth-order error small. */
export const bhr553 = bhr('bhr553', 2.3402);

/** BHR(5,5,3)*: the member that Hu and Shu prove uniformly accurate. */
export const bhr553star = bhr('bhr553star', 1.5);
