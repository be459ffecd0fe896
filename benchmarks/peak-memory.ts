// Prints the peak resident bytes of a process that runs the solver ID on CELLS cells.
import { briefSod, timeCore } from './measure.ts';

const [id, cells] = process.argv.slice(2);
await timeCore(id, briefSod(Number(cells), 2));
console.log(1024 * process.resourceUsage().maxRSS);
