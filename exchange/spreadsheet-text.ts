import { LANGUAGES } from '@/locales/language';
import { remembering } from '@/model/remembering';

/** Starts a formula or an error value, also after spaces, and in the full-width forms. */
const FORMULA = /^\s*[=+\-@#＝＋－＠]|^[\t\r\n]/;
const TRUTH = /^\s*(true|false|wahr|falsch|vero|falso|αληθες|ψευδες)\s*$/;
/** The letters of 1E5, 3 pm and 2026-01-01T10:00, and the German short form of March. */
const NUMBER_WORD = /^(e|t|z|[ap]m?|[πμ]μ?|mrz)$/;
const SHORTEST_MONTH = 3;

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

const monthsOf = remembering((language: string) => {
  const format = new Intl.DateTimeFormat(language, { month: 'long' });
  return Array.from({ length: 12 }, (_, month) => folded(format.format(new Date(2000, month, 15))));
});

/** Greek declines its months, so the last two letters of a long name may differ. */
const isMonth = (word: string): boolean =>
  word.length >= SHORTEST_MONTH &&
  LANGUAGES.flatMap(monthsOf).some((month) => month.startsWith(word.replace(/(?<=...)ο[υς]$/, '')));

/** Such as 007, 1-2, 1E5 or SEPT2. A1 and E2 are none, since a letter cannot start a number. */
function readsAsValue(text: string): boolean {
  if (!/\d/.test(text)) return TRUTH.test(text);
  const leading = /^\s*(\p{L}+)/u.exec(text)?.[1];
  if (leading !== undefined && !isMonth(leading)) return false;
  return (text.match(/\p{L}+/gu) ?? []).every((word) => NUMBER_WORD.test(word) || isMonth(word));
}

/** With an apostrophe before whatever a spreadsheet would compute or convert. */
export const spreadsheetText = (text: string): string =>
  FORMULA.test(text) || readsAsValue(folded(text)) ? `'${text}` : text;
