import type { DwdScrewGroup } from '@/catalog/connections/idefix-dwd/products';
import type { Measure, Part } from '@/geometry/assembly';
import {
  angle,
  between,
  dimension,
  lengthOf,
  reachOf,
  shortest,
  toFace,
  toGrain,
  type Reading,
} from '@/geometry/measure';
import { threadInside, threadMiddleOf, tipOf } from '@/geometry/passage';
import { advance, dot, negate, ORIGIN, scale, X, type Vec3 } from '@/geometry/vector';
import { depthOf, isClt, isEccentric, NUMBER_OF } from '@/model/connections/idefix-dwd/products';
import type { IdefixDwd, Side } from '@/model/connections/idefix-dwd/schema';
import { present } from '@/model/lists';
import type { PlacedScrew, Seat } from './connector';
import type { PlacedMember } from './members';

export interface Layout {
  joint: IdefixDwd;
  seat: Seat;
  members: Record<Side, PlacedMember>;
  screws: PlacedScrew[];
}

const GROUPS = ['a', 'b'] as const;
const DIMENSION_GAP = 30;
/** Where the grain meets the far face more flatly, 4d to that face gives 10d along the grain. */
const SINE_AT_AN_END = 0.4;

export function memberMeasures({
  side,
  part,
  through,
  away,
  line,
  grain,
}: PlacedMember): Measure[] {
  const number = NUMBER_OF[side];
  const width = toFace(part, [-reachOf(part, negate(X)), 0, 0], away);
  // On the left, the thickness of the front member would be drawn over the screws.
  const isOnRight = side === 'member' && dot(through, X) === 0;
  const corner: Vec3 = isOnRight ? [reachOf(part, X), width.to[1], width.to[2]] : width.to;
  const onFace = advance(width.from, away, width.value / 2);
  return [
    dimension(`${side}-h`, `h_${number}`, width, {
      offset: scale(X, -DIMENSION_GAP),
      drivenBy: `${side}.h`,
      prominent: true,
    }),
    dimension(`${side}-b`, `b_${number}`, toFace(part, corner, through), {
      offset: scale(away, DIMENSION_GAP),
      drivenBy: `${side}.b`,
      prominent: true,
    }),
    angle(`${side}-grain`, `β_${number}`, toGrain(onFace, line, grain), {
      radius: 40,
      drivenBy: `${side}.grainAngle`,
    }),
  ];
}

export function connectorMeasures({ joint, seat, screws }: Layout): Measure[] {
  const { centre, axis } = seat;
  const bottom = advance(centre, axis, depthOf(joint));
  const reach = joint.screwLength;
  const planAngles = screws
    .filter(({ side, radial }) => side === 'member' && radial[0] > 0)
    .map(({ group, radial }) =>
      angle(
        `alpha-${group}`,
        `α_1${group}`,
        { vertex: centre, from: X, to: radial },
        {
          radius: group === 'a' ? 110 : 65,
          prominent: true,
        },
      ),
    );
  const cone = screws
    .slice(0, 1)
    .map(({ screw }) =>
      angle(
        'cone',
        'γ',
        { vertex: screw.head, from: axis, to: screw.axis },
        { radius: 0.7 * reach, prominent: true },
      ),
    );
  return present([
    dimension('depth', 'h_DWD', between(centre, bottom), {
      offset: scale(X, -joint.diameter),
      drivenBy: 'depth',
      assumed: joint.depth === undefined,
    }),
    isEccentric(joint) &&
      dimension('eccentricity', 'e', between(centre, ORIGIN), {
        offset: scale(X, -2 * joint.diameter),
        prominent: true,
      }),
    ...planAngles,
    ...cone,
  ]);
}

function threadLength({ members, screws }: Layout, group: DwdScrewGroup): Measure {
  const { member, second } = members;
  // The printed l_ef,b of an eccentric connector is all of the thread, in whichever member.
  const both: Part = { ...member.part, solids: [...member.part.solids, ...second.part.solids] };
  const lengths = screws
    .filter((placed) => placed.group === group)
    .map(({ screw, side }) =>
      lengthOf(threadInside(screw, group === 'b' ? both : members[side].part)),
    );
  return dimension(`lef-${group}`, `l_ef,${group}`, shortest(lengths));
}

/** The least angle between any screw and any layer that it may lie in. */
function angleToGrain({ joint, members, screws }: Layout): Measure {
  return screws
    .flatMap(({ screw, side }) => {
      const { grain, crossGrain } = members[side];
      return present([grain, isClt(joint, side) && crossGrain]).map((fibres) =>
        angle('screw-grain', 'α', toGrain(threadMiddleOf(screw), screw.axis, fibres), {
          radius: 25,
        }),
      );
    })
    .reduce((least, next) => (next.value < least.value ? next : least));
}

/** From the middle of a thread to the faces that are neither the joint nor the connector's. */
function toFreeFaces({ joint, members, screws }: Layout): Reading[] {
  return screws.flatMap(({ screw, side }) => {
    const { part, through, away } = members[side];
    const faces = present([through, away, joint.arrangement === 'edge' && negate(through)]);
    return faces.map((face) => toFace(part, threadMiddleOf(screw), face));
  });
}

function toEnds({ joint, members, screws }: Layout): Reading[] {
  return screws.flatMap(({ screw, side }) => {
    const { part, away, grain } = members[side];
    const sine = dot(grain, away);
    if (isClt(joint, side) || Math.abs(sine) < SINE_AT_AN_END) return [];
    const { from, value } = toFace(part, threadMiddleOf(screw), away);
    return { from, to: advance(from, grain, value / sine), value: value / Math.abs(sine) };
  });
}

export function screwMeasures(layout: Layout): Measure[] {
  const ends = toEnds(layout);
  return present([
    ...GROUPS.map((group) => threadLength(layout, group)),
    angleToGrain(layout),
    dimension('edge-distance', 'a_2,CG', shortest(toFreeFaces(layout))),
    ends.length > 0 && dimension('end-distance', 'a_1,CG', shortest(ends)),
  ]);
}

/** What E.2.3 needs: how far the tips lie from the joint, and from each other. Both sides are alike. */
export function splittingMeasures({ screws }: Layout): Measure[] {
  const tips = (wanted: DwdScrewGroup): Vec3[] =>
    screws
      .filter(({ side, group }) => side === 'member' && group === wanted)
      .map(({ screw }) => tipOf(screw));
  const fromJoint = (tip: Vec3): Reading => between([tip[0], 0, tip[2]], tip);
  const [left = ORIGIN, right = ORIGIN] = tips('b');
  return [
    dimension('reach-b', 'a', fromJoint(right)),
    dimension('reach-a', 'a_a', shortest(tips('a').map(fromJoint))),
    dimension('tip-spread', 'a_r', between(left, right)),
  ];
}
