import { isMainThread } from 'node:worker_threads';
import { loadProgram } from './compiled';
import { helperFor } from './threads/helper';

const here = new URL(import.meta.url);
if (isMainThread) {
  const args = process.argv.slice(2);
  // First of all, since the helper takes as long to load the program.
  const helper = helperFor(args, here);
  await loadProgram(here).program.runCommand(args, helper);
  await helper?.thread.terminate();
} else {
  loadProgram(here).program.awaitErrand();
}
