import { writeFileSync } from 'node:fs';
import { resultsJsonSchema } from '../dist/harness/documents/schema.js';

writeFileSync('schemas/results.schema.json', `${JSON.stringify(resultsJsonSchema(), null, 2)}\n`);
