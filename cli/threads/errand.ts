import { parentPort } from 'node:worker_threads';
import { tuneForShortRun } from '../tuning';
import type { Outline } from './outline';
import { digestsFrom } from './share';

export interface Errand {
  outline: Outline;
  taken: Int32Array;
}

/** All that the helper does. */
export function awaitErrand(): void {
  tuneForShortRun();
  parentPort?.once('message', ({ outline, taken }: Errand) =>
    parentPort?.postMessage(digestsFrom('last', outline, taken)),
  );
}
