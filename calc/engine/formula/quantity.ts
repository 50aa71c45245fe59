import type { Source } from '@/catalog/source';
import { NONE, present } from '@/model/lists';
import type { Message, Text } from '@/model/message';
import type { Path } from '@/model/path';
import type { Unit } from '@/model/units';
import { evaluate, parseTemplate, type Term } from './term';

export interface Formula {
  term: Term;
  inputs: Quantity[];
  /** Those behind its inputs, which `behind.ts` keeps here once it has gathered them. */
  assumptions?: readonly Assumption[];
  measures?: readonly string[];
}

/** Something that a result rests on and that no document at hand confirms. */
export interface Assumption {
  text: Message;
  /** Where the user can enter the right figure. */
  field?: Path;
  /** Whoever builds the joint must meet or know it, so it stands on the drawing. */
  onSite?: boolean;
}

/** A figure together with where it comes from. Plain data: the formulas make it a graph. */
export interface Quantity {
  /** Such as `f_v,d`. A bare number has the empty symbol. */
  symbol: string;
  unit: Unit;
  /** NaN while it depends on a load row that has not been put in. */
  value: number;
  source?: Source;
  /** The grade or product that its source gives it for, and the source's symbol if that differs. */
  property?: { of: Text; symbol?: string };
  formula?: Formula;
  assumption?: Assumption;
  /** The id of the measure that it was read from. */
  measure?: string;
  /** What it takes from a load row, in the bits of `follows.ts`. With none it has its value. */
  follows: number;
  /** Of one that stands for a number of a load row: the place of that number. */
  column?: number;
}

/** With every key, since objects of one shape are much quicker to read. */
export const given = (symbol: string, value: number, unit: Unit, source?: Source): Quantity => ({
  symbol,
  unit,
  value,
  source,
  property: undefined,
  formula: undefined,
  assumption: undefined,
  measure: undefined,
  follows: 0,
  column: undefined,
});

export const copyOf = (quantity: Quantity): Quantity => ({
  symbol: quantity.symbol,
  unit: quantity.unit,
  value: quantity.value,
  source: quantity.source,
  property: quantity.property,
  formula: quantity.formula,
  assumption: quantity.assumption,
  measure: quantity.measure,
  follows: quantity.follows,
  column: quantity.column,
});

/** As a spread would, but it keeps that shape. */
export const amended = (quantity: Quantity, changes: Partial<Quantity>): Quantity =>
  Object.assign(copyOf(quantity), changes);

/** Stands for one of the numbers of a load row, and has no value until a row is put in. */
export function standIn(like: Quantity, column: number, follows: number): Quantity {
  const quantity = copyOf(like);
  quantity.value = NaN;
  quantity.follows = follows;
  quantity.column = column;
  return quantity;
}

const asQuantity = (input: Quantity | number): Quantity =>
  typeof input === 'number' ? given('', input, '') : input;

function computed(
  symbol: string,
  unit: Unit,
  term: Term,
  inputs: Quantity[],
  source?: Source,
): Quantity {
  let follows = 0;
  let assumes = false;
  for (const { follows: own, assumption, formula } of inputs) {
    follows |= own;
    assumes ||= assumption !== undefined || (formula !== undefined && formula.assumptions !== NONE);
  }
  const quantity = given(symbol, follows ? NaN : evaluate(term, inputs), unit, source);
  quantity.formula = { term, inputs, assumptions: assumes ? undefined : NONE, measures: undefined };
  quantity.follows = follows;
  return quantity;
}

/**
 * A formula, written once: the same text is computed and printed. It may hold + - * / ^, `pi`
 * and the functions of `term.ts`. Units are not converted, so write the 1000 where one is needed.
 */
export const derive =
  (symbol: string, unit: Unit, source?: Source) =>
  (strings: TemplateStringsArray, ...inputs: (Quantity | number)[]): Quantity =>
    computed(symbol, unit, parseTemplate(strings), inputs.map(asQuantity), source);

type Several = readonly (Quantity | false | undefined)[];

/** Makes a formula of a list whose length is not known beforehand. `false` entries are left out. */
const combining =
  (join: (terms: Term[]) => Term) =>
  (symbol: string, unit: Unit, several: Several, source?: Source): Quantity => {
    const inputs = present(several);
    const terms = inputs.map((_, index): Term => ({ kind: 'input', index }));
    const term = terms.length === 1 && terms[0] ? terms[0] : join(terms);
    return computed(symbol, unit, term, inputs, source);
  };

const chainedBy =
  (operator: '+' | '*') =>
  (terms: Term[]): Term =>
    terms.reduce((left, right) => ({ kind: 'operation', operator, left, right }));

export const least = combining((args) => ({ kind: 'call', name: 'min', args }));
export const greatest = combining((args) => ({ kind: 'call', name: 'max', args }));
export const sum = combining(chainedBy('+'));
export const product = combining(chainedBy('*'));

/** Every result that uses the quantity then lists the assumption. */
export const assuming = (quantity: Quantity, text: Message, field?: Path): Quantity =>
  amended(quantity, { assumption: { text, field } });

/** Tells a figure from those that its source gives for other grades or products. */
export const propertyOf = (of: Text, quantity: Quantity, symbol?: string): Quantity =>
  amended(quantity, { property: { of, symbol } });

/**
 * The quantities and all that they come from, each once, and each after its inputs. It is much
 * quicker to name those that are wanted than to filter the list.
 */
export function lineage(
  quantities: readonly Quantity[],
  isWanted: (quantity: Quantity) => unknown = () => true,
): Quantity[] {
  const opened = new Set<Formula>();
  const found = new Set<Quantity>();
  const visit = (quantity: Quantity): void => {
    const { formula } = quantity;
    if (formula && !opened.has(formula)) {
      opened.add(formula);
      for (const input of formula.inputs) visit(input);
    }
    if (isWanted(quantity)) found.add(quantity);
  };
  quantities.forEach(visit);
  return [...found];
}
