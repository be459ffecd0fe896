// The measured order against epsilon and the step.
import { slope } from '../analysis/slopes.ts';
import type { Curve, Figure, Table } from '../result.ts';
import type { Method } from './part.ts';
import { stiffError } from './stiff-errors.ts';

const STEPS = [25, 50, 100, 200, 400];
/** With one a decade, the worst error falls between samples and its order wanders by 0.3. */
const PER_DECADE = 8;
const EPSILONS = Array.from({ length: 7 * PER_DECADE + 1 }, (_, n) => 10 ** (-n / PER_DECADE));
/** Ten times the round-off of 400 steps. */
const FLOOR = 2e-12;

type Reading = number | 'unstable' | 'round-off';

export interface StiffMap {
  /** The order of the worst error over epsilon, between the finest steps that have one. */
  readonly envelope: Reading;
  readonly table: Table;
  readonly figures: readonly Figure[];
}

function ordersOf(errors: readonly number[]): Reading[] {
  return errors.slice(1).map((error, n) => {
    if (!Number.isFinite(error + errors[n])) return 'unstable';
    if (Math.min(error, errors[n]) < FLOOR) return 'round-off';
    return slope({ h: 1 / STEPS[n], error: errors[n] }, { h: 1 / STEPS[n + 1], error });
  });
}

export function stiffMap(method: Method): StiffMap {
  const errors = EPSILONS.map((epsilon) => STEPS.map((steps) => stiffError(method, epsilon, steps)));
  const worst = STEPS.map((_, n) => Math.max(...errors.map((row) => row[n])));
  const orders = errors.map(ordersOf);
  const line = (label: string, row: readonly number[]): string[] => [
    label,
    ...ordersOf(row).map((order) => (typeof order === 'number' ? order.toFixed(2) : order)),
    ...row.slice(-1).map((error) => (Number.isFinite(error) ? error.toExponential(2) : 'unstable')),
  ];
  const decades = errors.filter((_, m) => m % PER_DECADE === 0);
  const curve = (name: string, values: readonly Reading[]): Curve => ({
    name,
    draw: 'line',
    points: values.flatMap((y, m) => (typeof y === 'number' && Number.isFinite(y) ? [[EPSILONS[m], y]] : [])),
  });
  const halvings = STEPS.slice(1).map((steps) => `to 1/${steps}`);
  const x = { label: 'epsilon', log: true };
  return {
    envelope: ordersOf(worst).findLast((order) => order !== 'round-off') ?? 'round-off',
    table: {
      caption: 'Measured order on the relaxation system, as dt is halved',
      head: ['epsilon', ...halvings, 'last error'],
      rows: [...decades.map((row, m) => line(m ? `1e-${m}` : '1', row)), line('envelope', worst)],
    },
    figures: [
      {
        caption: 'Order over epsilon, as dt is halved',
        x,
        y: { label: 'order' },
        series: halvings.map((name, n) =>
          curve(
            name,
            orders.map((row) => row[n]),
          ),
        ),
      },
      {
        caption: 'Error over epsilon',
        x,
        y: { label: 'L2 error', log: true },
        series: STEPS.map((steps, n) =>
          curve(
            `dt = 1/${steps}`,
            errors.map((row) => row[n]),
          ),
        ),
      },
    ],
  };
}
