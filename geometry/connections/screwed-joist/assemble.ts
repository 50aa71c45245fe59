import { articleNamed } from '@/catalog/connections/screwed-joist/screws';
import type { Assembly } from '@/geometry/assembly';
import { box } from '@/geometry/solids';
import { timberPart } from '@/geometry/timber';
import { bothWays, negate, X, Y, Z } from '@/geometry/vector';
import { entryOf, spacingOf, type ScrewedJoist } from '@/model/connections/screwed-joist/schema';
import { message } from '@/model/message';
import { measuresOf } from './measures';
import { dutiesOf, screwsOf } from './screws';

/** In screw diameters: how far the header is taken to run on past its screws (table 8.6). */
export const HEADER_RUN = 10;

export function assembleScrewedJoist(joint: ScrewedJoist): Assembly {
  const { member, support, count } = joint;
  const { size, length } = articleNamed(joint.screw);
  const joistLength = Math.max(entryOf(joint), length + joint.sink) + 0.3 * member.h;
  const width = Math.max(member.b, count * spacingOf(joint));
  const halfLength = width / 2 + Math.max(0.5 * support.h, HEADER_RUN * size.d);
  const joist = timberPart({
    id: 'member',
    name: message('joist.part.joist'),
    role: 'member',
    grade: member.grade,
    solids: [box([-joistLength, -member.b / 2, -member.h], [0, member.b / 2, 0])],
    grain: X,
    upward: Z,
    through: Y,
    runsOn: [negate(X)],
    removal: negate(X),
  });
  const header = timberPart({
    id: 'support',
    name: message('joist.part.header'),
    role: 'member',
    grade: support.grade,
    solids: [box([0, -halfLength, -support.h], [support.b, halfLength, 0])],
    grain: Y,
    upward: Z,
    through: X,
    runsOn: bothWays(Y),
  });
  const [hangers = [], props = []] = dutiesOf(joint).map((duty) => screwsOf(joint, duty));
  return {
    parts: [joist, header],
    fasteners: [...hangers, ...props],
    measures: measuresOf({ joint, joist, header, hangers, props }),
    loads: [{ force: 'V', point: [-0.7 * joistLength, 0, 0], direction: negate(Z), outward: Z }],
    concealed: true,
  };
}
