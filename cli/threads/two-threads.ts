import { readBytes } from '../bytes';
import { printSummary } from '../summary/ending';
import type { Helper } from './helper';
import type { Errand } from './errand';
import { outlineOf } from './outline';
import { digestsFrom, sharedCount } from './share';

/**
 * Prints what `check` would. It is false, and has printed nothing, unless every joint was verified:
 * the command itself then meets the fault and names it.
 */
export async function checkedInTwoThreads(helper: Helper): Promise<boolean> {
  const bytes = await readBytes(helper.file);
  const outline = bytes.ok && outlineOf(bytes.value);
  if (!outline) return false;
  const taken = sharedCount();
  helper.thread.postMessage({ outline, taken } satisfies Errand);
  const digests = digestsFrom('first', outline, taken);
  const count = outline.joints.length;
  if (digests.length < count) digests.push(...(await helper.digests));
  if (digests.length !== count) return false;
  printSummary(outline.head, digests, helper.strict);
  return true;
}
