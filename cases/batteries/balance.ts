import { type Check, check, control } from '../../harness/check.ts';
import type { Solver } from '../../harness/solver.ts';
import { lakeAtRest, smallWave } from '../../harness/studies/balance.ts';
import { problemNamed } from '../problems/catalogue.ts';
import { LAKE_LEVEL } from '../problems/lakes.ts';
import { solverNamed } from '../solvers/catalogue.ts';
import { pointwiseBed } from '../solvers/controls.ts';

const lake = (id: string, solver: Solver): Check =>
  check('balance', `${id}/${solver.id}`, () => lakeAtRest(solver, problemNamed(id), LAKE_LEVEL));

const wave = (solver: Solver): Check =>
  check('balance', `lake-wave/${solver.id}`, () => smallWave(solver, problemNamed('lake-wave')));

const SOLVERS = ['constant+rusanov+euler', 'mc+hll+ssprk2', 'weno5+central-upwind+ssprk3'].map(solverNamed);

export const BALANCE_CHECKS: readonly Check[] = [
  ...['lake-smooth', 'lake-stepped', 'lake-emerged'].flatMap((id) =>
    SOLVERS.map((solver) => lake(id, solver)),
  ),
  ...SOLVERS.map(wave),
  control(lake('lake-smooth', pointwiseBed), 'balance'),
  control(wave(pointwiseBed), 'balance'),
];
