import { message, type Message } from '@/model/message';
import type { Quantity } from './formula/quantity';
import type { ClosedItem, OpenItem, RowResult, Status } from './result';
import { UNTAKEN } from './untaken';

/** What a reader is shown. Only a joint whose checks pass and that leaves nothing open is green. */
export type Verdict = Status | 'incomplete';

export const verdictOf = ({ status, complete }: Omit<RowResult, 'utilisation'>): Verdict =>
  status === 'pass' && !complete ? 'incomplete' : status;

export const GRAVITY: Record<Verdict, number> = {
  pass: 0,
  incomplete: 1,
  'not-covered': 2,
  fail: 3,
};

export const worstVerdict = (verdicts: readonly Verdict[]): Verdict =>
  verdicts.reduce((worst, next) => (GRAVITY[next] > GRAVITY[worst] ? next : worst), 'pass');

const MOST_FORCES_NAMED = 2;

const stated = ({ symbol, value, unit }: Quantity): Message =>
  message('verdict.force', { symbol, figure: message('figure', { value, unit }) });

/** A line has room for the greatest forces and a load's moment. The item's own entry has them all. */
function withForce(words: Message, item: OpenItem): Message {
  const all = item.forces.map(({ quantity }) => quantity).sort((a, b) => b.value - a.value);
  const isUntaken = item.id === UNTAKEN;
  const moment = all.find(({ unit }) => unit === 'kNm' && !isUntaken);
  const [first, ...others] = all
    .filter(({ unit }) => unit === 'kN' || isUntaken)
    .slice(0, MOST_FORCES_NAMED)
    .concat(moment ?? [])
    .map(stated);
  if (!first) return words;
  const forces = others.reduce((list, next) => message('verdict.forces', { list, next }), first);
  return message('verdict.withForce', { words, forces });
}

/** Such as "Anchors not verified (F_ax,d = 12 kN)". */
export const openLine = (item: OpenItem): Message =>
  withForce(message('verdict.notVerified', { name: item.name }), item);

/** Such as "Anchors (F_ax,d = 12 kN) verified elsewhere: sheet 4". */
export const closedLine = (item: ClosedItem): Message =>
  message('verdict.byOthers', { name: withForce(item.name, item), where: item.where });

/** The verdict in one line, which names all that keeps a joint from being green. */
export function verdictLine(
  result: Omit<RowResult, 'utilisation'> & { open: OpenItem[] },
): Message {
  const verdict = verdictOf(result);
  if (verdict !== 'incomplete') return message(`status.${verdict}`);
  return result.open
    .map(openLine)
    .reduce(
      (first, next) => message('verdict.sentences', { first, next }),
      message('verdict.checksPass'),
    );
}

export const lapseLine = ({ where, because }: NonNullable<OpenItem['lapsed']>): Message =>
  message(`open.lapsed.${because}`, { where });

/** How many joints pass. One that is yet to be worked out is undefined. */
export function totalLine(verdicts: readonly (Verdict | undefined)[]): Message {
  const countOf = (wanted: Verdict): number => verdicts.filter((each) => each === wanted).length;
  const total = message('summary.total', { passing: countOf('pass'), count: verdicts.length });
  const count = countOf('incomplete');
  if (count === 0) return total;
  return message('verdict.sentences', {
    first: total,
    next: message('summary.incomplete', { count }),
  });
}
