// Regenerates the two reference solutions of wang-2005-zephyr: npm run reference:zephyr
import { writeFileSync } from 'node:fs';
import { solve } from '../dist/api/fields.js';

const CELLS = 50000;

/** Six digits, and a run of n equal values as `value*n`. */
function packed(values) {
  const runs = [];
  for (const value of values.map((v) => (Math.abs(v) < 1e-6 ? 0 : Number(v.toPrecision(6))))) {
    if (runs.at(-1)?.value === value) runs.at(-1).count++;
    else runs.push({ value, count: 1 });
  }
  return runs.map(({ value, count }) => (count > 1 ? `${value}*${count}` : value)).join(' ');
}

async function entry(problem, r, samples) {
  const fields = await solve(`zephyr${problem}`, { solver: `zephyr-as-written-r${r}-m1`, cells: CELLS });
  // The stride is odd, so the centre of a coarse cell is that of a fine one.
  const stride = CELLS / samples;
  const lines = ['pressure', 'density', 'velocity'].map((name) => {
    const values = Array.from({ length: samples }, (_, i) => fields[name][i * stride + (stride - 1) / 2]);
    return `    ${name}:\n      '${packed(values)}',\n`;
  });
  console.log(`Problem ${problem} is done.`);
  return `  ${problem}: {\n${lines.join('')}  },\n`;
}

writeFileSync(
  new URL('../cases/papers/wang-2005-zephyr/fine-solutions.ts', import.meta.url),
  `// Written by \`npm run reference:zephyr\`: forward Euler on ${CELLS} cells, at the centres of 2000 and of 400 cells.
// \`value*n\` stands for n equal values.
export const FINE_SOLUTIONS = {\n${await entry(1, 1, 2000)}${await entry(2, 2, 400)}};\n`,
);
