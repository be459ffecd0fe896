import { expect, onTestFinished, test, vi } from 'vitest';
import { INTEGRATORS } from '../parts.ts';

test.each(INTEGRATORS.filter(({ registers }) => registers))('$name holds $registers arrays', (integrator) => {
  const size = 1000;
  let numbers = size;
  class Counted extends Float64Array {
    constructor(...given) {
      super(...given);
      if (typeof given[0] === 'number') numbers += this.length;
    }
  }
  vi.stubGlobal('Float64Array', Counted);
  onTestFinished(() => vi.unstubAllGlobals());
  integrator.prepare({ size, rate() {}, unitStep: () => 1 });
  expect(Math.round(numbers / size)).toBe(integrator.registers);
});
