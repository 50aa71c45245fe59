import type { Run } from '@/locales/subscripts';

export type Brackets = readonly [open: string, close: string];

/** A piece of a formula as it stands on paper. */
export type Box =
  | { kind: 'number'; text: string }
  /** A symbol, or the name of a function. */
  | { kind: 'name'; runs: Run[] }
  | { kind: 'operator'; text: string }
  /** A line may break before each of its operators, and after a semicolon. */
  | { kind: 'row'; boxes: Box[] }
  | { kind: 'fraction'; above: Box; below: Box }
  | { kind: 'root'; of: Box }
  | { kind: 'power'; base: Box; exponent: Box }
  | { kind: 'bracketed'; brackets: Brackets; inner: Box }
  /** The arguments of min or max, one above the other behind a brace. */
  | { kind: 'cases'; lines: Box[] }
  /** One bracket of a pair that a line may break between. */
  | { kind: 'bracket'; text: string; isTall: boolean };

export const ROUND: Brackets = ['(', ')'];

export const number = (text: string): Box => ({ kind: 'number', text });
export const operator = (text: string): Box => ({ kind: 'operator', text });
export const fraction = (above: Box, below: Box): Box => ({ kind: 'fraction', above, below });
export const bracketed = (inner: Box, brackets = ROUND): Box => ({
  kind: 'bracketed',
  brackets,
  inner,
});

export const row = (boxes: Box[]): Box =>
  boxes.length === 1 && boxes[0] ? boxes[0] : { kind: 'row', boxes };

export const joined = (boxes: Box[], sign: string): Box =>
  row(boxes.flatMap((box) => [operator(sign), box]).slice(1));

export const isSum = (box: Box): boolean =>
  box.kind === 'row' &&
  box.boxes.some((part) => part.kind === 'operator' && ['+', '−'].includes(part.text));

export const asFactor = (box: Box): Box => (isSum(box) ? bracketed(box) : box);

/** Higher than one line of text. */
export function isTall(box: Box): boolean {
  switch (box.kind) {
    case 'fraction':
    case 'cases':
      return true;
    case 'row':
      return box.boxes.some(isTall);
    case 'root':
      return isTall(box.of);
    case 'power':
      return isTall(box.base);
    case 'bracketed':
      return isTall(box.inner);
    default:
      return false;
  }
}
