import { goFix } from '@/catalog/connections/gofix/screws';
import { AR, AR_PATTERNS } from '@/catalog/connections/idefix-ar/products';
import type { Assembly, Fastener, Solid } from '@/geometry/assembly';
import { circle, fromPlan, hexagon } from '@/geometry/solids';
import { negate, normalise, scale, Z } from '@/geometry/vector';
import type { IdefixAr } from '@/model/connections/idefix-ar/schema';
import { message } from '@/model/message';
import { assembleSideGrain } from '../side-grain/assemble';
import { screwRing, TOWARDS_EDGE } from '../side-grain/screws';

/** It carries a hanging load, and so sits under the beam. */
const DOWN = negate(Z);
const FROM_BELOW = normalise([-0.58, -1, -0.42]);

/* Schematic: no check depends on these. */
const PLATE = { diameter: 62, thickness: 5 };
const SOCKET = { acrossFlats: 24, length: 22 };
const SCREW_HOLE = 7;
const DRAWN_BOLT_LENGTH = 85;

function body({ boltDiameter }: IdefixAr, screws: Fastener[]): Solid[] {
  const thread = circle([0, 0], boltDiameter);
  const holes = screws.map(({ head: [x, y], axis: [dx, dy] }) =>
    circle([x + (dx * AR.inSteel) / 2, y + (dy * AR.inSteel) / 2], SCREW_HOLE),
  );
  const underside = -PLATE.thickness;
  return [
    fromPlan(circle([0, 0], PLATE.diameter), [underside, 0], [thread, ...holes]),
    fromPlan(hexagon(SOCKET.acrossFlats), [underside - SOCKET.length, underside], [thread]),
  ];
}

const bolt = ({ boltDiameter: d, boltClass }: IdefixAr): Fastener => ({
  id: 'bolt',
  name: message('part.rod'),
  article: `M${d} ${boltClass}`,
  kind: 'rod',
  head: scale(DOWN, DRAWN_BOLT_LENGTH + 1),
  axis: Z,
  d,
  length: DRAWN_BOLT_LENGTH,
  thread: DRAWN_BOLT_LENGTH,
  headShape: 'none',
  headDiameter: d,
  assumed: ['length'],
});

export function assembleIdefixAr(joint: IdefixAr): Assembly {
  const screws = screwRing(
    {
      ...AR_PATTERNS[joint.pattern],
      prefix: 'screw',
      screw: goFix(AR.d, joint.stainless),
      length: joint.screwLength,
      inSteel: AR.inSteel,
      turn: TOWARDS_EDGE,
    },
    DOWN,
  );
  const assembly = assembleSideGrain(joint, {
    article: AR.name,
    outward: DOWN,
    body: body(joint, screws),
    hardware: [],
    screws,
    spareScrews: [],
    bolts: [bolt(joint)],
    top: DRAWN_BOLT_LENGTH + 1,
    side: { height: PLATE.thickness + SOCKET.length / 2, radius: SOCKET.acrossFlats / 2 },
  });
  return { ...assembly, viewFrom: FROM_BELOW };
}
