// Riemann problems of four constant states, which meet in the middle of the domain (Lax and Liu 1998).
import type { State } from '../../../references/laws.ts';
import { type Flow, type FlowSettings, gasState, mixture } from './flow.ts';

const CORNERS = ['northeast', 'northwest', 'southwest', 'southeast'] as const;

/** The states are primitive. */
export type QuadrantSettings = FlowSettings & Readonly<Record<(typeof CORNERS)[number], State>>;

function quadrants(
  id: string,
  waves: string,
  time: number,
  states: readonly State[],
): Flow<QuadrantSettings> {
  const [northeast, northwest, southwest, southeast] = states;
  return {
    id,
    title: `Euler in four quadrants: ${waves}`,
    defaults: { gamma: 1.4, time, domain: [0, 1, 0, 1], northeast, northwest, southwest, southeast },
    layOut(settings, { shape: [nx, ny] }) {
      const [ne, nw, sw, se] = CORNERS.map((corner) => gasState(corner, settings[corner], settings.gamma));
      return {
        sides: [
          ['outflow', 'outflow'],
          ['outflow', 'outflow'],
        ],
        initial: (i, j) => mixture(ny / 2 - j, mixture(nx / 2 - i, sw, se), mixture(nx / 2 - i, nw, ne)),
      };
    },
  };
}

// biome-ignore format: a table
export const FOUR_SHOCKS = quadrants('four-shocks', 'four shocks', 0.35,
  [[1.5, 0, 0, 1.5], [0.532, 1.206, 0, 0.3], [0.138, 1.206, 1.206, 0.029], [0.532, 0, 1.206, 0.3]]);

// biome-ignore format: a table
export const FOUR_FANS = quadrants('four-fans', 'four rarefactions', 0.2,
  [[1, 0, 0, 1], [0.52, -0.726, 0, 0.4], [1, -0.726, -0.726, 1], [0.52, 0, -0.726, 0.4]]);

// biome-ignore format: a table
export const FANS_AND_CONTACTS = quadrants('fans-and-contacts', 'two rarefactions and two vortex sheets', 0.3,
  [[1, 0.1, 0.1, 1], [0.52, -0.626, 0.1, 0.4], [0.8, 0.1, 0.1, 0.4], [0.52, 0.1, -0.626, 0.4]]);
