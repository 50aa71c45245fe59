import type { Fastener, Measure, Part } from '@/geometry/assembly';
import {
  angle,
  between,
  dimension,
  extentOf,
  lengthOf,
  reachOf,
  shortest,
  toFace,
  toNearestSide,
  type Drawing,
  type Reading,
} from '@/geometry/measure';
import { tipOf, type Stretch } from '@/geometry/passage';
import { add, advance, negate, scale, X, Y, Z, type Vec3 } from '@/geometry/vector';
import type { ScrewedJoist } from '@/model/connections/screwed-joist/schema';
import { flatten, type Nested } from '@/model/lists';
import { countedThread, entryPointOf } from './screws';

export interface Built {
  joint: ScrewedJoist;
  joist: Part;
  header: Part;
  hangers: Fastener[];
  props: Fastener[];
}

type Measures = Nested<Measure>;

const [DOWN, OUT] = [negate(Z), negate(X)];

const gapOf = ({ joint }: Built): number => Math.max(30, joint.member.h / 5);
const middleOf = ({ from, to }: Stretch): Vec3 => scale(add(from, to), 0.5);
const middlesIn = ({ hangers, props }: Built, part: Part): Vec3[] =>
  [...hangers, ...props].map((screw) => middleOf(countedThread(screw, part)));

function sections(built: Built): Measures {
  const { joint, joist, header } = built;
  const gap = gapOf(built);
  const end: Vec3 = [-reachOf(joist, OUT), joint.member.b / 2, 0];
  const near: Vec3 = [joint.support.b, -reachOf(header, negate(Y)), -joint.support.h];
  const drawn = (drivenBy: string, offset: Vec3): Drawing => ({
    offset,
    drivenBy,
    prominent: true,
  });
  return [
    dimension('b', 'b', extentOf(joist, end, Y), drawn('member.b', scale(Z, gap / 2))),
    dimension('h', 'h', extentOf(joist, end, Z), drawn('member.h', scale(OUT, gap))),
    dimension(
      'header-b',
      'b_H',
      extentOf(header, near, X),
      drawn('support.b', scale(DOWN, gap / 2)),
    ),
    dimension('header-h', 'h_H', extentOf(header, near, Z), drawn('support.h', scale(X, gap))),
  ];
}

function setting(built: Built, first: Fastener): Measures {
  const { joint, joist, header, hangers, props } = built;
  const gap = gapOf(built);
  const entry = entryPointOf(first);
  const [next, prop] = [hangers[1], props[0]];
  const marked = prop ? entryPointOf(prop) : entry;
  const acrossTo = (other: Fastener): Vec3 => [entry[0], other.head[1], 0];
  return [
    dimension('entry', 'm', between([0, marked[1], 0], marked), {
      offset: scale(Z, gap),
      drivenBy: 'entry',
      prominent: true,
    }),
    prop &&
      dimension('entry-header', 'm', between([0, entry[1], 0], entry), {
        offset: scale(Z, gap),
        drivenBy: 'entry',
      }),
    dimension('entry-side', 'a_side', toFace(joist, entry, negate(Y)), {
      offset: scale(Z, gap),
      prominent: true,
    }),
    // Above the timber, where a jig or a bevel is set.
    angle(
      'angle',
      'α',
      { vertex: entry, from: X, to: negate(first.axis) },
      { radius: 0.3 * first.length, drivenBy: 'angle', prominent: true },
    ),
    joint.sink > 0 &&
      dimension('sink', 's', between(entry, first.head), { drivenBy: 'sink', prominent: true }),
    next &&
      dimension('spacing', 'a_1', between(entry, acrossTo(next)), {
        offset: scale(Z, gap),
        drivenBy: 'spacing',
        prominent: true,
      }),
    prop &&
      dimension('cross', 'a_cross', between(entry, acrossTo(prop)), { offset: scale(Z, gap / 2) }),
    dimension('entry-room', 'a_entry', toFace(header, entry, X), { incidental: true }),
  ];
}

function threads(built: Built): Measures {
  const { joist, header, hangers, props } = built;
  const firsts = flatten([hangers[0], props[0]]);
  const leastIn = (part: Part): Reading =>
    shortest(firsts.map((screw) => lengthOf(countedThread(screw, part))));
  const [inJoist, inHeader] = [middlesIn(built, joist), middlesIn(built, header)];
  const tips = [
    ...hangers.slice(0, 1).map((screw) => toFace(joist, tipOf(screw), DOWN)),
    ...props
      .slice(0, 1)
      .flatMap((screw) => [DOWN, X].map((way) => toFace(header, tipOf(screw), way))),
  ];
  return [
    dimension('lef-joist', 'l_ef,J', leastIn(joist), { incidental: true }),
    dimension('lef-header', 'l_ef,H', leastIn(header), { incidental: true }),
    dimension('end', 'a_1,CG', shortest(inJoist.map((point) => toFace(joist, point, X))), {
      incidental: true,
    }),
    dimension(
      'edge',
      'a_2,CG',
      shortest([Y, Z].map((axis) => toNearestSide(joist, inJoist, axis))),
      { incidental: true },
    ),
    dimension(
      'header-edge',
      'a_2,CG,H',
      shortest([Z, X].map((axis) => toNearestSide(header, inHeader, axis))),
      { incidental: true },
    ),
    dimension('tip', 'a_tip', shortest(tips), { incidental: true }),
  ];
}

/** Where the force passes from timber to screw, for a load that acts down and one that acts up. */
function reaches(built: Built, first: Fastener): Measures {
  const { joist, header } = built;
  const byHeight = middlesIn(built, joist).toSorted((a, b) => a[2] - b[2]);
  const crossing = advance(first.head, first.axis, -first.head[0] / first.axis[0]);
  const notch = (way: 'down' | 'up', point: Vec3 = crossing): Measures => [
    dimension(`hef-${way}`, 'h_ef', toFace(joist, point, way === 'down' ? Z : DOWN), {
      incidental: true,
    }),
    dimension(`x-${way}`, 'x', toFace(joist, point, X), { incidental: true }),
    dimension(`he-${way}`, 'h_e', toFace(header, crossing, way === 'down' ? DOWN : Z), {
      incidental: true,
    }),
  ];
  return [notch('down', byHeight[0]), built.props.length > 0 && notch('up', byHeight.at(-1))];
}

export function measuresOf(built: Built): Measure[] {
  const [first] = built.hangers;
  if (!first) throw new Error('A screwed joist has a screw');
  return flatten([sections(built), setting(built, first), threads(built), reaches(built, first)]);
}
