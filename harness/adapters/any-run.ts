// A run of either dimension, and what the adapters ask of both.
import { LAWS, type Law } from '../../references/laws.ts';
import { PLANE_LAWS, type PlaneLaw } from '../../references/plane/laws.ts';
import type { Fields, PlaneRun, Run } from '../solver.ts';

export type AnyRun = Run | PlaneRun;

export const isPlane = (run: AnyRun): run is PlaneRun => 'shape' in run;

export const lawOf = (run: AnyRun): Law | PlaneLaw =>
  isPlane(run) ? PLANE_LAWS[run.equation] : LAWS[run.equation];

export const centresOf = (run: AnyRun): Fields => (isPlane(run) ? { x: run.x, y: run.y } : { x: run.x });

export const cornersOf = ({ shape: [nx, ny] }: PlaneRun): number => (nx + 1) * (ny + 1);
