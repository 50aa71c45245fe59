import { METRIC_SIZES, type WasherSize } from '@/catalog/bolts';
import { IDEFIX_SIZES } from '@/catalog/connections/idefix/connectors';
import type { Fastener, Part } from '@/geometry/assembly';
import { plainWasher, washer, type Seat } from '@/geometry/hardware';
import { across, circle, rectangle } from '@/geometry/solids';
import { advance, negate } from '@/geometry/vector';
import { washerOf } from '@/model/connections/idefix/products';
import type { Idefix } from '@/model/connections/idefix/schema';
import { message } from '@/model/message';

const LENGTH_STEP = 5;

function squareWasher(id: string, seat: Seat, size: WasherSize): Part {
  const half = size.diameter / 2;
  return {
    ...washer(id, seat, size, message('idefix.article.squareWasher', { ...size })),
    solids: [
      {
        kind: 'extrusion',
        origin: seat.point,
        ...across(seat.outward),
        outline: rectangle([-half, -half], [half, half]),
        holes: [circle([0, 0], size.hole)],
        depth: size.thickness,
      },
    ],
  };
}

/** The bolt of one connector and its washer, seated on the back of a support that is `grip` thick. */
export function boltAt(
  joint: Idefix,
  number: number,
  seat: Seat,
  grip: number,
): { bolt: Fastener; washer: Part } {
  const { bolt: d, embedment } = IDEFIX_SIZES[joint.model];
  const isOnSteel = joint.arrangement === 'steel';
  const size = isOnSteel ? plainWasher(d) : washerOf(joint);
  const shaped = !isOnSteel && joint.washerShape === 'square' ? squareWasher : washer;
  const length = LENGTH_STEP * Math.floor((size.thickness + grip + embedment) / LENGTH_STEP);
  return {
    washer: shaped(`washer-${number}`, seat, size),
    bolt: {
      id: `bolt-${number}`,
      name: message('part.bolt'),
      article: `M${d}x${length} ${joint.boltClass}`,
      kind: 'rod',
      head: advance(seat.point, seat.outward, size.thickness),
      axis: negate(seat.outward),
      d,
      length,
      thread: Math.min(length, 3 * d),
      headShape: 'hexagon',
      headDiameter: METRIC_SIZES[d].acrossFlats,
    },
  };
}
