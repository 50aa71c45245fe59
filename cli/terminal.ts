/** Control characters, and the marks that reorder or break a line of text. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Spelt as in JSON, so that a line of JSON keeps its meaning. */
const escaped = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

const tamed = (text: string): string => text.replace(UNPRINTABLE, escaped);

/** All output passes through here, so a user's text can neither steer the terminal nor add a line. */
export const printable = (lines: string[]): string =>
  lines.map((line) => `${tamed(line)}\n`).join('');

/** Of what `printable` has made. */
export const printReady = (text: string): void => void process.stdout.write(text);
export const print = (lines: string[]): void => void process.stdout.write(printable(lines));
/** With a tab between the cells of a row. */
export const printCells = (rows: string[][]): void =>
  void process.stdout.write(rows.map((cells) => `${cells.map(tamed).join('\t')}\n`).join(''));
export const printError = (lines: string[]): void => void process.stderr.write(printable(lines));

/** Ends a command with exit code 2 and these lines on standard error. */
export class Refusal extends Error {
  readonly lines: string[];

  constructor(...lines: string[]) {
    super(lines[0]);
    this.lines = lines;
  }
}

/** The code of a system error, such as `EACCES`. */
export const codeOf = (error: unknown): string =>
  (error as NodeJS.ErrnoException).code ?? String(error);
