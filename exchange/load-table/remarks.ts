import type { Omission } from './entry';
import { isFigure } from './figures';
import type { Table } from './layout';
import { sourcesOf, unusedForces, type Mapping } from './mapping';
import { filledTexts, textAt, type Line } from './sheet';
import { durationNamed, folded, NODE_AND_CASE, REMARK } from './words';

const wordsOf = (line: Line): string => filledTexts(line).join('\t').toLowerCase();
const patternOf = (name: string): string => folded(name).replace(/\d+/g, '0');

/** As in "Wind uplift 12.5", where the separator is missing, but not in "Pos. 2.1". */
const ENDS_IN_A_FORCE =
  /(?<!\b(?:pos\.?|no\.|nr\.|zone|zona|clause|section|x)|[×*])[\s,;|][-−]?\d+[.,]\d+(?: ?k?N)?$/i;

export const hasDuration = (line: Line, { columns }: Mapping): boolean =>
  durationNamed(textAt(line, columns.duration)) !== undefined;

const hasForce = ({ cells }: Line, mapping: Mapping): boolean =>
  sourcesOf(mapping).some(({ column }) => isFigure(cells[column]));

const namePatternOf = (line: Line, { columns }: Mapping): string =>
  patternOf(textAt(line, columns.name ?? 0));

const namePatternsOf = (loads: Line[], mapping: Mapping): Set<string> =>
  new Set(loads.map((line) => namePatternOf(line, mapping)));

/** Tells a load above the header from a title with a number: it is named or timed like the rest. */
export function loadLikeness(table: Table, mapping: Mapping): (title: Line) => boolean {
  const loads = table.body.filter((line) => hasForce(line, mapping));
  const names = namePatternsOf(loads, mapping);
  return (title) =>
    hasForce(title, mapping) &&
    (hasDuration(title, mapping) || names.has(namePatternOf(title, mapping)));
}

/** Tells the lines that are plainly no loads. One that may be a load without its force is not. */
export function remarkFinder(table: Table, mapping: Mapping): (line: Line) => Omission | undefined {
  const { columns } = mapping;
  const repeats = new Map<string, Omission>(table.titles.map((line) => [wordsOf(line), 'title']));
  if (table.unitsRow) repeats.set(wordsOf(table.unitsRow), 'units');
  const { header } = table;
  const isHeader = (line: Line): boolean =>
    header !== undefined &&
    table.columns.every(
      ({ index }) => textAt(line, index).toLowerCase() === textAt(header, index).toLowerCase(),
    );

  const forceColumns = sourcesOf(mapping).map(({ column }) => column);
  const loads = table.body.filter((line) => hasForce(line, mapping));
  const names = namePatternsOf(loads, mapping);
  const lastLoad = loads.at(-1)?.number ?? Infinity;
  const footer = table.body.find(
    ({ number }, index) => number > lastLoad && table.body[index - 1]?.number !== number - 1,
  );
  const headsCases = table.columns.some(({ label }) => NODE_AND_CASE.test(folded(label)));

  const isNamed = (columns.name ?? columns.node) !== undefined;
  const telling = [
    ...Object.values(columns),
    ...forceColumns,
    ...unusedForces(table, mapping).map(({ index }) => index),
  ];

  return (line) => {
    if (hasForce(line, mapping) || hasDuration(line, mapping)) return undefined;
    if (isHeader(line)) return 'header';
    const repeat = repeats.get(wordsOf(line));
    if (repeat) return repeat;
    const texts = filledTexts(line);
    const [first = ''] = texts;
    if (texts.every((text) => /^[-=_*+:` ]{3,}$/.test(text))) return 'remark';
    if (isNamed && telling.every((index) => !textAt(line, index))) return 'remark';
    if (headsCases && /^(case|fall|lastfall|caso) \d/i.test(first)) return 'remark';
    if (names.has(patternOf(first)) || typeof line.cells[0] === 'object') return undefined;
    if (REMARK.test(first) && !/^#[A-Z/]+[\d!?]*$/.test(first)) return 'remark';

    const isAlone = texts.length === 1;
    const hasNoSeparator =
      table.separator !== undefined && line.cells.length === 1 && table.columns.length > 1;
    const isInFooter = footer !== undefined && line.number >= footer.number;
    const isProse = first.includes(' ') || first.endsWith(':');
    const isBesideLoads = [columns.duration, ...forceColumns].every(
      (index) => !textAt(line, index),
    );
    const isCaption = isAlone && hasNoSeparator && !ENDS_IN_A_FORCE.test(first);
    return isProse && (isCaption || (isInFooter && (isAlone || isBesideLoads)))
      ? 'remark'
      : undefined;
  };
}
