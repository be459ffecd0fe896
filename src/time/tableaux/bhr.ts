import type { Tableau } from '../tableau.ts';

const gamma = 0.43586652150846;
const b = [0.369394442791758, 0, 0.36286338557874, -0.168124349878957, gamma];

/** BHR(5,5,3)*: the member c4 = 1.5 of the family of Boscarino and Russo (2009), from Hu and Shu (2023), section 7.2. */
export const bhr553star: Tableau = {
  name: 'bhr553star',
  order: 3,
  explicit: {
    a: [
      [],
      [2 * gamma],
      [gamma, gamma],
      [0.209467297343041, 0, 1.290532702656959],
      [0.317724380220406, -0.36286338557874, 1.195970114894582, -0.150831109536248],
    ],
    b,
  },
  implicit: {
    a: [[0], [gamma, gamma], [gamma, 0, gamma], [0.523600775834581, 0, 0.540532702656959, gamma], b],
    b,
  },
};
