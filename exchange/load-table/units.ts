import type { ForceColumn } from '@/model/connection';

export const FORCE_UNITS = ['N', 'daN', 'kN', 'MN'] as const;
export type ForceUnit = (typeof FORCE_UNITS)[number];

const KILONEWTONS: Record<ForceUnit, number> = { N: 1e-3, daN: 1e-2, kN: 1, MN: 1e3 };

/** In any case, and with the Greek letters that look the same. */
const spelling = (text: string): string =>
  text
    .replace('Μ', 'M')
    .toLowerCase()
    .replaceAll('ν', 'n')
    .replaceAll('κ', 'k')
    .replace(/newtons?$/, 'n')
    .replace(/^kilo/, 'k')
    .replace(/^mega/, 'm')
    .replace(/^(k|da) n/, '$1n');

export function forceUnit(text: string): ForceUnit | undefined {
  if (Object.hasOwn(KILONEWTONS, text)) return text as ForceUnit;
  const spelt = spelling(text);
  return text === 'mN' ? undefined : FORCE_UNITS.find((unit) => unit.toLowerCase() === spelt);
}

const FORCE = '(?:(?:k|da|m)?n|kips?|k?lbs?f?|kgf?|kp|mp|t|tf|m?tonn?e?f?s?|tonnen|tonnellate)';
const ANY_FORCE = new RegExp(`^${FORCE}$`);
const ANY_UNIT = new RegExp(
  `^(?:${FORCE}(?:[ ·⋅.*/-]?(?:[cm]?m|ft|in)[²³23]?)?|[cm]?m|in|ft|rad|[kmg]?pa|%|°)$`,
);

/** Whether it is a force that we read, or a kip, a tonne or the like. */
export const isForce = (text: string): boolean => ANY_FORCE.test(spelling(text));

const ANY_MOMENT = new RegExp(`^${FORCE}[ ·⋅.*-]?(?:[cm]?m|ft|in)$`);
const METRIC_MOMENT = /^((?:k|da|m)?n)[ ·⋅.*-]?([cm]?m)$/;
const METRES = { mm: 1e-3, cm: 1e-2, m: 1 };

export type MomentUnit = `${ForceUnit}${keyof typeof METRES}`;
export type LoadUnit = ForceUnit | MomentUnit;

const KILONEWTON_METRES = Object.fromEntries(
  FORCE_UNITS.flatMap((force) =>
    Object.entries(METRES).map(([length, metres]) => [force + length, KILONEWTONS[force] * metres]),
  ),
) as Record<MomentUnit, number>;

export const MOMENT_UNITS = Object.keys(KILONEWTON_METRES) as MomentUnit[];

export const isMoment = (text: string): boolean => ANY_MOMENT.test(spelling(text));

/** Undefined for a moment in a unit that we do not read. */
export function momentUnit(text: string): MomentUnit | undefined {
  if (Object.hasOwn(KILONEWTON_METRES, text)) return text as MomentUnit;
  const [, force = '', length = ''] = METRIC_MOMENT.exec(spelling(text)) ?? [];
  const spelt = `${forceUnit(force)}${length}`;
  return text.startsWith('mN') ? undefined : MOMENT_UNITS.find((unit) => unit === spelt);
}

const SIZES: Record<LoadUnit, number> = { ...KILONEWTONS, ...KILONEWTON_METRES };

/** In kN or kNm, and to 15 digits, which drops the noise of the multiplication. */
export const inOurUnit = (value: number, unit: LoadUnit): number =>
  Number((value * SIZES[unit]).toPrecision(15));

/** The two things that a column of loads can hold, each with the units that are read. */
export const KINDS = {
  force: { ours: 'kN', units: FORCE_UNITS, unitNamed: forceUnit, isAnyUnit: isForce },
  moment: { ours: 'kNm', units: MOMENT_UNITS, unitNamed: momentUnit, isAnyUnit: isMoment },
} as const;
export type Kind = keyof typeof KINDS;

export const kindOf = ({ unit }: ForceColumn): Kind => (unit === 'kNm' ? 'moment' : 'force');

/** Spelt like this, a unit is sooner a firm, a floor, initials or a name. */
export const isLikelyName = (text: string): boolean => /^(?:KG|MP|Dan|T)$/.test(text);

/** The kip, tonne or the like that a unit is, or that a title names. */
export function foreignForceIn(text: string): string | undefined {
  const isForeign = (word: string): boolean => isForce(word) && !forceUnit(word);
  if (isForeign(text) || /^k$/i.test(text)) return text;
  const words = isUnit(text) ? [] : text.split(/[^\p{L}/-]+/u);
  return words.find((word) => word.length > 1 && isForeign(word) && !isLikelyName(word));
}

/** Whether it is any force, or a moment, a length or the like. */
export const isUnit = (text: string): boolean => ANY_UNIT.test(spelling(text));

export const withoutBrackets = (text: string): string =>
  text.replace(/^(?:in )?[[({]?\s*|\s*[\])}]$/gi, '');

const BRACKETS = /[[({]([^\])}]{0,40})[\])}]/g;
const TRAILING = /^(.+?)(?: in | ?[/,] ?|[ _])((?:k|da|m)?n[ /]m+|[^\s/,_]+)$/i;
/** As in "V × 1000 [N]", which leaves the unit to be asked for. */
const FACTOR = /(?<![\p{L}\d])[x×*·/]? ?(?:1000(?!\d)|10 ?[\^³⁻]|1e[-+]?\d)/iu;
const QUALIFIERS = [
  '[-–+]|e?d|max|min|global|local',
  'design|factored|uls|shear|uplift|tension|compression',
  'bemessung(?:swert)?|gzt|querkraft|zug|druck',
  'di progetto|slu|slv|taglio|trazione|compressione',
  'σχεδιασμού|οκα|τέμνουσα|εφελκυσμός|θλίψη',
].join('|');
/** What may stand in brackets after a force without being its unit. */
const QUALIFIER = new RegExp(`^(?:|${QUALIFIERS})$`, 'i');

const bracketedIn = (text: string): string[] =>
  [...text.matchAll(BRACKETS)].map(([, inside = '']) => withoutBrackets(inside.trim()));

/** Whether it says more of its force in brackets, as "V (char) [kN]" does. */
export const isQualified = (heading: string): boolean =>
  bracketedIn(heading).some((inside) => !isUnit(inside) && !QUALIFIER.test(inside));

interface Heading {
  label: string;
  /** As written. It may be no force, or no unit that we know. */
  unit?: string;
}

/** Splits "V [kN]", "V in kN", "V/kN" and the like. */
export function splitHeading(text: string): Heading {
  const bracketed = bracketedIn(text);
  const label = text.replace(BRACKETS, '').trim();
  if (FACTOR.test(text)) return { label, unit: text };
  const known = bracketed.findLast(isUnit);
  if (known) return { label, unit: known };

  const [, before = '', after = ''] = TRAILING.exec(label) ?? [];
  // The t of F_t is a subscript.
  if (!isUnit(after) || (/^f$/i.test(before) && after.length === 1)) {
    return { label, unit: bracketed.find((inside) => !QUALIFIER.test(inside)) };
  }
  // In "Axial force N", "Wind N" or "V_n" the letter may be none, so the heading is an unknown unit.
  const isWord = before.length > 4 || /\p{L}\p{Ll}{2}/u.test(before);
  const isDoubtful = /_n$/i.test(label) || (isWord && /(?<! in|\/)[ ,]n$/i.test(label));
  return isDoubtful ? { label, unit: label } : { label: before, unit: after };
}
