// The library. Whatever is exported here keeps working in every later release.
export type { Config } from '../cases/config/schema.ts';
export type { Settings } from '../cases/problems/family.ts';
export type {
  PlaneSolveFunction,
  PlaneSolverObject,
  SolveFunction,
  SolverObject,
  SolverOutput,
} from '../harness/adapters/function.ts';
export type { PlaneInput, SolverInput } from '../harness/adapters/input.ts';
export type { Tier } from '../harness/check.ts';
export type { Change, CheckResult, Level, Results, Verdict } from '../harness/result.ts';
export type { Feature, Fields, Values } from '../harness/solver.ts';
export { InputError } from '../references/input-error.ts';
export type { TableFormat } from '../reports/export.ts';
export { type BenchOptions, bench } from './bench.ts';
export { type CompareOptions, compare } from './compare.ts';
export { exact, type GridOptions, type SolveOptions, solve } from './fields.ts';
export { report } from './merge.ts';
export { type ManufacturedSolution, type MmsLanguage, mms } from './mms.ts';
export type { MmsOptions } from './mms-system.ts';
export { type OrderOptions, order } from './order.ts';
export { writeReport } from './report.ts';
export { type RunOptions, run } from './run.ts';
export { type TableOptions, table } from './table.ts';
export { type TableauData, type TableauOptions, tableau } from './tableau.ts';
export { type SolverSource, type VerifyOptions, verify } from './verify.ts';
