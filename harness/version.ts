import { createRequire } from 'node:module';

/** From package.json, which the package finds under its own name wherever it is built or installed. */
export const VERSION: string = (
  createRequire(import.meta.url)('fluxcheck/package.json') as { version: string }
).version;
