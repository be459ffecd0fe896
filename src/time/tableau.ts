/** A Butcher tableau. Row i of `a` stops at its last entry that may differ from zero. */
export interface Butcher {
  readonly a: readonly (readonly number[])[];
  readonly b: readonly number[];
}

/** An explicit Runge-Kutta method or, with a diagonally implicit part for the stiff term, an IMEX pair. */
export interface Tableau {
  readonly name: string;
  readonly order: number;
  readonly explicit: Butcher;
  readonly implicit?: Butcher;
}

/** The stage times c, as fractions of a step. */
export function abscissae({ a }: Butcher): number[] {
  return a.map((row) => row.reduce((sum, entry) => sum + entry, 0));
}
