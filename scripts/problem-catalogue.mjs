// Writes docs/problems.md, and a picture of each problem, from the catalogues in cases/.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { cataloguePage, pictures } from './problem-pages.mjs';

rmSync('docs/problems', { recursive: true, force: true });
mkdirSync('docs/problems');
for (const [id, svg] of pictures()) writeFileSync(`docs/problems/${id}.svg`, `${svg}\n`);
writeFileSync('docs/problems.md', cataloguePage());
