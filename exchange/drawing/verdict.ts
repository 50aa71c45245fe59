import type { JointResult } from '@/calc/result';
import { closedLine, verdictLine } from '@/calc/verdict';
import type { Run } from '@/locales/subscripts';
import type { Translator } from '@/locales/words';
import { message } from '@/model/message';
import { widthOf, withoutControls } from './marks';

/** With the space after it. A very long one is broken. */
const WORD = /[^ ]{1,60} *| +/gu;

function wrapped(runs: Run[], width: number): Run[][] {
  const lines: Run[][] = [[]];
  for (const run of runs) {
    for (const word of run.text.match(WORD) ?? []) {
      const piece = { ...run, text: word };
      const last = lines.at(-1) ?? [];
      const previous = last.at(-1);
      if (!run.subscript && widthOf([...last, piece]) > width) lines.push([piece]);
      else if (previous && previous.subscript === run.subscript) previous.text += word;
      else last.push(piece);
    }
  }
  return lines;
}

/** A drawing travels alone, so it says how its joint stands and who verified what. */
export const verdictLines = (result: JointResult, t: Translator, width: number): Run[][] =>
  [message('drawing.verdict', { verdict: verdictLine(result) }), ...result.closed.map(closedLine)]
    .map((words) => t.runs(words).map((run) => ({ ...run, text: withoutControls(run.text) })))
    .flatMap((runs) => wrapped(runs, width));
