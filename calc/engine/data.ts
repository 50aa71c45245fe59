import type { Source } from '@/catalog/source';
import { confirmationOf, type Confirmation, type Statement } from '@/model/confirmation';
import { isSameList, present } from '@/model/lists';
import { message, type Text } from '@/model/message';
import { remembering } from '@/model/remembering';
import { layOut, type Token } from './formula/layout';
import type { Assumption, Formula, Quantity } from './formula/quantity';
import type { Term } from './formula/term';
import { figuresOf, quantitiesOf, type Check, type Comparison, type JointResult } from './result';

/* The data of a result that were not read from their documents. */

/** A figure, a formula or the rule of a check, which is second-hand or assumed. */
export type UncheckedDatum = Statement & { source: Source } & (
    | { kind: 'figure' | 'formula'; symbol: string; quantity: Quantity }
    | { kind: 'rule'; check: Check }
  );

export const isUnchecked = ({ standing }: Source): boolean =>
  standing === 'second-hand' || standing === 'assumed';

/* Ids and values are stored in projects. To spell one differently loses its confirmations. */

const spelling = (name: Text): string => (typeof name === 'string' ? name : name.key);

/** The very same string for the same parts, which is quicker to look up. */
const extended = remembering((start: string) =>
  remembering((next: string) => `${start} | ${next}`),
);

const withPart = (id: string, part: Text | undefined): string =>
  part === undefined ? id : extended(id)(spelling(part));

function idOf({ document, clause }: Source, owner?: Text, name?: string): string {
  const place =
    typeof clause === 'object'
      ? Object.values(clause).reduce(withPart, document)
      : withPart(document, clause);
  return withPart(withPart(place, owner), name);
}

function spelt(formula: Formula, names: string[]): string {
  const print = (token: Token): string => {
    if (token.kind === 'sign') return token.text;
    if (token.kind === 'number') return String(token.value);
    if (token.kind === 'exponent') return `^(${token.tokens.map(print).join('')})`;
    return names[formula.inputs.indexOf(token.quantity)] ?? '';
  };
  return layOut(formula).map(print).join('');
}

const lastSpelt = new WeakMap<Term, { names: string[]; expression: string }>();

/** Without the names of its inputs, which differ from one use to the next. */
function expressionOf(formula: Formula): string {
  const { term, inputs } = formula;
  const named = inputs.filter(({ symbol }) => symbol);
  const names = inputs.map((input) =>
    input.symbol ? `x${named.indexOf(input) + 1}` : String(input.value),
  );
  // Nearly every use of a formula is spelt as the one before.
  const last = lastSpelt.get(term);
  if (last && isSameList(last.names, names, Object.is)) return last.expression;
  const expression = spelt(formula, names);
  lastSpelt.set(term, { names, expression });
  return expression;
}

/** What a check holds a joint to. */
const limitsOf = (comparison: Comparison): Quantity[] =>
  quantitiesOf(comparison).slice(comparison.kind === 'interaction' ? 0 : 1);

function ruleOf(comparison: Comparison): string {
  if (comparison.kind === 'scope') return comparison.reason.key;
  const limits = limitsOf(comparison).map(({ formula, measure, value }) =>
    formula ? expressionOf(formula) : (measure ?? value),
  );
  return `${comparison.kind}(${limits.join('; ')})`;
}

/** k_ax,3 is the k_ax of the third screw. */
const unnumbered = remembering((symbol: string) => symbol.replace(/,[1-9](?=,|$)/, ''));

export function datumOf(quantity: Quantity): UncheckedDatum | undefined {
  const { source, formula, property } = quantity;
  if (!source || !isUnchecked(source)) return undefined;
  const symbol = property?.symbol ?? (formula ? unnumbered(quantity.symbol) : quantity.symbol);
  const id = idOf(source, property?.of, symbol);
  const value = formula ? expressionOf(formula) : quantity.value;
  return { kind: formula ? 'formula' : 'figure', id, value, source, symbol, quantity };
}

