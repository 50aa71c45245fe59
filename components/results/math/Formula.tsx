import { createElement, type ReactElement, type ReactNode } from 'react';
import type { Run } from '@/locales/subscripts';
import { isTall, type Box } from './box';
import { piecesOf } from './breaking';
import styles from './Formula.module.css';

/** React draws MathML, but its types know none of the elements. */
const tag = (name: string, attributes: object | null, ...children: ReactNode[]): ReactElement =>
  createElement(name, attributes, ...children);

/** Upright, as a symbol is in the text around it. */
const letters = (text: string): ReactElement => tag('mi', { mathvariant: 'normal' }, text);

/** Given outright, since a browser takes the sign at the start of a piece for a prefix. */
const SPACING: Record<string, [string, string]> = {
  '·': ['0.17em', '0.17em'],
  ';': ['0', '0.35em'],
};

function sign(text: string): ReactElement {
  const [lspace, rspace] = SPACING[text] ?? ['0.25em', '0.25em'];
  return tag('mo', { lspace, rspace, stretchy: 'false' }, text);
}

const fence = (text: string, attributes: object): ReactElement =>
  tag('mo', { lspace: '0', rspace: '0', symmetric: 'true', ...attributes }, text);

function name([base, index, ...rest]: Run[], exponent?: ReactElement): ReactElement {
  const parts = [base, index].flatMap((run) => (run ? letters(run.text) : []));
  if (rest.length === 0 && index && exponent) return tag('msubsup', null, ...parts, exponent);
  const head = index ? tag('msub', null, ...parts) : letters(base?.text ?? '');
  const whole = rest.length > 0 ? tag('mrow', null, head, name(rest)) : head;
  return exponent ? tag('msup', null, whole, exponent) : whole;
}

function element(box: Box): ReactElement {
  switch (box.kind) {
    case 'number':
      return tag('mn', null, box.text);
    case 'name':
      return name(box.runs);
    case 'operator':
      return sign(box.text);
    case 'row':
      return tag('mrow', null, ...box.boxes.map(element));
    case 'fraction':
      return tag('mfrac', null, element(box.above), element(box.below));
    case 'root':
      return tag('msqrt', null, element(box.of));
    case 'power':
      return box.base.kind === 'name'
        ? name(box.base.runs, element(box.exponent))
        : tag('msup', null, element(box.base), element(box.exponent));
    case 'bracketed': {
      const [open, close] = box.brackets.map((text) => fence(text, { stretchy: `${isTall(box)}` }));
      return tag('mrow', null, open, element(box.inner), close);
    }
    case 'cases': {
      const lines = box.lines.map((line) => tag('mtr', null, tag('mtd', null, element(line))));
      const brace = fence('{', { stretchy: 'true', lspace: '0.15em' });
      const end = fence('}', { stretchy: 'true' });
      return tag('mrow', null, brace, tag('mtable', { columnalign: 'left' }, ...lines), end);
    }
    case 'bracket': {
      const size = box.isTall ? '2.3em' : '1.15em';
      const spacing = { lspace: '0.1em', rspace: '0.1em' };
      const strut = tag('mspace', { height: '0.1em' });
      const bracket = fence(box.text, {
        stretchy: 'true',
        minsize: size,
        maxsize: size,
        ...spacing,
      });
      return tag('mrow', null, bracket, strut);
    }
  }
}

interface Props {
  box: Box;
  /** The width of a line, in em. */
  room: number;
}

/** An equals sign and a formula, in pieces between which a line may break. */
export function Formula({ box, room }: Props): ReactNode {
  return piecesOf(box, room).map((piece, index) => (
    <span key={index} className={styles.piece}>
      {tag('math', { displaystyle: 'true' }, element(piece))}
    </span>
  ));
}
