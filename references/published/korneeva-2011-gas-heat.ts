/** The program's window after 1000 steps of test model 1. An energy is the sum of ρE/1e5 over the cells. */
export const FIGURE_3_2 = {
  N: 50,
  K: 1000,
  tau: 0.01,
  tau_over_hx: 0.000790569330084199,
  F: 0.031622773203368,
  M_IC: 3.99999999999999,
  dM: 0.046103649883408,
  E_IC: 5202.06153739033,
  dE: 86.4753572020518,
};