/** Where the one limit of a check has the check's own source, the two are one datum. */
export function datumOfCheck(check: Check): UncheckedDatum | undefined {
  const { source, comparison } = check;
  if (!isUnchecked(source)) return undefined;
  const [limit, ...others] = limitsOf(comparison).map(datumOf);
  const isTheRule =
    limit?.source.standing === source.standing && idOf(limit.source) === idOf(source);
  if (isTheRule && others.length === 0) return limit;
  return { kind: 'rule', id: idOf(source, check.id), value: ruleOf(comparison), source, check };
}

export const keyOf = ({ id, value }: Statement): string => `${id} = ${value}`;

/** Sorts 10 after 9. A numeric collator would too, but loads its tables first, in some 10 ms. */
const paddedId = ({ id }: Statement): string =>
  id.replace(/\d+/g, (digits) => digits.padStart(20, '0'));

/** Each once, by document. */
export function distinctData<Datum extends Statement>(data: Datum[]): Datum[] {
  const distinct = new Map(data.toReversed().map((datum) => [keyOf(datum), datum]));
  return [...distinct.values()]
    .map((datum) => ({ datum, name: paddedId(datum) }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .map(({ datum }) => datum);
}

const hasUncheckedSource = ({ source }: Quantity): boolean => !!source && isUnchecked(source);

/** In no order, and some more than once. */
export const dataIn = (result: JointResult): UncheckedDatum[] =>
  present([
    ...figuresOf(result, hasUncheckedSource).map(datumOf),
    ...result.checks.map(datumOfCheck),
  ]);

export const uncheckedDataOf = (result: JointResult): UncheckedDatum[] =>
  distinctData(dataIn(result));

/** A formula or rule that is assumed is our own reading, which no document could confirm. */
export const isConfirmable = ({ kind, source }: UncheckedDatum): boolean =>
  kind === 'figure' || source.standing === 'second-hand';

export const confirmationFor = (
  datum: UncheckedDatum,
  confirmations?: readonly Confirmation[],
): Confirmation | undefined =>
  isConfirmable(datum) ? confirmationOf(datum, confirmations) : undefined;

const assumingFigures = (result: JointResult): Quantity[] =>
  figuresOf(result, ({ assumption }) => assumption);

const STANDING_ALONE = ['assumption.secondHand', 'assumption.assumed'];

/** The data of which an assumption gives the standing and no more. Two products may share one. */
function dataBehind({ text }: Assumption, figures: Quantity[]): UncheckedDatum[] {
  if (!STANDING_ALONE.includes(text.key)) return [];
  const sentence = JSON.stringify(text);
  const stating = figures.filter(({ assumption }) => JSON.stringify(assumption?.text) === sentence);
  return present(stating.map(datumOf));
}

/** For a page that lists the data too: the assumptions, less those that would repeat that list. */
export function assumptionsBesideData(result: JointResult): Assumption[] {
  const figures = assumingFigures(result);
  return result.assumptions.filter((assumption) => dataBehind(assumption, figures).length === 0);
}

/** All the assumptions. That of a confirmed figure says who confirmed it. */
export function assumptionsAsConfirmed(
  result: JointResult,
  confirmations?: readonly Confirmation[],
): Assumption[] {
  if (!confirmations) return result.assumptions;
  const figures = assumingFigures(result);
  return result.assumptions.map((assumption) => {
    const data = dataBehind(assumption, figures);
    const found = data.map((datum) => confirmationFor(datum, confirmations));
    const [[datum], [confirmation]] = [data, found];
    if (!datum || !confirmation || found.includes(undefined)) return assumption;
    const { symbol = '', figure = '' } = assumption.text.params ?? {};
    const { by, edition } = confirmation;
    const { document } = datum.source;
    const text = message('data.confirmedFigure', { symbol, figure, by, document, edition });
    return { ...assumption, text };
  });
}
