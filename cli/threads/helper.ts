import { once } from 'node:events';
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Digest } from '../summary/digest';

/** A second thread for a plain `check` of a large file. */
export interface Helper {
  file: string;
  strict: boolean;
  thread: Worker;
  /** None if it has failed. */
  digests: Promise<Digest[]>;
}

/** A shorter file is verified before a thread has started. */
const LEAST_BYTES = 1e6;

function isLarge(file: string): boolean {
  try {
    return statSync(file).size >= LEAST_BYTES;
  } catch {
    // It is a link, or the command will say what is wrong with it.
    return false;
  }
}

export function helperFor([command, ...rest]: string[], entry: URL): Helper | undefined {
  const [file, ...others] = rest.filter((word) => word !== '--strict');
  const isPlain = command === 'check' && others.length === 0 && rest.length <= 2;
  if (!isPlain || !file || file.startsWith('-')) return undefined;
  if (!isLarge(file) || availableParallelism() < 2) return undefined;
  const thread = new Worker(entry);
  const digests = once(thread, 'message').then(
    ([sent]) => sent as Digest[],
    () => [],
  );
  return { file, strict: rest.includes('--strict'), thread, digests };
}
