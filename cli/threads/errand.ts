import { parentPort } from 'node:worker_threads';
import { readProjectHead } from '@/exchange/project-reader';
import { tuneForShortRun } from '../tuning';
import { digestsFrom } from './share';

export interface Errand {
  bytes: Uint8Array;
  taken: Int32Array;
}

/** All that the helper does. */
export function awaitErrand(): void {
  tuneForShortRun();
  parentPort?.once('message', ({ bytes, taken }: Errand) => {
    const project = readProjectHead(bytes);
    parentPort?.postMessage(project.ok ? digestsFrom('last', project.value, taken) : []);
  });
}
