// The two ways in which Katsaounis and Makridakis put the source -g h Z' into the relaxation system.
import { bedForce, bedThrust } from '../../galerkin/bed.ts';
import type { Space } from '../../galerkin/space.ts';
import type { GalerkinSetup } from './system.ts';

export interface BedTerms extends Pick<GalerkinSetup, 'addLoads' | 'addFlux'> {
  /** What `addFlux` adds at the east end, from the coefficients of the depth. At the west end it adds nothing. */
  eastFlux?(h: Float64Array): number;
}

/** `z` holds the coefficients of the bed, and may change in place. */
export type BedTreatment = (space: Space, gravity: number, z: Float64Array) => BedTerms;

/** (16) and (18): Q_t + w_x = -g h Z', and w relaxes to the flux F. */
export const directSource: BedTreatment = (space, gravity, z) => {
  const force = bedForce(space, gravity);
  const values = new Float64Array(space.points);
  return {
    addLoads(u, loads): void {
      force(u[0], z, values);
      space.addLoad(values, loads[1]);
    },
  };
};

/**
 * (17) and (19): Q_t + w_x = 0, and w relaxes to F + R with R' = g h Z'.
 * R is not periodic, so between periodic ends the mean of g h Z' is taken out of it and stays a direct source.
 */
export const integratedSource: BedTreatment = (space, gravity, z) => {
  const { faces, elements, points, periodic } = space;
  const thrust = bedThrust(space, gravity);
  const length = faces[elements] - faces[0];
  const [R, x] = [new Float64Array(points), new Float64Array(points)];
  const meanForce: GalerkinSetup['addLoads'] = (u, loads) =>
    space.addLoad(R.fill(-thrust(u[0], z, R) / length), loads[1]);
  return {
    addLoads: periodic ? meanForce : undefined,
    eastFlux: (h) => thrust(h, z, R),
    addFlux(u, f): void {
      const total = thrust(u[0], z, R);
      const mean = periodic ? total / length : 0;
      if (periodic) space.places(x);
      for (let n = 0; n < points; n++) f[1][n] += R[n] - mean * (x[n] - faces[0]);
    },
  };
};
