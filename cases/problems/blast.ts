import { LAWS } from '../../references/laws.ts';
import { profileOf } from '../../references/profile.ts';
import { family } from './family.ts';

/** Woodward and Colella (1984), section IVa. On another domain the jumps keep their relative places. */
export const blastWaves = family(
  'blast-waves',
  'Two blast waves that meet between walls; no exact solution',
  'euler',
  { domain: [0, 1], time: 0.038 },
  (frame) => {
    const [a, b] = frame.domain;
    const [west, east] = [0.1, 0.9].map((share) => a + share * (b - a));
    const pressure = (x: number): number => (x < west ? 1000 : x < east ? 0.01 : 100);
    const initial = profileOf(
      (x) => LAWS.euler.toConserved([1, 0, pressure(x)], frame.parameters),
      [west, east],
    );
    return { ...frame, boundary: 'wall', initial };
  },
);
