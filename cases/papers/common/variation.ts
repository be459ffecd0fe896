/** Σ |u_i - u_{i-1}|. `before` is the value to the left of the first: an inflow, or the last of periodic data. */
export function totalVariation(u: ArrayLike<number>, before: number = u[0]): number {
  let sum = 0;
  for (let i = 0; i < u.length; i++) sum += Math.abs(u[i] - (i > 0 ? u[i - 1] : before));
  return sum;
}
