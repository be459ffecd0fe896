import { addScaled } from '../numerics/arrays.ts';
import type { Integrator, Step, System } from './system.ts';

/**
 * The same method with compensated summation (Gill 1951, Kahan 1965), so that round-off does not pile up over
 * thousands of steps. A step advances the small change of the state, and keeps what adding it loses for the next.
 * A prepared step therefore serves one state only.
 */
export function compensated({ name, order, prepare }: Integrator): Integrator {
  const prepareCompensated = (system: System): Step => {
    const { size, stiff } = system;
    const change = new Float64Array(size);
    const sum = new Float64Array(size);
    let start: Float64Array = sum;
    const step = prepare({
      ...system,
      rate: (delta, t, rate) => system.rate(addScaled(start, 1, delta, sum), t, rate),
      stiff: stiff && ((delta, weight, rate) => stiff(addScaled(start, 1, delta, sum), weight, rate)),
    });
    return (y, t, dt) => {
      start = y;
      step(change, t, dt);
      for (let i = 0; i < size; i++) {
        const next = y[i] + change[i];
        change[i] -= next - y[i];
        y[i] = next;
      }
    };
  };
  return { name, order, remembers: true, prepare: prepareCompensated };
}
