// Runs the import rules, and makes sure that they saw the code: with a compiler it cannot read, the cruiser sees none.
import { spawnSync } from 'node:child_process';

const folders = ['src', 'references', 'harness', 'cases', 'reports', 'api', 'bin', 'benchmarks'];
const cruiser = 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs';
const { stdout, stderr } = spawnSync('node', [cruiser, '--output-type', 'json', ...folders], {
  encoding: 'utf8',
  maxBuffer: 1 << 28,
});
process.stderr.write(stderr);
const { modules, summary } = JSON.parse(stdout);

const unseen = folders.filter(
  (folder) =>
    !modules.some(({ source, dependencies }) => source.startsWith(`${folder}/`) && dependencies.length > 0),
);
for (const folder of unseen) console.error(`The import rules saw no imports in ${folder}/.`);
for (const { rule, from, to } of summary.violations) console.error(`${rule.name}: ${from} imports ${to}`);
console.log(`Import rules: ${modules.length} modules, ${summary.violations.length} violations.`);
process.exitCode = unseen.length + summary.violations.length > 0 ? 1 : 0;
