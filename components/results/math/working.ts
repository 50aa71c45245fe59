import { asRead } from '@/calc/engine/formula/moments';
import type { Quantity } from '@/calc/engine/formula/quantity';
import { printFormula, type FormulaForm } from '@/locales/formula';
import type { Translator } from '@/locales/translator';
import type { Box } from './box';
import { typeset } from './typeset';

interface WorkedOut {
  lines: { form: FormulaForm; box: Box }[];
  /** With its unit. */
  outcome: string;
}

/** A step as it is printed: in symbols, with its numbers where they add anything, and its result. */
export function workedOut(quantity: Quantity, t: Translator): WorkedOut {
  const { formula, value, unit } = asRead(quantity);
  const outcome = t.withUnit(value, unit);
  if (!formula) return { lines: [], outcome };
  const repeated = [printFormula(formula, 'symbols', t), t.number(value)];
  const numbersAddNothing = repeated.includes(printFormula(formula, 'numbers', t));
  const forms: FormulaForm[] = numbersAddNothing ? ['symbols'] : ['symbols', 'numbers'];
  return { lines: forms.map((form) => ({ form, box: typeset(formula, form, t) })), outcome };
}
