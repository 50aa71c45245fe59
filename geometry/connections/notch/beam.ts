import type { Part } from '@/geometry/assembly';
import { box, fromFront } from '@/geometry/solids';
import { timberPart } from '@/geometry/timber';
import { bothWays, negate, X, Y, Z, type Vec2 } from '@/geometry/vector';
import { bearingOf, type Mortised, type Notch } from '@/model/connections/notch/schema';
import { present } from '@/model/lists';
import { message } from '@/model/message';

/*
 * The beam runs along +X with its underside at Z = 0, and the support force acts at X = 0.
 */
export interface BeamLayout {
  /** X of the beam's end, the notch corner, the start of the full height and the drawn length. */
  end: number;
  corner: number;
  fullHeight: number;
  cutOff: number;
  /** Z of the underside and the top of what rests on the support. */
  seat: number;
  noseTop: number;
  /** Y of the front face. */
  front: number;
  /** How far a dimension line stands off. */
  gap: number;
}

export function layOutBeam(notch: Notch): BeamLayout {
  const { member, shape, hef, x, slope, tenon, reinforcement } = notch;
  const fullHeight = x + slope * (member.h - hef);
  const seat = shape === 'top' ? 0 : member.h - hef;
  const taken = reinforcement?.kind === 'plates' ? reinforcement.lr : (reinforcement?.a1 ?? 0);
  return {
    end: tenon ? x - tenon.lz : -bearingOf(notch).length / 2,
    corner: x,
    fullHeight,
    cutOff: fullHeight + Math.max(1.1 * member.h, taken + 0.5 * member.h, 200),
    seat,
    noseTop: seat + (tenon?.hz ?? hef),
    front: -member.b / 2,
    gap: 20 + member.h / 10,
  };
}

function outlineOf({ member: { h } }: Notch, layout: BeamLayout): Vec2[] {
  const { end, corner, fullHeight, cutOff, seat, noseTop } = layout;
  const below: Vec2[] = [
    [corner, seat],
    [fullHeight, 0],
  ];
  const above: Vec2[] = [
    [fullHeight, h],
    [corner, noseTop],
  ];
  return [
    [end, seat],
    ...(seat > 0 ? below : []),
    [cutOff, 0],
    [cutOff, h],
    ...(h - noseTop > 1e-9 ? above : []),
    [end, noseTop],
  ];
}

export const beamPart = (notch: Notch, layout: BeamLayout): Part =>
  timberPart({
    id: 'member',
    name: message('part.beam'),
    role: 'member',
    grade: notch.member.grade,
    solids: [fromFront(outlineOf(notch, layout), [layout.front, -layout.front])],
    grain: X,
    upward: Z,
    through: Y,
    runsOn: [X],
  });

/** How much of it is drawn on either side of the beam. */
const MORTISED_RUN_ON = 120;

/** It runs across the beam, against its shoulder. */
function mortisedPart(notch: Notch, mortised: Mortised, layout: BeamLayout): Part {
  const { end, corner, seat, noseTop, front } = layout;
  const [back, top] = [corner - mortised.b, notch.member.h + mortised.rise];
  const bottom = top - mortised.h;
  const beside = MORTISED_RUN_ON - front;
  const solids = present([
    box([back, -beside, bottom], [corner, front, top]),
    box([back, -front, bottom], [corner, beside, top]),
    box([back, front, bottom], [corner, -front, seat]),
    end > back && box([back, front, seat], [end, -front, noseTop]),
    top > noseTop && box([back, front, noseTop], [corner, -front, top]),
  ]);
  return timberPart({
    id: 'support',
    name: message('notch.section.mortised'),
    role: 'member',
    grade: mortised.grade,
    solids,
    grain: Y,
    upward: Z,
    through: X,
    removal: negate(X),
    runsOn: bothWays(Y),
    cuts: [
      {
        mouth: [corner, 0, (seat + noseTop) / 2],
        axis: negate(X),
        shape: { width: notch.member.b, height: noseTop - seat },
        depth: end > back ? corner - end : undefined,
      },
    ],
  });
}

/** A block under the bearing area. Under a tenon, it is the floor of a mortise that is not described. */
export function supportPart(notch: Notch, layout: BeamLayout): Part {
  if (notch.tenon?.mortised) return mortisedPart(notch, notch.tenon.mortised, layout);
  const { end, corner, seat, gap } = layout;
  const { length, width } = bearingOf(notch);
  const half = notch.tenon ? notch.member.b / 2 + gap / 2 : width / 2;
  const bottom = seat - (notch.tenon ? seat / 2 : gap);
  return {
    id: 'support',
    name: message('part.support'),
    role: 'support',
    material: 'softwood',
    solids: [box([end, -half, bottom], [notch.tenon ? corner : length / 2, half, seat])],
    grain: Y,
    removal: negate(Z),
    runsOn: [negate(Z)],
    schematic: true,
  };
}
