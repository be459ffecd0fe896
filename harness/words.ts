/** A measured size, to three digits. */
export function short(value: number): string {
  const size = Math.abs(value);
  return size !== 0 && (size < 1e-3 || size >= 1e5)
    ? value.toExponential(2)
    : String(Number(value.toPrecision(3)));
}

export function percent(share: number): string {
  return share < 1e-5 ? 'under 0.001%' : `${short(100 * share)}%`;
}
