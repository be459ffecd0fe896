import { athena } from './athena.ts';
import { clawpack } from './clawpack.ts';
import type { Dialect } from './dialect.ts';
import { fullswof } from './fullswof.ts';
import { gerris } from './gerris.ts';
import { hydro1d } from './hydro1d.ts';
import { hypar } from './hypar.ts';
import { openfoam } from './openfoam.ts';
import { paraview } from './paraview.ts';
import { swashes } from './swashes.ts';
import { tecplot } from './tecplot.ts';

/** The first to recognise a file reads it, so those that go by the file's name come last. */
export const DIALECTS: readonly Dialect[] = [
  athena,
  clawpack,
  fullswof,
  gerris,
  hydro1d,
  paraview,
  swashes,
  tecplot,
  hypar,
  openfoam,
];
