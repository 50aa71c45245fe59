import { REBAR } from '@/catalog/bolts';
import { fullThreadScrew } from '@/catalog/screws';
import { gradeNamed } from '@/catalog/timber';
import type { Assembly, Fastener, Part } from '@/geometry/assembly';
import {
  between,
  dimension,
  extentOf,
  lengthOf,
  shortest,
  toFace,
  toNearestSide,
} from '@/geometry/measure';
import { stretchInside, tipOf } from '@/geometry/passage';
import { box } from '@/geometry/solids';
import { negate, X, Y, Z, type Vec3 } from '@/geometry/vector';
import { rowLayout } from '@/model/connections/notch/row';
import type { Notch, Plates, Rods, Screws } from '@/model/connections/notch/schema';
import { present } from '@/model/lists';
import { message } from '@/model/message';
import type { BeamLayout } from './beam';

type Reinforced = Pick<Assembly, 'parts' | 'fasteners' | 'measures'>;

function plates({ grade, lr, tr }: Plates, height: number, layout: BeamLayout): Reinforced {
  const { fullHeight: start, front, gap } = layout;
  const isPanel = grade === 'plywood' || grade === 'own';
  const plate = (id: string, near: number, side: number): Part => ({
    id,
    name: message('notch.part.plate'),
    article: isPanel ? message(`notch.plate.${grade}`) : grade,
    role: 'reinforcement',
    material: isPanel ? 'plywood' : gradeNamed(grade).kind,
    solids: [box([start, near, 0], [start + lr, near + tr, height])],
    grain: Z,
    layers: isPanel ? Y : undefined,
    removal: [0, side, 0],
  });
  const near = plate('plate-front', front - tr, -1);
  return {
    parts: [near, plate('plate-back', -front, 1)],
    fasteners: [],
    measures: [
      dimension('lr', 'l_r', extentOf(near, [start, front - tr, 0], X), {
        offset: [0, 0, -gap],
        drivenBy: 'reinforcement.lr',
        prominent: true,
      }),
      dimension('tr', 't_r', extentOf(near, [start + lr, front, height], Y), {
        offset: [0, 0, gap / 2],
        drivenBy: 'reinforcement.tr',
        prominent: true,
      }),
    ],
  };
}

type Look = Pick<Fastener, 'name' | 'article' | 'kind' | 'headShape' | 'headDiameter'>;

function lookOf(row: Rods | Screws): Look {
  const { d, length } = row;
  if (row.kind === 'screws') {
    const article = `${fullThreadScrew(row.make, row.d, row.stainless).name}x${length}`;
    const name = message('part.screw');
    return { name, article, kind: 'screw', headShape: 'cylinder', headDiameter: 1.3 * d };
  }
  const isRebar = row.steel === REBAR.name;
  return {
    name: message(isRebar ? 'part.rebar' : 'part.rod'),
    article: `${isRebar ? 'Ø' : 'M'}${d}x${length} ${row.steel}`,
    kind: isRebar ? 'rebar' : 'rod',
    headShape: 'none',
    headDiameter: d,
  };
}

/** A row across the beam, driven up from its underside. */
function row(bars: Rods | Screws, beam: Part, layout: BeamLayout): Reinforced {
  const { fullHeight, seat, front, gap } = layout;
  const { count, d, length } = bars;
  const { a1, a2 } = rowLayout(bars, -2 * front);
  const barAt = (index: number): Fastener => ({
    id: `bar-${index + 1}`,
    ...lookOf(bars),
    head: [fullHeight + a1, (index - (count - 1) / 2) * a2, 0],
    axis: Z,
    d,
    length,
    thread: length,
  });
  const first = barAt(0);
  const [x, y] = first.head;

  // A crack would run from the notch corner, so a bar is anchored above and below that level.
  const atCrack: Vec3 = [x, y, seat];
  const below = lengthOf(stretchInside(beam, first.head, Z, Math.min(seat, length)));
  const above = lengthOf(stretchInside(beam, atCrack, Z, Math.max(0, length - seat)));
  const notchFace = { part: beam.id, normal: negate(X), reach: -fullHeight };
  const toNotch = { ...between(first.head, [fullHeight, y, 0]), faces: [notchFace] };
  const beside = (distance: number): Vec3 => [distance, front - y, 0];

  return {
    parts: [],
    fasteners: Array.from({ length: count }, (_, index) => barAt(index)),
    measures: present([
      dimension('lad', 'l_ad', shortest([below, above]), { offset: beside(gap), prominent: true }),
      dimension('bar-length', 'l', between(first.head, tipOf(first)), {
        offset: beside(2.5 * gap),
        drivenBy: 'reinforcement.length',
      }),
      dimension('a1c', 'a_1,c', toNotch, {
        offset: [0, front - y, -gap / 2],
        drivenBy: 'reinforcement.a1',
        prominent: true,
      }),
      dimension('a2c', 'a_2,c', toNearestSide(beam, [first.head], Y), {
        offset: [0, 0, -1.5 * gap],
      }),
      dimension('tip-cover', 'c_tip', toFace(beam, tipOf(first), Z), { offset: beside(gap) }),
      count > 1 &&
        dimension('a2', 'a_2', between(first.head, barAt(1).head), {
          offset: [0, 0, -2.2 * gap],
          drivenBy: 'reinforcement.a2',
        }),
    ]),
  };
}

export function reinforce(
  { reinforcement, member }: Notch,
  beam: Part,
  layout: BeamLayout,
): Reinforced {
  if (!reinforcement) return { parts: [], fasteners: [], measures: [] };
  return reinforcement.kind === 'plates'
    ? plates(reinforcement, member.h, layout)
    : row(reinforcement, beam, layout);
}
