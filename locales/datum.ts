import { confirmationFor, isUnchecked, type UncheckedDatum } from '@/calc/engine/data';
import { asRead } from '@/calc/engine/formula/moments';
import type { Quantity } from '@/calc/engine/formula/quantity';
import type { Comparison } from '@/calc/engine/result';
import type { Source } from '@/catalog/source';
import { lapsedConfirmationOf, type Confirmation } from '@/model/confirmation';
import { present } from '@/model/lists';
import { message, type Message, type Text } from '@/model/message';
import { printFormula, printPlace, printSource } from './formula';
import { joinUnit } from './numbers';
import type { Translator } from './translator';

export const MARKS = { 'second-hand': '†', assumed: '‡', confirmed: '✓' };
export type MarkName = keyof typeof MARKS;

/** Enough to tell any tabulated figure from its neighbour. */
const DIGITS = 6;

const ownMarkOf = ({ source }: UncheckedDatum): Exclude<MarkName, 'confirmed'> =>
  source.standing === 'assumed' ? 'assumed' : 'second-hand';

export const markOf = (datum: UncheckedDatum, confirmations?: readonly Confirmation[]): MarkName =>
  confirmationFor(datum, confirmations) ? 'confirmed' : ownMarkOf(datum);

/** Those of the marks that occur, in their usual order. */
export const marksAmong = (
  data: UncheckedDatum[],
  confirmations?: readonly Confirmation[],
): MarkName[] =>
  (Object.keys(MARKS) as MarkName[]).filter((mark) =>
    data.some((datum) => markOf(datum, confirmations) === mark),
  );

/** A source, less the words that a mark stands for. */
export const printBesideMark = (source: Source, t: Translator): string =>
  isUnchecked(source) ? printPlace(source, t) : printSource(source, t);

function printValue(quantity: Quantity, t: Translator): string {
  const { formula, measure, symbol, value, unit } = asRead(quantity);
  if (formula) return printFormula(formula, 'symbols', t);
  return measure ? symbol : joinUnit(t.number(value, DIGITS), unit);
}

function printRule(comparison: Comparison, t: Translator): string {
  switch (comparison.kind) {
    case 'scope':
      return t.text(comparison.reason);
    case 'interaction':
      return `${printValue(comparison.total, t)} ≤ 1`;
    case 'capacity':
      return `${comparison.action.symbol} ≤ ${printValue(comparison.resistance, t)}`;
    case 'rule': {
      const { measured, least, most } = comparison;
      const [lower, upper] = [least, most].map((limit) => limit && printValue(limit, t));
      if (!upper) return `${measured.symbol} ≥ ${lower}`;
      return present([lower, measured.symbol, upper]).join(' ≤ ');
    }
  }
}

/** What is to be compared with the document, such as "f_v,k = 4 N/mm²". */
export const printStatement = (datum: UncheckedDatum, t: Translator): string =>
  datum.kind === 'rule'
    ? printRule(datum.check.comparison, t)
    : `${datum.symbol} = ${printValue(datum.quantity, t)}`;

/** The grade, product or check that it belongs to. */
export const ownerOf = (datum: UncheckedDatum): Text | undefined =>
  datum.kind === 'rule' ? datum.check.title : datum.quantity.property?.of;

export function datumLine(datum: UncheckedDatum, t: Translator): string {
  const owner = ownerOf(datum);
  return present([owner && t.text(owner), printStatement(datum, t)]).join(': ');
}

type Signature = Record<'by' | 'date' | 'edition', string>;

export const signatureOf = ({ by, date, edition }: Confirmation, t: Translator): Signature => ({
  by,
  edition,
  date: new Date(date).toLocaleDateString(t.language === 'en' ? 'en-GB' : t.language, {
    dateStyle: 'medium',
    timeZone: 'UTC',
  }),
});

function lapseOf(datum: UncheckedDatum, { by, value }: Confirmation, t: Translator): Message {
  if (datum.kind !== 'figure' || typeof value !== 'number') return message('data.lapsed', { by });
  return message('data.lapsedFigure', { by, figure: printValue({ ...datum.quantity, value }, t) });
}

/** Its standing, and then any confirmation that has lapsed. */
export function standingOf(
  datum: UncheckedDatum,
  confirmations: readonly Confirmation[] | undefined,
  t: Translator,
): Message[] {
  const confirmation = confirmationFor(datum, confirmations);
  if (confirmation) return [message('data.confirmedBy', signatureOf(confirmation, t))];
  const lapsed = lapsedConfirmationOf(datum, confirmations);
  return present([message(`data.mark.${ownMarkOf(datum)}`), lapsed && lapseOf(datum, lapsed, t)]);
}
