import type { Assembly, LoadPoint } from '@/geometry/assembly';
import { reachOf } from '@/geometry/measure';
import { screwPathMeasures } from '@/geometry/screw-paths';
import { negate, X, Y, Z } from '@/geometry/vector';
import type { IdefixDwd } from '@/model/connections/idefix-dwd/schema';
import { SIHGA_PROTECTION } from '../gofix/screws';
import { clampScrew, connectorPart, placeScrews, seatOf } from './connector';
import {
  connectorMeasures,
  memberMeasures,
  screwMeasures,
  splittingMeasures,
  type Layout,
} from './measures';
import { placeMember } from './members';

function loadPoints({ members, seat }: Layout): LoadPoint[] {
  const { part } = members.member;
  const [front, left, up] = [negate(Y), negate(X), negate(seat.axis)];
  const [width, height] = [reachOf(part, front), reachOf(part, negate(Z))];
  return [
    {
      force: 'Fv',
      point: [-reachOf(part, left), -width / 2, -height / 2],
      direction: X,
      outward: left,
    },
    { force: 'Ft', point: [0, -width, -height / 2], direction: front, outward: front },
    { force: 'Fax', point: seat.centre, direction: up, outward: up },
  ];
}

export function assembleIdefixDwd(joint: IdefixDwd): Assembly {
  const seat = seatOf(joint);
  const members = { member: placeMember(joint, 'member'), second: placeMember(joint, 'second') };
  const screws = placeScrews(joint, seat);
  const clamp = clampScrew(joint, seat);
  const layout: Layout = { joint, seat, members, screws };
  const driven = screws.map(({ screw, side }) => ({ screw, host: members[side].part }));
  return {
    parts: [members.member.part, members.second.part, connectorPart(joint, seat)],
    fasteners: [...screws.map(({ screw }) => screw), clamp],
    measures: [
      ...Object.values(members).flatMap(memberMeasures),
      ...connectorMeasures(layout),
      ...screwMeasures(layout),
      ...screwPathMeasures(driven, [clamp]),
      ...(joint.arrangement === 'centric' ? splittingMeasures(layout) : []),
    ],
    loads: loadPoints(layout),
    concealed: true,
    protection: SIHGA_PROTECTION,
  };
}
