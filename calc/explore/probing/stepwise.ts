/** A long computation that pauses after each trial, so that a page can run it between frames. */
export type Search<Answer> = Generator<void, Answer, void>;

export function finished<Answer>(search: Search<Answer>): Answer {
  let progress = search.next();
  while (!progress.done) progress = search.next();
  return progress.value;
}
