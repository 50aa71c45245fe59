import { forceUnit, isForce, isLikelyName, isMoment, isUnit, momentUnit } from './units';

/*
 * A wrong N would make every force a thousand times too small. So a text states a unit only in a
 * few set ways, and any other mention of one leaves a doubt.
 */

/** What titles and remarks say of the unit of the forces, or of the moments. */
export interface Mentions {
  /** As in "All forces in N" or "Units: m, MN". */
  units: string[];
  /** A text that may name a unit other than kN, as "Reactions MN" and "Wall A (N)" do. */
  doubt?: string;
}

const FORCES = [
  'forces?|loads?|reactions?|values|results',
  'kräfte|kraft|lasten|reaktionen|werte|angaben',
  'forz[ae]|carichi|reazioni|valori',
  'δυνάμεις|φορτία|αντιδράσεις|τιμές',
].join('|');
const UNITS = '(?:units?|einheit(?:en)?|unità(?: di misura)?|μονάδες)';
const MARK = '(?:[[(:=] ?|(?<!\\p{L})(?:in|σε)[ :=]+)';

const WORD = /(?<![\p{L}\d/]|\d )\p{L}+(?![\p{L}\d/·*])/gu;
const CONTEXT = 60;
const MARKED = new RegExp(`${MARK}$`, 'iu');
const AFTER_FORCES = new RegExp(`(?:${FORCES})(?: are| given| sind| sono)* ?${MARK}{0,2}$`, 'iu');
/** As in "Units: SI". Where no force follows that we know, it may be one that we do not. */
const UNIT_LIST = new RegExp(`(?<!\\p{L})${UNITS} ?[:=](.*)|^units? (?=\\p{L}{2})(.*)`, 'iu');

/** After a lone letter: the N of "in N-S direction", "(N. Smith)" and "(n = 5)" is no unit. */
const RULES_OUT = /^(?:-(?![cm]?m\b)|\. ?[\p{L}\d]| ?=)/iu;
/** Nor is that of "loads in N and S", or of "forces (N)", sure to be one. */
const CLOSES = /^(?:\.?$|-| ?[\],;]| (?:and|und|e|και) (?:mom|ροπ|[cm]?m\b))/i;
/** A list of units may give one for masses beside that for forces. */
const MASS = /^(?:t|kg|lbs?)$/i;

/** The kN stands in for the word at hand, since a list without a colon shows only by a unit. */
function isInUnitList(before: string): boolean {
  const [, afterColon, afterSpace] = UNIT_LIST.exec(`${before}kN`) ?? [];
  const listed = (afterColon ?? afterSpace)?.split(/[\s,;[(]+/).filter(Boolean);
  return listed?.every(isUnit) ?? false;
}

function readingOf(word: string, before: string, after: string): 'unit' | 'doubt' | undefined {
  const isLetter = word.length === 1;
  if (isLetter && RULES_OUT.test(after)) return undefined;
  if ((before === '' && after === '') || isInUnitList(before)) return 'unit';
  const [isMarked, followsForces] = [MARKED.test(before), AFTER_FORCES.test(before)];
  if (isLikelyName(word)) return followsForces ? 'doubt' : undefined;
  const isUnmistakable = word === 'daN' || forceUnit(word) === 'kN';
  const isStated = isUnmistakable || (followsForces && (!isLetter || CLOSES.test(after)));
  if (isMarked && isStated) return 'unit';
  return forceUnit(word) === 'kN' || (isLetter && !isMarked) ? undefined : 'doubt';
}

function mentionsIn(text: string): Mentions {
  const units: string[] = [];
  let doubt: string | undefined;
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (!isForce(word)) continue;
    const before = text.slice(Math.max(0, index - CONTEXT), index);
    const reading = readingOf(word, before, text.slice(index + word.length, index + CONTEXT));
    if (reading === 'unit') units.push(word);
    else if (reading) doubt = text;
  }
  if (units.length === 0 && UNIT_LIST.test(text) && !/\bkN\b/.test(text)) doubt = text;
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

const MOMENTS = 'moments?|(?:biege)?momente|momenti|ροπές';
const AFTER_MOMENTS = new RegExp(`(?:${MOMENTS})(?: are| given| sind| sono)* ?${MARK}{0,2}$`, 'iu');
/** A word, with the length that may follow it in "kN·m" or "kip-ft". */
const PRODUCT = /(?<![\p{L}\d/]|\d )\p{L}+(?:[ ·⋅.*-](?:[cm]?m|ft)|[·⋅*-]in)?(?![\p{L}\d/])/giu;

function momentMentionsIn(text: string): Mentions {
  const mentions: Mentions = { units: [] };
  for (const { 0: word, index } of text.matchAll(PRODUCT)) {
    // Under "Units: kN, cm" a moment may well be in kNcm.
    if (/(?:^|\P{L})[cm]m$/iu.test(word)) mentions.doubt = text;
    if (!isMoment(word)) continue;
    const before = text.slice(Math.max(0, index - CONTEXT), index);
    if (AFTER_MOMENTS.test(before) || isInUnitList(before)) mentions.units.push(word);
    else if (momentUnit(word) !== 'kNm') mentions.doubt = text;
  }
  return mentions;
}

/** The same for moments. Undefined where no text speaks of their unit. */
export function momentUnitsInProse(titles: string[], remarks: string[]): Mentions | undefined {
  const [above, below] = [titles.map(momentMentionsIn), remarks.map(momentMentionsIn)];
  const all = [...above, ...below];
  if (above.some(({ units }) => units[0])) return { units: all.flatMap(({ units }) => units) };
  const doubt =
    all.find((mentions) => mentions.doubt)?.doubt ??
    remarks.find((_, index) => below[index]?.units.some((unit) => momentUnit(unit) !== 'kNm'));
  return doubt ? { units: [], doubt } : undefined;
}
