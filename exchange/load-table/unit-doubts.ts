import type { Block } from './blocks';
import { quantityIn, type Column } from './columns';
import { figureOf } from './figures';
import { textAt } from './sheet';
import type { Quantified, Source } from './source';
import { forceUnit, isForce, isMoment, momentUnit, withoutBrackets } from './units';

/*
 * A number without a unit is in kN or kNm. Beside forces in N a moment may as well be in Nm or in
 * Nmm, and beside a moment in MNm a force may be in MN, so there the user is asked.
 */

/** Those that stand in a column's cells, alone or after a figure. */
function unitsInCells({ index }: Column, { body }: Block): string[] {
  const found = new Set<string>();
  for (const line of body) {
    const text = textAt(line, index);
    if (/\D$/.test(text)) found.add(figureOf(line.cells[index])?.unit ?? withoutBrackets(text));
  }
  return [...found].filter((unit) => isForce(unit) || isMoment(unit));
}

/** All that the user and the table say of the unit of a force or moment. */
const unitsOf = ({ source, parts }: Source, block: Block): string[] => [
  ...(source.unit ? [source.unit] : []),
  ...parts.flatMap(({ column, units, unitColumn }) => [
    ...units,
    ...unitsInCells(column, block),
    ...(unitColumn ? unitsInCells(unitColumn, block) : []),
  ]),
];

/** A 0 is the same in any unit. */
const hasBareNumber = ({ column, unitColumn }: Quantified, { body }: Block): boolean =>
  !unitColumn &&
  body.some(({ cells }) => {
    const figure = figureOf(cells[column.index]);
    return !figure?.unit && Boolean(figure?.point ?? figure?.comma);
  });

/** The sources, each column with what speaks against kN or kNm for its bare numbers. */
export function withDoubts(sources: Source[], unitColumns: Column[], block: Block): Source[] {
  const moments = sources.filter(({ kind }) => kind === 'moment');
  if (moments.length === 0) return sources;
  const ofMoments = moments.flatMap((source) => unitsOf(source, block));
  const ofAll = [
    ...ofMoments,
    ...sources.flatMap((source) => (source.kind === 'force' ? unitsOf(source, block) : [])),
    ...block.columns.flatMap((column) => (quantityIn(column) ? column.units : [])),
    ...unitColumns.flatMap((column) => unitsInCells(column, block)),
  ];
  const doubts = {
    force: ofMoments.find((unit) => momentUnit(unit)?.startsWith('kN') === false),
    moment:
      block.ofMoments?.doubt ??
      ofAll.find((unit) => forceUnit(unit) !== 'kN' && momentUnit(unit) !== 'kNm'),
  };
  return sources.map((source) => {
    const doubt = doubts[source.kind];
    const parts = source.parts.map((part) =>
      doubt && hasBareNumber(part, block) ? { ...part, doubt } : part,
    );
    return { ...source, parts };
  });
}
