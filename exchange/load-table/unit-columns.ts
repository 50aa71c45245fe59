import type { Block } from './blocks';
import type { Column } from './columns';
import { isFigure } from './figures';
import { UNIT_HEADING } from './profiles/plain';
import { mostly } from './sheet';
import {
  isForce,
  isLikelyName,
  isMoment,
  isUnit,
  KINDS,
  withoutBrackets,
  type Kind,
} from './units';
import { folded } from './words';

const isHeadedAsUnit = ({ label }: Column): boolean => UNIT_HEADING.test(folded(label));

const isPlainLoad = (text: string): boolean =>
  text.length > 1 && (isForce(text) || isMoment(text)) && !isLikelyName(text);

/** Those that give each row's unit. Without a heading to say so, N alone may as well mean no. */
export const unitColumnsOf = ({ columns, body }: Block): Column[] =>
  columns.filter(
    (column) =>
      isHeadedAsUnit(column) ||
      (mostly(body, column.index, (text) => isUnit(withoutBrackets(text))) &&
        mostly(body, column.index, (text) => isPlainLoad(withoutBrackets(text)), 0)),
  );

/**
 * The column of units beside a force, on the side on which the table has them. One further off
 * counts only if it is headed as such, and the force's own column states no unit. The units of
 * forces are not those of a moment, nor the reverse.
 */
export function unitColumnFor(
  force: Column,
  kind: Kind,
  unitColumns: Column[],
  body: Block['body'],
): Column | undefined {
  const [first] = unitColumns;
  if (!first) return undefined;
  const { isAnyUnit: isOther } = KINDS[kind === 'force' ? 'moment' : 'force'];
  const all = unitColumns.filter(
    ({ index }) => !mostly(body, index, (text) => isOther(withoutBrackets(text))),
  );
  const side = mostly(body, first.index - 1, isFigure) ? 1 : -1;
  const beside = [side, -side].flatMap((step) =>
    all.filter(({ index }) => index === force.index + step),
  );
  const further = force.units.some(KINDS[kind].unitNamed) ? [] : all.filter(isHeadedAsUnit);
  return beside[0] ?? further.find(({ index }) => index > force.index) ?? further.at(-1);
}
