import type { Quantity } from './quantity';
import { evaluate, FUNCTIONS, operated, type FunctionName, type Operator, type Term } from './term';

/** A figure in each of many load rows: a single number where it is the same in all. */
export type Column = number[] | number;

export const inRow = (column: Column, row: number): number =>
  typeof column === 'number' ? column : (column[row] ?? NaN);

export const asColumn = (values: number[]): Column =>
  values.every((value) => Object.is(value, values[0])) ? (values[0] ?? NaN) : values;

type Loop = (a: Column, b: Column, out: number[]) => void;

/** A small function for each is quick to compile, and the JavaScript engine then inlines its step. */
const LOOPS: Record<Operator | 'min' | 'max', Loop> = {
  '+': (a, b, out) => {
    for (let row = 0; row < out.length; row++) out[row] = inRow(a, row) + inRow(b, row);
  },
  '-': (a, b, out) => {
    for (let row = 0; row < out.length; row++) out[row] = inRow(a, row) - inRow(b, row);
  },
  '*': (a, b, out) => {
    for (let row = 0; row < out.length; row++) out[row] = inRow(a, row) * inRow(b, row);
  },
  '/': (a, b, out) => {
    for (let row = 0; row < out.length; row++) out[row] = inRow(a, row) / inRow(b, row);
  },
  '^': (a, b, out) => {
    for (let row = 0; row < out.length; row++)
      out[row] = operated('^', inRow(a, row), inRow(b, row));
  },
  min: (a, b, out) => {
    for (let row = 0; row < out.length; row++) out[row] = Math.min(inRow(a, row), inRow(b, row));
  },
  max: (a, b, out) => {
    for (let row = 0; row < out.length; row++) out[row] = Math.max(inRow(a, row), inRow(b, row));
  },
};

/** A function takes one argument, or is min or max, which can take theirs in pairs. */
function call(name: FunctionName, a: Column, b: Column, out: number[]): void {
  if (name === 'min' || name === 'max') return LOOPS[name](a, b, out);
  const apply = FUNCTIONS[name];
  for (let row = 0; row < out.length; row++) out[row] = apply(inRow(a, row));
}

/** Where a step may put its result: over that of a step before it, which nothing else has seen. */
const spare = (column: Column, term: Term): number[] | undefined =>
  typeof column === 'number' || term.kind === 'input' ? undefined : column;

/**
 * Returns a function that works a quantity out for many rows at once, given their numbers by
 * column. What does not depend on the loads, and each shared step, is worked out only once.
 */
export function overRows(
  columnAt: (place: number) => Column,
  count: number,
): (quantity: Quantity) => Column {
  const known = new Map<Quantity, Column>();
  const blank = new Array<number>(count).fill(NaN);

  function ofCall({ name, args }: Term & { kind: 'call' }, inputs: Quantity[]): Column {
    const apply: (...values: number[]) => number = FUNCTIONS[name];
    let found: Column | undefined;
    let out: number[] | undefined;
    for (const arg of args) {
      const next = ofTerm(arg, inputs);
      const a = found ?? next;
      if (typeof a === 'number' && typeof next === 'number') {
        found = apply(a, next);
      } else {
        found = out ??= spare(next, arg) ?? blank.slice();
        call(name, a, next, out);
      }
    }
    return found ?? apply();
  }

  function ofTerm(term: Term, inputs: Quantity[]): Column {
    if (term.kind === 'call') return ofCall(term, inputs);
    if (term.kind !== 'operation') {
      const input = term.kind === 'input' && inputs[term.index];
      return input ? ofQuantity(input) : evaluate(term, inputs);
    }
    const { operator, left, right } = term;
    const a = ofTerm(left, inputs);
    const b = ofTerm(right, inputs);
    if (typeof a === 'number' && typeof b === 'number') return operated(operator, a, b);
    const out = spare(a, left) ?? spare(b, right) ?? blank.slice();
    LOOPS[operator](a, b, out);
    return out;
  }

  function ofQuantity(quantity: Quantity): Column {
    const { follows, formula } = quantity;
    if (!follows) return quantity.value;
    if (!formula) return columnAt(quantity.column ?? -1);
    let column = known.get(quantity);
    if (column === undefined) known.set(quantity, (column = ofTerm(formula.term, formula.inputs)));
    return column;
  }

  return ofQuantity;
}
