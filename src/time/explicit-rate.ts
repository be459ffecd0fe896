import type { System } from './system.ts';

/** The whole right-hand side g + s, for an integrator that treats a stiff term explicitly. */
export function explicitRate(system: System): System['rate'] {
  const { stiff } = system;
  if (!stiff) return (y, t, rate) => system.rate(y, t, rate);
  const s = new Float64Array(system.size);
  return (y, t, rate) => {
    system.rate(y, t, rate);
    stiff(y, 0, s);
    for (let i = 0; i < s.length; i++) rate[i] += s[i];
  };
}
