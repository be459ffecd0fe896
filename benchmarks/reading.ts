// Time and peak memory of the text reader: node dist/benchmarks/reading.js ROWS
import { appendFileSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readText } from '../harness/files/text.ts';

const rows = Number(process.argv[2] ?? 1e5);
const folder = mkdtempSync(join(tmpdir(), 'fluxcheck-'));
const file = join(folder, 'rows.txt');
const row = (x: number): string =>
  `${[x, Math.sin(x), Math.cos(x), Math.exp(x)].map((v) => v.toExponential(15)).join(' ')}\n`;
for (let i = 0; i < rows; i += 1000) {
  appendFileSync(
    file,
    Array.from({ length: Math.min(1000, rows - i) }, (_, k) => row((i + k + 0.5) / rows)).join(''),
  );
}
const [before, memory] = [process.cpuUsage(), process.memoryUsage.rss()];
readText(file);
const { user, system } = process.cpuUsage(before);
const added = process.resourceUsage().maxRSS * 1024 - memory;
console.log(
  `${rows} rows, ${statSync(file).size / 1e6} MB: ${(user + system) / 1e6} CPU-s, ${Math.round(added / 1e6)} MB more memory`,
);
rmSync(folder, { recursive: true });
