import { isRole, NO_UNIT } from './headers';
import { AXIS, COMMENT, FORCE, MOMENT, UNIT_HEADING } from './profiles/plain';
import { columnLetter, filledTexts, textAt, type Line } from './sheet';
import {
  forceUnit,
  isForce,
  isMoment,
  isQualified,
  isUnit,
  splitHeading,
  withoutBrackets,
  type Kind,
} from './units';
import { folded } from './words';

export interface Column {
  index: number;
  /** The same for this column in every block and sheet, and in a revised table. */
  key: string;
  /** As written, or the column's letter where it has none. */
  heading: string;
  /** The heading without its unit. */
  label: string;
  /** Each different unit that the table states for it. */
  units: string[];
  /** Whether those are its own or its group's, and not a title's for all forces. */
  hasOwnUnit: boolean;
}

export interface Head {
  captions: Line[];
  header?: Line;
  unitsRow?: Line;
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

function columnAt(index: number, { captions, header, unitsRow }: Head): Column {
  const last = captions.at(-1);
  const isUpperRow = last && (last.number + 1 === header?.number || filledTexts(last).length > 1);
  const above = isUpperRow ? last : undefined;
  const [upper, own] = [textAt(above, index), textAt(header, index)];
  const isSplit = /^(no|nr|)$/.test(folded(own)) && isRole(`${upper} ${own}`);
  const text = isSplit ? `${upper} ${own}`.trim() : own;
  const { label, unit } = splitHeading(text);
  const stated = [unit ?? '', withoutBrackets(textAt(unitsRow, index))].filter(
    (one) => !NO_UNIT.test(one),
  );
  const written = stated.length > 0 ? stated : [unitOfGroup(above, index) ?? []].flat();
  const units = [...new Set(written.map((one) => forceUnit(one) ?? one))];
  const heading = text || columnLetter(index);
  const named = (isQualified(text) ? text : label).toLowerCase().replace(/[\s_]/g, '');
  const key = named || `#${index + 1}`;
  return { index, key, heading, label, units, hasOwnUnit: units.length > 0 };
}

export function columnsOf(head: Head, width: number): Column[] {
  const seen = new Map<string, number>();
  return Array.from({ length: width }, (_, index) => {
    const column = columnAt(index, head);
    const count = (seen.get(column.key) ?? 0) + 1;
    seen.set(column.key, count);
    return count === 1 ? column : { ...column, key: `${column.key}#${count}` };
  });
}

/** By its unit, or else by its heading. */
export function quantityIn({ label, units, hasOwnUnit }: Column): Kind | undefined {
  const word = folded(label);
  if (COMMENT.test(word)) return undefined;
  const own = hasOwnUnit ? units : [];
  if (own.some(isForce)) return 'force';
  if (own.some(isMoment)) return 'moment';
  if (own.some(isUnit) || /[.°º#]$/.test(label)) return undefined;
  if (MOMENT.test(word)) return 'moment';
  return AXIS.test(word) || FORCE.test(word) ? 'force' : undefined;
}

/** A moment where a force is wanted, or the reverse. T may be a torque, a tension or a shear. */
export const isOtherKind = (column: Column, wanted: Kind): boolean =>
  (quantityIn(column) ?? wanted) !== wanted && folded(column.label) !== 't';
