import type { ForceColumn } from '@/model/connection';
import { isFigure } from './figures';
import { unitsInProse } from './prose';
import { columnLetter, filledTexts, textAt, widthOf, type Line, type Sheet } from './sheet';
import { forceUnit, isUnit, splitHeading, withoutBrackets } from './units';
import { AXIS, durationNamed, folded, HEADINGS, UNIT_HEADING } from './words';

export interface Column {
  index: number;
  /** As written, or the column's letter where it has none. */
  heading: string;
  /** The heading without its unit. */
  label: string;
  /** Each different unit that the table states for it. */
  units: string[];
}

/** A sheet, split into its parts. */
export interface Table extends Sheet {
  titles: Line[];
  header?: Line;
  unitsRow?: Line;
  body: Line[];
  columns: Column[];
}

const DEEPEST_HEADER = 300;
const NO_UNIT = /^[-–—]?$/;

/** V, Vd, V_d and V,Ed name the design force V. V_k, −V and the numbering N° do not. */
export const namesForce = (label: string, { name, symbol }: ForceColumn): boolean =>
  !/^[-–−|]|[-–−+.°º#]$/.test(label) &&
  [name, symbol].some(
    (own) => folded(label).replace(/e?d$/, '') === folded(own).replace(/e?d$/, ''),
  );

const isRole = (label: string): boolean =>
  [...Object.values(HEADINGS).flat(), UNIT_HEADING].some((words) => words.test(folded(label)));

const hasFigure = ({ cells }: Line): boolean => cells.some(isFigure);
const isWordy = (line: Line): boolean =>
  !hasFigure(line) && !filledTexts(line).some((text) => text.length > 1 && durationNamed(text));
const labelsOf = (line: Line): string[] =>
  filledTexts(line).map((text) => splitHeading(text).label);

function isUnitsRow(line: Line): boolean {
  const texts = filledTexts(line).map(withoutBrackets);
  if (texts.every((text) => NO_UNIT.test(text))) return true;
  const others = texts
    .slice(1)
    .filter((text) => !isUnit(text) && !/^(text|unitless|[-–—]?)$/i.test(text));
  return isWordy(line) && texts.some(isUnit) && others.length <= texts.length / 2;
}

/** The first row that names a wanted force, or else an axis or any known column. -1 if none does. */
function headerIndex(lines: Line[], isWanted: (label: string) => boolean): number {
  const top = lines.slice(0, DEEPEST_HEADER);
  const isAxis = (label: string): boolean => AXIS.test(folded(label));
  const knownIn = (line: Line): number =>
    labelsOf(line).filter((label) => isWanted(label) || isAxis(label) || isRole(label)).length;

  for (const isKnown of [(label: string) => isWanted(label) || isAxis(label), isRole]) {
    const first = top.findIndex((line) => isWordy(line) && labelsOf(line).some(isKnown));
    if (first < 0) continue;
    const end = top.findIndex((line, index) => index > first && !isWordy(line));
    const scores = top
      .slice(first, end < 0 ? undefined : end)
      .map((line) => (labelsOf(line).some(isKnown) ? knownIn(line) : 0));
    const best = first + scores.indexOf(Math.max(...scores));
    // The N of a units row is no heading.
    const [above, line] = [top[best - 1], top[best]];
    return above && line && isUnitsRow(line) && knownIn(above) > 0 ? best - 1 : best;
  }
  // A lone row of words is a header only if it states a unit: it may be a load with a word in it.
  const firstFigure = top.findIndex(hasFigure);
  return top
    .slice(0, Math.max(0, firstFigure))
    .findLastIndex(
      (line) =>
        isWordy(line) && filledTexts(line).some((text) => isUnit(splitHeading(text).unit ?? '')),
    );
}

/** A heading above the header stands for the columns up to the next one. */
function unitOfGroup(above: Line | undefined, index: number): string | undefined {
  if (!above) return undefined;
  const [first = '', ...others] = filledTexts(above);
  const group = filledTexts({ ...above, cells: above.cells.slice(0, index + 1) }).at(-1);
  if (!group || others.length === 0) return undefined;
  // The comma of "Units: kN, m" or "Wall A, N" sets no headings apart.
  const holdsUnits = isUnit(first) || UNIT_HEADING.test(folded(first));
  const unit = holdsUnits && isUnit(group) ? group : splitHeading(group).unit;
  return unit && isUnit(unit) ? unit : undefined;
}

function columnAt(
  index: number,
  { titles, header, unitsRow }: Pick<Table, 'titles' | 'header' | 'unitsRow'>,
  titleUnits: string[],
): Column {
  const above = titles.find(({ number }) => number + 1 === header?.number);
  const [upper, own] = [textAt(above, index), textAt(header, index)];
  const isSplit = /^(no|nr|)$/.test(folded(own)) && isRole(`${upper} ${own}`);
  const text = isSplit ? `${upper} ${own}`.trim() : own;
  const { label, unit } = splitHeading(text);
  const stated = [unit ?? '', withoutBrackets(textAt(unitsRow, index))].filter(
    (one) => !NO_UNIT.test(one),
  );
  const group = unitOfGroup(above, index);
  const general = group ? [group] : titleUnits;
  const units = (stated.length > 0 ? stated : general).map((one) => forceUnit(one) ?? one);
  return { index, heading: text || columnLetter(index), label, units: [...new Set(units)] };
}

/** `headings` are those that the user has named. */
export function layOut(
  sheet: Sheet,
  forces: readonly ForceColumn[],
  headings: string[] = [],
): Table {
  const { lines } = sheet;
  const named = headings.map((heading) => folded(splitHeading(heading).label));
  const at = headerIndex(
    lines,
    (label) => named.includes(folded(label)) || forces.some((force) => namesForce(label, force)),
  );
  const next = lines[at + 1];
  const unitsRow = next && isUnitsRow(next) ? next : undefined;
  const head = { titles: lines.slice(0, Math.max(0, at)), header: lines[at], unitsRow };
  const body = lines.slice(at + (unitsRow ? 2 : 1));
  const width = Math.max(widthOf(body), head.header?.cells.length ?? 0);
  const textsOf = (prose: Line[]): string[] => prose.map((line) => filledTexts(line).join(' '));
  const titleUnits = unitsInProse(textsOf(head.titles), textsOf(body.filter(isWordy)));
  const columns = Array.from({ length: width }, (_, index) => columnAt(index, head, titleUnits));
  return { ...sheet, ...head, body, columns };
}
