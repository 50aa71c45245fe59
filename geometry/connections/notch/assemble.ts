import type { Assembly, Measure, Part } from '@/geometry/assembly';
import {
  between,
  dimension,
  extentOf,
  lengthOf,
  reachOf,
  shortest,
  toFace,
} from '@/geometry/measure';
import { stretchInside } from '@/geometry/passage';
import { negate, X, Y, Z, type Vec3 } from '@/geometry/vector';
import type { Notch } from '@/model/connections/notch/schema';
import { present } from '@/model/lists';
import { beamPart, layOutBeam, supportPart, type BeamLayout } from './beam';
import { reinforce } from './reinforcement';

function beamMeasures(notch: Notch, beam: Part, layout: BeamLayout): Measure[] {
  const { end, corner, fullHeight, cutOff, seat, noseTop, front, gap } = layout;
  const { h } = notch.member;
  // The nose is measured through the timber, and drawn on the far edge of the end face.
  const nose = lengthOf(stretchInside(beam, [(end + corner) / 2, 0, 0], Z, h));
  const onEndFace = (z: number): Vec3 => [end, -front, z];
  const noseHeight = between(onEndFace(nose.from[2]), onEndFace(nose.to[2]));
  const isAbove = notch.shape === 'top';
  const cornerLevel = isAbove ? noseTop : seat;
  const cutEdge = isAbove ? h : 0;
  return present([
    dimension('h', 'h', extentOf(beam, [cutOff, front, 0], Z), {
      offset: [gap, 0, 0],
      drivenBy: 'member.h',
      prominent: true,
    }),
    dimension('b', 'b', extentOf(beam, [cutOff, 0, h], Y), {
      offset: [0, 0, gap / 2],
      drivenBy: 'member.b',
      prominent: true,
    }),
    notch.tenon
      ? dimension('hef', 'h_e', toFace(beam, onEndFace(seat), Z), {
          offset: [-2.2 * gap, 0, 0],
          drivenBy: 'hef',
          prominent: true,
        })
      : dimension('hef', 'h_ef', noseHeight, {
          offset: [-gap, 0, 0],
          drivenBy: 'hef',
          prominent: true,
        }),
    notch.tenon &&
      dimension('hz', 'h_z', noseHeight, {
        offset: [-gap, 0, 0],
        drivenBy: 'tenon.hz',
        prominent: true,
      }),
    dimension('x', 'x', between([0, front, cornerLevel], [corner, front, cornerLevel]), {
      offset: [0, 0, gap / 2],
      drivenBy: 'x',
      prominent: true,
    }),
    notch.slope > 0 &&
      dimension('taper', 'l_i', between([corner, front, cutEdge], [fullHeight, front, cutEdge]), {
        offset: [0, 0, isAbove ? gap : -gap],
        prominent: true,
      }),
  ]);
}

function tenonMeasures(
  beam: Part,
  { end, corner, seat, noseTop, front, gap }: BeamLayout,
): Measure[] {
  const beside: Vec3 = [gap, 0, 0];
  return [
    dimension('lz', 'l_z', between([end, front, seat], [corner, front, seat]), {
      offset: [0, 0, -seat - gap],
      drivenBy: 'tenon.lz',
      prominent: true,
    }),
    dimension('hu', 'h_u', toFace(beam, [corner, front, seat], negate(Z)), { offset: beside }),
    dimension('ho', 'h_o', toFace(beam, [corner, front, noseTop], Z), { offset: beside }),
  ];
}

function mortiseMeasures(support: Part, { corner, seat, gap }: BeamLayout): Measure[] {
  const near = -reachOf(support, negate(Y));
  const edge: Vec3 = [-reachOf(support, negate(X)), near, reachOf(support, Z)];
  return [
    dimension('mortised-b', 'b_H', extentOf(support, edge, X), {
      offset: [0, 0, gap / 2],
      drivenBy: 'tenon.mortised.b',
    }),
    dimension('mortised-h', 'h_H', extentOf(support, edge, Z), {
      offset: [-gap, 0, 0],
      drivenBy: 'tenon.mortised.h',
      prominent: true,
    }),
    dimension('mortised-he', 'h_e,H', toFace(support, [corner, near, seat], negate(Z)), {
      offset: [0, -gap / 2, 0],
    }),
  ];
}

function bearingMeasures(beam: Part, support: Part, layout: BeamLayout): Measure[] {
  const { end, seat, gap } = layout;
  const foot = -reachOf(support, negate(Z));
  const side = -reachOf(support, negate(Y));
  const contact = shortest([support, beam].map((part) => extentOf(part, [end, 0, seat], Y)));
  return [
    dimension('bearing-length', 'l_b', extentOf(support, [0, side, foot], X), {
      offset: [0, -gap / 2, 0],
      drivenBy: 'bearing.length',
    }),
    dimension('bearing-width', 'b_b', contact, {
      offset: [-gap / 2, 0, 0],
      drivenBy: 'bearing.width',
    }),
  ];
}

export function assembleNotch(notch: Notch): Assembly {
  const layout = layOutBeam(notch);
  const beam = beamPart(notch, layout);
  const support = supportPart(notch, layout);
  const reinforcement = reinforce(notch, beam, layout);
  const down = negate(Z);
  return {
    parts: [beam, support, ...reinforcement.parts],
    fasteners: reinforcement.fasteners,
    measures: [
      ...beamMeasures(notch, beam, layout),
      ...(notch.tenon ? tenonMeasures(beam, layout) : bearingMeasures(beam, support, layout)),
      ...(notch.tenon?.mortised ? mortiseMeasures(support, layout) : []),
      ...reinforcement.measures,
    ],
    loads: [{ force: 'V', point: [0, 0, -reachOf(support, down)], direction: Z, outward: down }],
    concealed: reinforcement.fasteners.length > 0 || notch.tenon?.mortised !== undefined,
    protection: { driven: 'stainless' },
  };
}
