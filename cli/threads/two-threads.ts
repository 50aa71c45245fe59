import { readProjectHead } from '@/exchange/project-reader';
import { printSummary } from '../check';
import { readBytes } from '../input';
import type { Helper } from './helper';
import type { Errand } from './errand';
import { digestsFrom, sharedCount } from './share';

/**
 * Prints what `check` would. It is false, and has printed nothing, unless every joint was verified:
 * the command itself then meets the fault and names it.
 */
export async function checkedInTwoThreads(helper: Helper): Promise<boolean> {
  const bytes = await readBytes(helper.file);
  if (!bytes.ok) return false;
  const taken = sharedCount();
  helper.thread.postMessage({ bytes: bytes.value, taken } satisfies Errand);
  const project = readProjectHead(bytes.value);
  if (!project.ok) return false;
  const digests = digestsFrom('first', project.value, taken);
  const count = project.value.joints.length;
  if (digests.length < count) digests.push(...(await helper.digests));
  if (digests.length !== count) return false;
  printSummary(project.value, digests, helper.strict);
  return true;
}
