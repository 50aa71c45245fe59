import type { Formula } from '@/calc/engine/formula/quantity';
import type { Term } from '@/calc/engine/formula/term';
import { inputFigures, type FormulaForm } from '@/locales/formula';
import { splitSubscripts } from '@/locales/subscripts';
import type { Translator } from '@/locales/translator';
import { asFactor, bracketed, fraction, isTall, joined, number, operator, row } from './box';
import type { Box } from './box';

type Kind<Name extends Term['kind']> = Extract<Term, { kind: Name }>;
type Draw = (term: Term) => Box;

/** Factors, and those that they are divided by. */
interface Quotient {
  above: Term[];
  below: Term[];
}

const name = (symbol: string): Box => ({ kind: 'name', runs: splitSubscripts(symbol) });

const isOperation = (term: Term, ...operators: string[]): term is Kind<'operation'> =>
  term.kind === 'operation' && operators.includes(term.operator);

/** a · b / c · d / e / f is two fractions side by side, in the order in which it was written. */
function quotientsOf(term: Term): Quotient[] {
  if (!isOperation(term, '*', '/')) return [{ above: [term], below: [] }];
  const before = quotientsOf(term.left);
  const { above, below } = before.pop() ?? { above: [], below: [] };
  if (term.operator === '/') return [...before, { above, below: [...below, term.right] }];
  const [next = { above: [], below: [] }, ...after] = quotientsOf(term.right);
  return below.length === 0
    ? [...before, { above: [...above, ...next.above], below: next.below }, ...after]
    : [...before, { above, below }, next, ...after];
}

function product(term: Term, draw: Draw): Box {
  const times = (boxes: Box[]): Box => joined(boxes.length > 1 ? boxes.map(asFactor) : boxes, '·');
  const factors = quotientsOf(term).flatMap(({ above, below }) => {
    const boxes = above.map(draw);
    if (below.length === 0) return boxes;
    const divisor = times(below.map(draw));
    // A change of unit is not worth a fraction of three storeys.
    const standsApart = boxes.some(isTall) && below.every(({ kind }) => kind === 'number');
    return standsApart
      ? [...boxes, fraction(number('1'), divisor)]
      : [fraction(times(boxes), divisor)];
  });
  return times(factors);
}

function sum({ operator: sign, left, right }: Kind<'operation'>, draw: Draw): Box {
  const first = draw(left);
  return row([
    ...(first.kind === 'row' && isOperation(left, '+', '-') ? first.boxes : [first]),
    operator(sign === '-' ? '−' : sign),
    asFactor(draw(right)),
  ]);
}

function power({ left, right }: Kind<'operation'>, draw: Draw): Box {
  const exponent = right.kind === 'number' ? unbracketed(draw(right)) : draw(right);
  const isSquare = right.kind === 'number' && right.value === 2;
  if (isSquare && left.kind === 'call' && ['sin', 'cos', 'tan'].includes(left.name)) {
    const angle = bracketed(joined(left.args.map(draw), ';'));
    return row([{ kind: 'power', base: name(left.name), exponent }, angle]);
  }
  const base = draw(left);
  const isPlain = ['number', 'name', 'bracketed'].includes(base.kind);
  return { kind: 'power', base: isPlain ? base : bracketed(base), exponent };
}

const unbracketed = (box: Box): Box => (box.kind === 'bracketed' ? box.inner : box);

function call(term: Kind<'call'>, draw: Draw): Box {
  const args = term.args.map(draw);
  // A semicolon, since many readers write a decimal comma.
  const inner = joined(args, ';');
  if (term.name === 'sqrt') return { kind: 'root', of: inner };
  if (term.name === 'abs') return bracketed(inner, ['|', '|']);
  if (term.name === 'ceil') return bracketed(inner, ['⌈', '⌉']);
  const worked = term.args.filter(({ kind }) => kind === 'operation' || kind === 'call');
  const isStacked = args.length > 1 && (worked.length > 1 || args.some(isTall));
  return row([name(term.name), isStacked ? { kind: 'cases', lines: args } : bracketed(inner)]);
}

/** The expression that is computed, with real fractions and roots. */
export function typeset(formula: Formula, form: FormulaForm, t: Translator): Box {
  const figureOf = form === 'numbers' ? inputFigures(formula, t) : undefined;
  const constant = (value: number): Box =>
    value < 0 ? bracketed(number(t.exact(value))) : number(t.exact(value));

  function draw(term: Term): Box {
    switch (term.kind) {
      case 'number':
        return constant(term.value);
      case 'pi':
        return name('π');
      case 'input': {
        const input = formula.inputs[term.index];
        if (!input?.symbol) return constant(input?.value ?? NaN);
        return figureOf ? number(figureOf(input)) : name(input.symbol);
      }
      case 'call':
        return call(term, draw);
      case 'operation':
        if (term.operator === '^') return power(term, draw);
        return isOperation(term, '+', '-') ? sum(term, draw) : product(term, draw);
    }
  }

  return draw(formula.term);
}
