import type { Entry, Omission } from './entry';
import type { Mapping } from './mapping';
import { filledTexts, textAt, type Line } from './sheet';
import { isUnit, splitHeading } from './units';
import { folded, SUMMARIES } from './words';

type Claim = keyof typeof SUMMARIES;
type Totals = Partial<Record<string, number>>;

const CLAIMS: Claim[] = ['certain', 'sum', 'extreme', 'startsAsSum'];
/** A printed sum is that of the figures before they were rounded. */
const ROUNDING = 0.005;

function claimAmong(texts: string[]): Claim | undefined {
  const labels = texts.map((text) => folded(splitHeading(text.replace('∑', 'Σ')).label));
  return CLAIMS.find((claim) => labels.some((label) => SUMMARIES[claim].test(label)));
}

/** What the label of a line makes it out to be. One with a word for its duration is a load. */
export function claimOf(line: Line, { columns }: Mapping): Claim | undefined {
  const duration = textAt(line, columns.duration);
  const isWord = /\p{L}/u.test(duration) && !isUnit(duration) && folded(duration) !== 'na';
  if (isWord && !claimAmong([duration])) return undefined;
  return claimAmong([textAt(line, columns.name), filledTexts(line)[0] ?? '']);
}

/** Whether each of its forces is read or empty. One that is neither can bear nothing out. */
const isLegible = ({ line, forces }: Entry, mapping: Mapping): boolean =>
  Object.entries(mapping.forces).every(
    ([name, source]) => name in forces || !textAt(line, source?.column),
  );

function add(totals: Totals, { forces }: Entry): void {
  for (const [name, value] of Object.entries(forces)) totals[name] = (totals[name] ?? 0) + value;
}

const addsUp = ({ forces }: Entry, totals: Totals): boolean =>
  Object.entries(forces).every(
    ([name, value]) => Math.abs(value - (totals[name] ?? NaN)) <= ROUNDING * Math.abs(value) + 1e-9,
  );

/**
 * The entries that only sum up others. A label alone is not enough, since a load case may be called
 * Total or Max: the figures must bear it out, or the row must lack the duration that loads have.
 */
export function summariesAmong(entries: Entry[], mapping: Mapping): Map<Entry, Omission> {
  const claims = entries.map((entry) => {
    const claim = claimOf(entry.line, mapping);
    return claim === 'certain' || (claim && isLegible(entry, mapping)) ? claim : undefined;
  });
  const loads = entries.filter((_, index) => !claims[index] || claims[index] === 'startsAsSum');
  const keysOf = ({ forces }: Entry, node: string): string[] =>
    Object.entries(forces).map((force) => [node, ...force].join('\t'));
  const values = new Set(
    claims.includes('extreme')
      ? loads.flatMap((load) => [...keysOf(load, load.node), ...keysOf(load, '')])
      : [],
  );
  const whole: Totals = {};
  for (const load of loads) add(whole, load);

  const lacksDuration = mapping.columns.duration !== undefined;
  const found = new Map<Entry, Omission>();
  const above: Totals = {};
  let block: Totals = {};
  entries.forEach((entry, index) => {
    const claim = claims[index];
    const isSum =
      claim && loads.length > 0 && [block, above, whole].some((totals) => addsUp(entry, totals));
    if (claim === 'extreme') {
      if (keysOf(entry, entry.node).every((key) => values.has(key))) found.set(entry, 'extreme');
    } else if (
      claim === 'certain' ||
      (claim === 'sum' && (lacksDuration || isSum)) ||
      (claim === 'startsAsSum' &&
        lacksDuration &&
        Object.keys(entry.forces).length > 0 &&
        addsUp(entry, block))
    ) {
      found.set(entry, 'sum');
      block = {};
    } else {
      add(above, entry);
      add(block, entry);
    }
  });
  return found;
}
