import type { Browser, Page } from '@playwright/test';
import { cameToRest } from './browser';

const WARM_UP = 5;

/** A field that is typed in, with sizes from `from` upwards. */
export interface Run {
  page: Page;
  field: string;
  from: number;
}

/** `tts` and `tdur` are in microseconds of the thread's own processor time. */
interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  tts?: number;
  tdur?: number;
  args?: { data?: { message?: string } };
}

const SCRIPT_EVENTS = ['FunctionCall', 'RunMicrotasks'];
const markOf = ({ args }: TraceEvent): string | undefined => args?.data?.message;

/** For each edit, the script that ran until the end of the call that drew the next frame. */
function scriptTimesIn(trace: TraceEvent[], mark: string): number[] {
  const first = trace.find((event) => markOf(event) === mark);
  const events = trace
    .filter(({ pid, tid, tts }) => pid === first?.pid && tid === first.tid && tts !== undefined)
    .sort((a, b) => (a.tts ?? 0) - (b.tts ?? 0));
  const times: number[] = [];
  let [total, countedUntil] = [NaN, 0];
  for (const event of events) {
    const { name, tts = 0, tdur = 0 } = event;
    if (markOf(event) === mark) total = 0;
    else if (markOf(event) === 'frame' && !Number.isNaN(total)) {
      times.push(total / 1000);
      total = NaN;
    } else if (SCRIPT_EVENTS.includes(name) && tts >= countedUntil) {
      total += tdur;
      countedUntil = tts + tdur;
    }
  }
  return times;
}

async function edit({ page, field }: Run, run: number, size: number): Promise<void> {
  await page.locator(field).evaluate((input: HTMLInputElement, name) => {
    input.dataset.run = name;
    input.select();
  }, String(run));
  await cameToRest(page);
  // Polling for the frame would run script of its own, which the trace would count.
  const next = await page.evaluateHandle(() => ({
    frame: new Promise<void>((resolve) => (window.probe.onFrame = resolve)),
  }));
  const drawn = next.evaluate(({ frame }) => frame);
  await page.keyboard.insertText(String(size));
  await drawn;
  // Or its driver and its searches would share the processor with the next page's edit.
  await cameToRest(page);
}

/** The times of each run's edits, in ms. The runs take turns. */
export async function scriptTimes(
  browser: Browser,
  runs: Run[],
  edits: number,
): Promise<number[][]> {
  for (const { page, field } of runs) await page.locator(field).focus();
  await browser.startTracing(undefined, { categories: ['devtools.timeline', 'v8.execute'] });
  for (let step = 1; step <= WARM_UP + edits; step++) {
    for (const [index, run] of runs.entries()) await edit(run, index, run.from + step);
  }
  const { traceEvents } = JSON.parse(String(await browser.stopTracing())) as {
    traceEvents: TraceEvent[];
  };
  return runs.map((_, index) => scriptTimesIn(traceEvents, `edit ${index}`).slice(WARM_UP));
}
