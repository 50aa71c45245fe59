import type { ForceColumn } from '@/model/connection';
import { columnsOf, type Column, type Head } from './columns';
import { headerIndices, isRole, isUnitsRow, isWordy, namesForce } from './headers';
import { profileOf } from './profiles';
import type { Profile } from './profiles/profile';
import { momentUnitsInProse, unitsInProse, type Mentions } from './prose';
import { filledTexts, widthOf, type Line, type Sheet } from './sheet';
import { isMoment, isUnit, momentUnit, splitHeading } from './units';
import { folded } from './words';

/** One table of a sheet: its captions, header and units, and the lines up to the next one. */
export interface Block extends Head {
  sheet: string;
  separator?: string;
  body: Line[];
  columns: Column[];
  profile: Profile;
  /** What is said of the moments whose columns state no unit. */
  ofMoments?: Mentions;
}

/** So many lines at the end of a sheet may say something of all its blocks. */
const LONGEST_FOOTER = 20;

export const proseOf = (lines: Line[]): string[] =>
  lines.map((line) => filledTexts(line).join(' '));

/** A header may have a row above it that names groups of columns. */
const isUpperHeader = (line: Line): boolean =>
  filledTexts(line)
    .map(splitHeading)
    .some(({ label, unit = '' }) => isRole(label) || isUnit(unit));

/** Where the captions of a later header start. Words in several cells may be a faulty load, and stay. */
function captionStart(lines: Line[], header: number, earliest: number): number {
  let start = header;
  for (let line = lines[start - 1]; line && start > earliest; line = lines[--start - 1]) {
    const isCaption = filledTexts(line).length === 1 || (start === header && isUpperHeader(line));
    if (!isWordy(line) || !isCaption) break;
  }
  return start;
}

/** A column that states no unit has that of the block above, where its heading is the same. */
function inheritedUnits({ key, heading }: Column, above?: Block): string[] | undefined {
  const same = above?.columns.find((column) => column.key === key);
  if (!same || same.heading === heading) return same?.units;
  return same.units.every((unit) => unit === 'kN') ? same.units : [heading];
}

/** A unit other than kNm in the block above leaves that of a bare moment in doubt. */
function inheritedMentions(above?: Block): Mentions | undefined {
  const doubt = above?.columns
    .flatMap(({ units }) => units)
    .find((unit) => isMoment(unit) && momentUnit(unit) !== 'kNm');
  return doubt ? { units: [], doubt } : above?.ofMoments;
}

/** `headings` are those that the user has named. */
export function blocksOf(
  { name: sheet, lines, separator }: Sheet,
  forces: readonly ForceColumn[],
  headings: string[] = [],
): Block[] {
  const named = headings.map((heading) => folded(splitHeading(heading).label));
  const found = headerIndices(
    lines,
    (label) => named.includes(folded(label)) || forces.some((force) => namesForce(label, force)),
  );
  const heads = (found.length > 0 ? found : [-1]).map((header) => {
    const next = lines[header + 1];
    const unitsRow = next && isUnitsRow(next) ? next : undefined;
    return { header, unitsRow, bodyStart: header + (unitsRow ? 2 : 1) };
  });
  const starts = heads.map(({ header }, place) =>
    place === 0 ? 0 : captionStart(lines, header, heads[place - 1]?.bodyStart ?? 0),
  );
  const footer = lines.slice(heads.at(-1)?.bodyStart).slice(-LONGEST_FOOTER).filter(isWordy);

  const blocks: Block[] = [];
  let sheetUnits: string[] | undefined;
  heads.forEach(({ header, unitsRow, bodyStart }, place) => {
    const captions = lines.slice(starts[place], Math.max(0, header));
    const head = { captions, header: lines[header], unitsRow };
    const body = lines.slice(bodyStart, starts[place + 1]);
    const remarks = [...new Set([...body.filter(isWordy), ...footer])];
    const prose = [proseOf(captions), proseOf(remarks)] as const;
    const inProse = unitsInProse(...prose);
    sheetUnits ??= inProse;
    const general = (column: Column): string[] =>
      inProse.length > 0 ? inProse : (inheritedUnits(column, blocks.at(-1)) ?? sheetUnits ?? []);
    const columns = columnsOf(head, Math.max(widthOf(body), head.header?.cells.length ?? 0)).map(
      (column) => (column.hasOwnUnit ? column : { ...column, units: general(column) }),
    );
    const labels = columns.map(({ label }) => label);
    const above = blocks.at(-1);
    const isRepeat =
      captions.length === 0 && above?.columns.every(({ label }, at) => label === labels[at]);
    const profile =
      above && isRepeat ? above.profile : profileOf(labels, [sheet, ...proseOf(captions)]);
    const ofMoments = momentUnitsInProse(...prose) ?? inheritedMentions(above);
    blocks.push({ ...head, sheet, separator, body, columns, profile, ofMoments });
  });
  return blocks;
}

/** Each column of some blocks once, by its key. */
export const distinctColumns = (blocks: Block[]): Column[] => {
  const columns = new Map<string, Column>();
  for (const column of blocks.flatMap((block) => block.columns)) {
    if (!columns.has(column.key)) columns.set(column.key, column);
  }
  return [...columns.values()];
};
