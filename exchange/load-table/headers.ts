import type { ForceColumn } from '@/model/connection';
import { isFigure } from './figures';
import { AXIS, FORCE, HEADINGS, MOMENT, UNIT_HEADING } from './profiles/plain';
import { filledTexts, textOf, type Line } from './sheet';
import { isUnit, splitHeading, withoutBrackets } from './units';
import { durationNamed, folded } from './words';

/* Which lines of a sheet are headers. */

export type LabelTest = (label: string) => boolean;

const DEEPEST_HEADER = 300;
export const NO_UNIT = /^[-–—]?$/;

/** V, Vd, V_d and V,Ed name the design force V. V_k, −V and the numbering N° do not. */
export const namesForce = (label: string, { name, symbol }: ForceColumn): boolean =>
  !/^[-–−|]|[-–−+.°º#]$/.test(label) &&
  [name, symbol].some(
    (own) => folded(label).replace(/e?d$/, '') === folded(own).replace(/e?d$/, ''),
  );

const ROLE_WORDS = [...Object.values(HEADINGS).flat(), UNIT_HEADING];

export const isRole: LabelTest = (label) => ROLE_WORDS.some((words) => words.test(folded(label)));
const isAxis: LabelTest = (label) => AXIS.test(folded(label));

const labelsOf = (line: Line): string[] =>
  filledTexts(line).map((text) => splitHeading(text).label);

const hasFigure = ({ cells }: Line): boolean => cells.some(isFigure);

/** No load is. One whose force is a word still has its duration, which `[m]`, `Mt` and `M_Ed` are not. */
export function isWordy(line: Line): boolean {
  if (hasFigure(line)) return false;
  const texts = filledTexts(line).filter((text) => !/^M[_, ]?Ed$/.test(text));
  const isHeading = (text: string): boolean => {
    const { label, unit = label } = splitHeading(text);
    return isUnit(unit) || [AXIS, FORCE, MOMENT].some((words) => words.test(folded(label)));
  };
  const isTechnical = texts.filter(isHeading).length > 1;
  return !texts.some(
    (text) => text.length > 1 && durationNamed(text) && !(isTechnical && isHeading(text)),
  );
}

export function isUnitsRow(line: Line): boolean {
  const texts = filledTexts(line).map(withoutBrackets);
  if (texts.every((text) => NO_UNIT.test(text))) return true;
  // The N and M of a header are no newtons and metres.
  if (texts.includes('M') && (texts.includes('N') || texts.includes('V'))) return false;
  const others = texts
    .slice(1)
    .filter((text) => !isUnit(text) && !/^(text|unitless|[-–—]?)$/i.test(text));
  return isWordy(line) && texts.some(isUnit) && others.length <= texts.length / 2;
}

const knownIn = (line: Line, isWanted: LabelTest): number =>
  labelsOf(line).filter((label) => isWanted(label) || isAxis(label) || isRole(label)).length;

/** The first row that names a wanted force, or else an axis or any known column. -1 if none does. */
function firstHeader(top: Line[], isWanted: LabelTest): number {
  for (const isKnown of [(label: string) => isWanted(label) || isAxis(label), isRole]) {
    const first = top.findIndex((line) => isWordy(line) && labelsOf(line).some(isKnown));
    if (first < 0) continue;
    const end = top.findIndex((line, index) => index > first && !isWordy(line));
    const scores = top
      .slice(first, end < 0 ? undefined : end)
      .map((line) => (labelsOf(line).some(isKnown) ? knownIn(line, isWanted) : 0));
    const best = first + scores.indexOf(Math.max(...scores));
    // The N of a units row is no heading.
    const [above, line] = [top[best - 1], top[best]];
    return above && line && isUnitsRow(line) && knownIn(above, isWanted) > 0 ? best - 1 : best;
  }
  // A lone row of words is a header only if it states a unit: it may be a load with a word in it.
  return top
    .slice(0, Math.max(0, top.findIndex(hasFigure)))
    .findLastIndex(
      (line) =>
        isWordy(line) && filledTexts(line).some((text) => isUnit(splitHeading(text).unit ?? '')),
    );
}

/** The stretches of lines without figures, each as its first index and the one after its last. */
function wordyRuns(lines: Line[]): [from: number, to: number][] {
  const runs: [number, number][] = [];
  lines.forEach((line, index) => {
    if (!isWordy(line)) return;
    const last = runs.at(-1);
    if (last?.[1] === index) last[1] += 1;
    else runs.push([index, index + 1]);
  });
  return runs;
}

/**
 * The indices of the headers, of which each stretch of words has one at most. Any but the first
 * must be beyond doubt, since a line that is taken for none becomes an error, and is not lost.
 */
export function headerIndices(lines: Line[], isWanted: LabelTest): number[] {
  const first = firstHeader(lines.slice(0, DEEPEST_HEADER), isWanted);
  const wordsOf = (line?: Line): string =>
    line?.cells.map(textOf).join('\t').trim().toLowerCase() ?? '';
  const isHeaderAt = (index: number): boolean => {
    const [line, next] = [lines[index], lines[index + 1]];
    if (!line || isUnitsRow(line)) return false;
    const known = knownIn(line, isWanted);
    const standsOverUnits = known > 0 && next !== undefined && isUnitsRow(next);
    return known > 1 || standsOverUnits || wordsOf(line) === wordsOf(lines[first]);
  };
  return wordyRuns(lines).flatMap(([from, to]) => {
    if (first >= from && first < to) return first;
    for (let index = to - 1; index >= from; index--) if (isHeaderAt(index)) return index;
    return [];
  });
}
