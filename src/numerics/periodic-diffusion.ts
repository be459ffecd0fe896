/**
 * Overwrites f, from `from` up to `to`, with the periodic solution of u_i - κ (u_{i-1} - 2 u_i + u_{i+1}) = f_i.
 *
 * With the shift S and κ = r/(1 - r)², the operator is (1 - r S)(1 - r/S)/(1 - r)². Each factor is undone by a
 * recurrence, so a new κ needs no new elimination.
 */
export function diffusePeriodic(f: Float64Array, from: number, to: number, kappa: number): void {
  const r = (2 * kappa) / (1 + 2 * kappa + Math.sqrt(1 + 4 * kappa));
  const cells = to - from;
  // A recurrence starts from what the cells behind it leave. Those further off leave less than round-off.
  const reach = Math.min(cells, Math.ceil(-40 / Math.log(r)));
  const laps = 1 / (1 - r ** cells);
  const gain = 1 - r;

  let u = 0;
  for (let i = to - reach; i < to; i++) u = gain * f[i] + r * u;
  u *= laps;
  for (let i = from; i < to; i++) f[i] = u = gain * f[i] + r * u;

  u = 0;
  for (let i = from + reach - 1; i >= from; i--) u = gain * f[i] + r * u;
  u *= laps;
  for (let i = to - 1; i >= from; i--) f[i] = u = gain * f[i] + r * u;
}
