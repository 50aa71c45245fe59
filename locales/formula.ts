import { layOut, type Token } from '@/calc/engine/formula/layout';
import type { Formula, Quantity } from '@/calc/engine/formula/quantity';
import { evaluate } from '@/calc/engine/formula/term';
import type { Clause, Source } from '@/catalog/source';
import { roundedAsPrinted, SIGNIFICANT_DIGITS } from './numbers';
import type { Translator } from './translator';

export type FormulaForm = 'symbols' | 'numbers';

const MOST_DIGITS = 15;
/** How closely a reader's calculator must give the result from the printed inputs. */
const AGREEMENT = 1e-3;

/** The usual four, and more where rounding would mislead, as in the difference of near equals. */
function digitsNeeded({ term, inputs }: Formula): number {
  const exact = evaluate(term, inputs);
  const misleads = (digits: number): boolean => {
    const rounded = inputs.map(({ symbol, value }) => ({
      value: symbol ? roundedAsPrinted(value, digits) : value,
    }));
    return !(Math.abs(evaluate(term, rounded) - exact) <= AGREEMENT * Math.abs(exact));
  };
  let digits = SIGNIFICANT_DIGITS;
  while (digits < MOST_DIGITS && Number.isFinite(exact) && misleads(digits)) digits += 1;
  return digits;
}

/** Prints the inputs as they stand in the formula with its numbers put in. */
export function inputFigures(formula: Formula, t: Translator): (input: Quantity) => string {
  const digits = digitsNeeded(formula);
  return ({ value, unit }) => {
    const figure = t.number(value, digits) + (unit === '°' ? unit : '');
    return value < 0 ? `(${figure})` : figure;
  };
}

/** The formula on one line of plain text. */
export function printFormula(formula: Formula, form: FormulaForm, t: Translator): string {
  const figureOf = form === 'numbers' ? inputFigures(formula, t) : undefined;
  const print = (token: Token): string => {
    switch (token.kind) {
      case 'sign':
        return token.text;
      case 'number':
        return t.exact(token.value);
      case 'input':
        return figureOf?.(token.quantity) ?? token.quantity.symbol;
      case 'exponent': {
        const exponent = token.tokens.map(print).join('');
        return token.tokens.length === 1 ? `^${exponent}` : `^(${exponent})`;
      }
    }
  };
  return layOut(formula).map(print).join('');
}

function printClause(clause: Clause, t: Translator): string {
  // A table may be named by its symbol, and a citation is plain text.
  if (typeof clause === 'string') return clause.replaceAll('_', '');
  return 'annex' in clause ? t.say('clause.annex', clause) : t.say(`clause.${clause.heading}`);
}

export const printPlace = ({ document, clause }: Source, t: Translator): string =>
  clause ? `${document}, ${printClause(clause, t)}` : document;

/** With its standing in words. */
export function printSource(source: Source, t: Translator): string {
  const place = printPlace(source, t);
  return source.standing === 'published' ? place : t.say(`standing.${source.standing}`, { place });
}
