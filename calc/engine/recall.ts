import type { LoadRow } from '@/model/schema';

export type Question<Answer = unknown> = (row: LoadRow) => Answer;

/** Puts a question to the row at hand. */
export type Ask = <Answer>(question: Question<Answer>) => Answer;

/** It leads on by the answer to its question, or ends in what was made. */
interface Branch<Made> {
  question?: Question;
  next?: Map<unknown, Branch<Made>>;
  made?: Made;
}

const newBranch = <Made>(): Branch<Made> => ({
  question: undefined,
  next: undefined,
  made: undefined,
});

function onward<Made>(branch: Branch<Made>, answer: unknown): Branch<Made> {
  branch.next ??= new Map();
  let next = branch.next.get(answer);
  if (!next) branch.next.set(answer, (next = newBranch()));
  return next;
}

export type Recall<Made> = (row: LoadRow, make: (ask: Ask) => Made) => Made;

/**
 * Makes a thing once for all the rows that answer its questions alike. `make` must learn of the row
 * through `ask` alone.
 */
export function recalling<Made extends object>(): Recall<Made> {
  const root = newBranch<Made>();
  return (row, make) => {
    const asked: Question[] = [];
    let branch = root;
    for (let { question } = branch; question; { question } = branch) {
      asked.push(question);
      branch = onward(branch, question(row));
    }
    if (branch.made) return branch.made;
    const made = make((question) => {
      const answer = question(row);
      if (asked.includes(question)) return answer;
      asked.push(question);
      branch.question = question;
      branch = onward(branch, answer);
      return answer;
    });
    return (branch.made = made);
  };
}
