import type { Quantity } from './quantity';
import { evaluate, FUNCTIONS, operated, type FunctionName, type Operator, type Term } from './term';

/** A figure in each of many load rows: a single number where it is the same in all. */
export type Column = number[] | number;

export const inRow = (column: Column, row: number): number =>
  typeof column === 'number' ? column : (column[row] ?? NaN);

/** A loop of its own for each operator lets the JavaScript engine inline it. */
function operate(operator: Operator, a: Column, b: Column, count: number): Column {
  if (typeof a === 'number' && typeof b === 'number') return operated(operator, a, b);
  const out = new Array<number>(count);
  switch (operator) {
    case '+':
      for (let row = 0; row < count; row++) out[row] = inRow(a, row) + inRow(b, row);
      break;
    case '-':
      for (let row = 0; row < count; row++) out[row] = inRow(a, row) - inRow(b, row);
      break;
    case '*':
      for (let row = 0; row < count; row++) out[row] = inRow(a, row) * inRow(b, row);
      break;
    case '/':
      for (let row = 0; row < count; row++) out[row] = inRow(a, row) / inRow(b, row);
      break;
    case '^':
      for (let row = 0; row < count; row++) out[row] = operated('^', inRow(a, row), inRow(b, row));
  }
  return out;
}

/** A function takes one argument, or is min or max, which can take theirs in pairs. */
function call(name: FunctionName, args: Column[]): Column {
  const apply: (...values: number[]) => number = FUNCTIONS[name];
  const [only] = args;
  if (only !== undefined && args.length === 1) {
    return typeof only === 'number' ? apply(only) : only.map((value) => apply(value));
  }
  return args.reduce((a, b) => {
    if (typeof a !== 'number') return a.map((value, row) => apply(value, inRow(b, row)));
    return typeof b === 'number' ? apply(a, b) : b.map((value) => apply(a, value));
  });
}

/**
 * Returns a function that works a quantity out for many rows at once, given their numbers by
 * column. What does not depend on the loads, and each shared step, is worked out only once.
 */
export function overRows(
  columnAt: (place: number) => Column,
  count: number,
): (quantity: Quantity) => Column {
  const known = new Map<Quantity, Column>();

  function ofTerm(term: Term, inputs: Quantity[]): Column {
    if (term.kind === 'operation') {
      return operate(term.operator, ofTerm(term.left, inputs), ofTerm(term.right, inputs), count);
    }
    if (term.kind === 'call') {
      const args = term.args.map((arg) => ofTerm(arg, inputs));
      return call(term.name, args);
    }
    const input = term.kind === 'input' && inputs[term.index];
    return input ? ofQuantity(input) : evaluate(term, inputs);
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
