import { asFactor, bracketed, fraction, isTall, joined, number, operator, ROUND, row } from './box';
import type { Box, Brackets } from './box';

/* Chromium breaks no line inside MathML, so a long formula is cut into pieces that each fit one. */

/** In em, and a little more than Inter and the font of the signs need. */
const WIDTH = { narrow: 0.34, usual: 0.65, wide: 0.98, sign: 1.15, bracket: 0.7, root: 1.3 };
const SCRIPT_SCALE = 0.78;

const total = (widths: number[]): number => widths.reduce((sum, width) => sum + width, 0);

function letterWidth(letter: string): number {
  if (/[.,il]/.test(letter)) return WIDTH.narrow;
  return /[mwMWω]/.test(letter) ? WIDTH.wide : /\p{Lu}/u.test(letter) ? 0.76 : WIDTH.usual;
}

const textWidth = (text: string): number => total([...text].map(letterWidth));

function widthOf(box: Box): number {
  switch (box.kind) {
    case 'number':
      return textWidth(box.text);
    case 'name':
      return total(
        box.runs.map(({ text, subscript }) => textWidth(text) * (subscript ? SCRIPT_SCALE : 1)),
      );
    case 'operator':
      return ['·', ';'].includes(box.text) ? WIDTH.bracket : WIDTH.sign;
    case 'bracket':
      return WIDTH.wide;
    case 'row':
      return total(box.boxes.map(widthOf));
    case 'fraction':
      return Math.max(widthOf(box.above), widthOf(box.below)) + WIDTH.narrow;
    case 'root':
      return WIDTH.root + widthOf(box.of);
    case 'power':
      return widthOf(box.base) + SCRIPT_SCALE * widthOf(box.exponent);
    case 'bracketed':
      return widthOf(box.inner) + 2 * WIDTH.bracket;
    case 'cases':
      return Math.max(...box.lines.map(widthOf)) + 2 * WIDTH.wide;
  }
}

/** A box, and what must stay on one line with its start and with its end. */
interface Span {
  before: Box[];
  box: Box;
  after: Box[];
}

/** What is not an operator binds to its neighbour, as the name of a function does. */
function operandsOf(boxes: Box[]): Span[] {
  const spans: Span[] = [];
  let before: Box[] = [];
  for (const [index, box] of boxes.entries()) {
    const next = boxes[index + 1];
    if (box.kind === 'operator' && box.text === ';') spans.at(-1)?.after.push(box);
    else if (box.kind === 'operator' || (next && next.kind !== 'operator')) before.push(box);
    else {
      spans.push({ before, box, after: [] });
      before = [];
    }
  }
  return spans;
}

/** Pieces no wider than `room`, in em. Only one that has no joint left to break at may be wider. */
export function piecesOf(formula: Box, room: number): Box[] {
  const fits = (...boxes: Box[]): boolean => total(boxes.map(widthOf)) <= room;

  function split({ before, box, after }: Span): Box[] {
    const whole = [row([...before, box, ...after])];
    if (fits(...whole)) return whole;

    const instead = (other: Box): Box[] => split({ before, box: other, after });
    const between = (inner: Box, [open, close]: Brackets, exponent?: Box): Box[] => {
      const bracket = (text: string): Box => ({ kind: 'bracket', text, isTall: isTall(inner) });
      const end: Box = exponent
        ? { kind: 'power', base: bracket(close), exponent }
        : bracket(close);
      return split({ before: [...before, bracket(open)], box: inner, after: [end, ...after] });
    };

    switch (box.kind) {
      case 'row':
        return operandsOf(box.boxes).flatMap((span, index, { length }) =>
          split({
            before: index === 0 ? [...before, ...span.before] : span.before,
            box: span.box,
            after: index === length - 1 ? [...span.after, ...after] : span.after,
          }),
        );
      case 'fraction': {
        const reciprocal = fraction(number('1'), box.below);
        const divided = fits(operator('·'), reciprocal, ...after)
          ? [operator('·'), reciprocal]
          : [operator('/'), bracketed(box.below)];
        return instead(row([asFactor(box.above), ...divided]));
      }
      case 'root':
        return between(box.of, ROUND, number('1/2'));
      case 'power':
        if (box.base.kind !== 'bracketed') return whole;
        return between(box.base.inner, box.base.brackets, box.exponent);
      case 'bracketed':
        return between(box.inner, box.brackets);
      case 'cases':
        return between(joined(box.lines, ';'), ['{', '}']);
      default:
        return whole;
    }
  }

  return split({ before: [operator('=')], box: formula, after: [] });
}
