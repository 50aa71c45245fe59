import { codeOf, printError, Refusal } from './terminal';
import type { Helper } from './threads/helper';
import { checkedInTwoThreads } from './threads/two-threads';
import { tuneForShortRun } from './tuning';

const INVALID_INPUT = 2;
/** Node's own code for a crash is 1, which here is a verdict. */
const INTERNAL_ERROR = 3;

export async function runCommand(args: string[], helper?: Helper): Promise<void> {
  // A reader such as `head` may close the pipe early. The exit code still gives the verdict.
  process.stdout.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });
  if (!helper) tuneForShortRun();
  try {
    if (helper && (await checkedInTwoThreads(helper))) return;
    const { obey } = await import('./commands');
    if (!(await obey(args))) process.exitCode = INVALID_INPUT;
  } catch (error) {
    if (error instanceof Refusal) printError(error.lines);
    else console.error(error);
    process.exitCode = error instanceof Refusal ? INVALID_INPUT : INTERNAL_ERROR;
  }
}
