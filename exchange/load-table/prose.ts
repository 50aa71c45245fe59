import { forceUnit, isForce } from './units';

/** What titles and remarks say of the unit of the forces. */
interface Mentions {
  /** As in "All forces in N" or "Units: m, MN". */
  units: string[];
  /** A text that may name a unit other than kN, as "Reactions MN" does. */
  doubt?: string;
}

const UNITS = '(?:units?|einheit(?:en)?|unità|μονάδες)';
const WORD = /(?<![\p{L}\d/]|\d )\p{L}+(?![\p{L}\d/·*])/gu;
const CONTEXT = 60;
const LEADS_IN = new RegExp(`(?:[[(]|(?<!\\p{L})(?:(?:in|σε)[ :=]+|${UNITS}(?!\\p{L}).*))$`, 'iu');
/** After a lone letter: the N of "in N-S direction", "(N. Smith)" and "(n = 5)" is no unit. */
const RULES_OUT = /^(?:-(?![cm]?m\b)|\. ?\p{L}| ?=)/iu;
const CLOSES = /^(?:\.?$|-| ?[\]),;]| (?:and|und|e|και) )/i;
/** A list of units may give one for masses beside that for forces. */
const MASS = /^(?:t|kg|lbs?)$/i;

/** As in "Units: SI". Where no force follows that we know, it may be one that we do not. */
const ANNOUNCES = new RegExp(`(?<!\\p{L})${UNITS}[ :=]+\\p{L}{2}`, 'iu');

function mentionsIn(text: string): Mentions {
  const units: string[] = [];
  let doubt: string | undefined;
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (!isForce(word)) continue;
    const isLedIn =
      index === 0 ? word === text : LEADS_IN.test(text.slice(Math.max(0, index - CONTEXT), index));
    const after = text.slice(index + word.length, index + CONTEXT);
    const isLetter = word.length === 1;
    if (isLetter && (!isLedIn || RULES_OUT.test(after))) continue;
    if (isLedIn && (!isLetter || CLOSES.test(after))) units.push(word);
    else if (forceUnit(word) !== 'kN') doubt = text;
  }
  if (units.length === 0 && ANNOUNCES.test(text)) doubt = text;
  return { units: units.some(forceUnit) ? units.filter((unit) => !MASS.test(unit)) : units, doubt };
}

/**
 * The units of the columns that state none. A text that leaves the unit in doubt stands for an
 * unknown one, so that the user is asked. So does a remark, which may hold for only some rows.
 */
export function unitsInProse(titles: string[], remarks: string[]): string[] {
  const [above, below] = [titles.map(mentionsIn), remarks.map(mentionsIn)];
  const stated = above.flatMap(({ units }) => units);
  if (stated.length > 0) return [...new Set([...stated, ...below.flatMap(({ units }) => units)])];
  const doubt =
    [...above, ...below].find((mentions) => mentions.doubt)?.doubt ??
    remarks.find((_, index) => below[index]?.units.some((unit) => forceUnit(unit) !== 'kN'));
  return doubt ? [doubt] : [];
}
