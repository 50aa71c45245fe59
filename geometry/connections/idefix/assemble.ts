import type { Assembly, Fastener, LoadPoint, Part } from '@/geometry/assembly';
import { apartFromMember, keeping } from '@/geometry/keeping';
import { reachOf, toFace } from '@/geometry/measure';
import { screwPathMeasures } from '@/geometry/screw-paths';
import { negate, ORIGIN, scale } from '@/geometry/vector';
import type { Idefix } from '@/model/connections/idefix/schema';
import { SIHGA_PROTECTION } from '../gofix/screws';
import { boltAt } from './bolt';
import { connectorMeasures, placeConnector } from './connector';
import { layOut, type Layout } from './layout';
import { jointMeasures } from './measures';
import { memberOf, supportOf } from './members';

function loadPoints({ away, up }: Layout, member: Part): LoadPoint[] {
  const end = toFace(member, ORIGIN, away);
  const top = toFace(member, scale(away, end.value / 2), up);
  return [
    { force: 'Ft', point: end.to, direction: away, outward: away },
    { force: 'Fv', point: top.to, direction: negate(up), outward: up },
  ];
}

interface Steel extends Pick<Assembly, 'parts' | 'fasteners'> {
  screws: Fastener[];
  bolts: Fastener[];
}

const keptSteel = keeping<Steel>();

/** `grip` is the support's thickness. */
function steelOf(joint: Idefix, { axis, at, centres }: Layout, grip: number): Steel {
  const { model, stainless } = joint;
  const outward = negate(axis);
  const connectors = centres.map((centre, index) =>
    placeConnector({ id: `connector-${index + 1}`, model, stainless, point: at(centre), axis }),
  );
  const bolted = centres.map((centre, index) =>
    boltAt(joint, index + 1, { point: at(centre, -grip), outward }, grip),
  );
  const screws = connectors.flatMap((connector) => connector.screws);
  const bolts = bolted.map(({ bolt }) => bolt);
  return {
    parts: [
      ...connectors.map(({ body }) => ({ ...body, removal: axis })),
      ...bolted.map(({ washer }) => washer),
    ],
    fasteners: [...screws, ...bolts],
    screws,
    bolts,
  };
}

export function assembleIdefix(joint: Idefix): Assembly {
  const layout = layOut(joint);
  const { axis } = layout;
  const member = memberOf(joint, layout);
  const support = supportOf(joint, layout);
  const grip = reachOf(support.whole, negate(axis));
  const { parts, fasteners, screws, bolts } = keptSteel([apartFromMember(joint), grip], () =>
    steelOf(joint, layout, grip),
  );
  const host = member.whole;
  return {
    parts: [member.drawn, support.drawn, ...parts],
    fasteners,
    measures: [
      ...jointMeasures({ joint, layout, member: host, support: support.whole, screws }),
      ...connectorMeasures(screws, host, host.grain ?? axis),
      ...screwPathMeasures(
        screws.map((screw) => ({ screw, host })),
        bolts,
      ),
    ],
    loads: loadPoints(layout, host),
    concealed: true,
    protection: SIHGA_PROTECTION,
  };
}
