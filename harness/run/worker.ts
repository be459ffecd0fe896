import { parentPort, workerData } from 'node:worker_threads';
import { InputError, lookUp } from '../../references/input-error.ts';
import { runCheck } from '../check.ts';
import type { Assignment, Reply } from './messages.ts';
import { loadSuite } from './suite.ts';

const { suite, context } = workerData as Assignment;
const checks = loadSuite(suite);

async function answer(id: string): Promise<Reply> {
  try {
    const check = lookUp('check', id, await checks, (candidate) => candidate.id);
    return { type: 'result', result: await runCheck(check, context) };
  } catch (error) {
    if (error instanceof InputError) return { type: 'bad-input', message: error.message };
    throw error;
  }
}

parentPort?.on('message', async (id: string) => parentPort?.postMessage(await answer(id)));
