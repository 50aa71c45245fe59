import { METRIC_SIZES } from '@/catalog/bolts';
import type { Assembly, Fastener, Part } from '@/geometry/assembly';
import { nut, nutHeight, plainWasher, washer } from '@/geometry/hardware';
import { apartFromMember, keeping } from '@/geometry/keeping';
import { negate, Y, type Vec2 } from '@/geometry/vector';
import { sizeLabel, steelLabel } from '@/model/connections/dowelled/fastener-form';
import type { Bolt, Driven } from '@/model/connections/dowelled/schema';
import {
  drivenSizesOf,
  isDriven,
  isOpposed,
  roundedUp,
  washerOf,
} from '@/model/connections/dowelled/sizes';
import { message, type Message } from '@/model/message';
import type { Layout } from './pieces';
import { inSpace } from './plan';

type Pieces = Pick<Assembly, 'parts' | 'fasteners'>;

const TOWARDS_FRONT = negate(Y);

/** The id of the fastener at a point of the plan. Those of a mirrored group count on. */
export const fastenerId = (index: number): string => `fastener-${index + 1}`;

const articleOf = ({ joint: { fastener } }: Layout, length: number): Message =>
  message('dowelled.article.fastener', {
    size: sizeLabel(fastener),
    length,
    steel: steelLabel(fastener),
  });

function dowels(layout: Layout, points: Vec2[]): Fastener[] {
  const { front, back, joint } = layout;
  const { d } = joint.fastener;
  const length = back - front;
  const [name, article] = [message('dowelled.kind.dowel'), articleOf(layout, length)];
  return points.map((point, index) => ({
    id: fastenerId(index),
    name,
    article,
    kind: 'rod',
    head: inSpace(point, front),
    axis: Y,
    d,
    length,
    thread: 0,
    headShape: 'none',
    headDiameter: d,
  }));
}

function bolts(layout: Layout, points: Vec2[], bolt: Bolt): Pieces {
  const { front, back, layers } = layout;
  const { d } = bolt;
  const [underHead, underNut] = [layers[0], layers.at(-1)].map((layer) =>
    layer?.frame === 'plate' ? plainWasher(d) : washerOf(bolt),
  );
  if (!underHead || !underNut) throw new Error('A bolt has two ends');
  const [head, seat] = [front - underHead.thickness, back + underNut.thickness];
  const length = roundedUp(seat - head + nutHeight(d) + d / 4);
  const [name, article] = [message('part.bolt'), articleOf(layout, length)];
  return {
    fasteners: points.map((point, index) => ({
      id: fastenerId(index),
      name,
      article,
      kind: 'rod',
      head: inSpace(point, head),
      axis: Y,
      d,
      length,
      thread: Math.min(length, 3 * d),
      headShape: 'hexagon',
      headDiameter: METRIC_SIZES[d].acrossFlats,
    })),
    parts: points.flatMap((point, index): Part[] => [
      washer(
        `washer-${index + 1}`,
        { point: inSpace(point, front), outward: TOWARDS_FRONT },
        underHead,
      ),
      washer(`washer-${index + 1}-back`, { point: inSpace(point, back), outward: Y }, underNut),
      nut(`nut-${index + 1}`, { point: inSpace(point, seat), outward: Y }, d),
    ]),
  };
}

function drivenArticle(layout: Layout, fastener: Driven): Message {
  const { length, head, thread, core } = drivenSizesOf(layout.joint, fastener);
  const article = articleOf(layout, length);
  if (fastener.kind === 'screw') {
    return message('dowelled.article.screw', { article, head, thread, core });
  }
  return fastener.shank === 'ringed'
    ? message('dowelled.article.ringed', { article, head, thread })
    : message('dowelled.article.smooth', { article, head });
}

function driven(layout: Layout, points: Vec2[], fastener: Driven): Fastener[] {
  const { joint, front, back } = layout;
  const { length, head, thread } = drivenSizesOf(joint, fastener);
  const screwHead = joint.plate ? 'round' : 'countersunk';
  const like: Omit<Fastener, 'id' | 'head' | 'axis'> = {
    name: message(`part.${fastener.kind}`),
    article: drivenArticle(layout, fastener),
    kind: fastener.kind,
    d: fastener.d,
    length,
    thread,
    headShape: fastener.kind === 'nail' ? 'flat' : screwHead,
    headDiameter: head,
  };
  return points.flatMap((point, index) => {
    const id = fastenerId(index);
    const one = { ...like, id, head: inSpace(point, front), axis: Y };
    const opposite = { ...like, id: `${id}-back`, head: inSpace(point, back), axis: TOWARDS_FRONT };
    return isOpposed(joint) ? [one, opposite] : [one];
  });
}

function piecesAt(layout: Layout, points: Vec2[]): Pieces {
  const { fastener } = layout.joint;
  if (fastener.kind === 'bolt') return bolts(layout, points, fastener);
  return {
    parts: [],
    fasteners: isDriven(fastener) ? driven(layout, points, fastener) : dowels(layout, points),
  };
}

const kept = keeping<Pieces>();

/** With the washers and nuts of bolts. The member's depth reaches them only through their places. */
export function fastenersAt(layout: Layout, points: Vec2[]): Pieces {
  const { joint, far } = layout;
  const member = { ...joint.member, h: undefined };
  return kept([apartFromMember(joint), member, far], () => piecesAt(layout, points));
}
