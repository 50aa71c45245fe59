import { idsOf, type Assembly, type Counter, type LoadPoint, type Part } from '@/geometry/assembly';
import { negate, normalise, X, Y, Z, type Vec2, type Vec3 } from '@/geometry/vector';
import type { Dowelled } from '@/model/connections/dowelled/schema';
import { present } from '@/model/lists';
import { fastenersAt } from './fasteners';
import { measuresOf } from './measures';
import { drawnLength, plateParts, timberParts, weldedSupport, type Layout } from './pieces';
import { mirrored, planOf } from './plan';
import { stackOf } from './stack';

/** Nearly from the front, so that the pattern can be read and no fastener hides the next. */
const VIEW = normalise([-0.3, -1, 0.24]);

/** The like member at the other end of the plates. Its solids are all drawn from the front. */
function mirrorOf(member: Part, far: number): Part {
  const flat = (ring: Vec2[]): Vec2[] => mirrored(ring, far).reverse();
  const point = ([x, y, z]: Vec3): Vec3 => [-far - x, y, z];
  return {
    ...member,
    id: 'member-opposite',
    solids: member.solids.map((solid) =>
      solid.kind === 'extrusion'
        ? { ...solid, outline: flat(solid.outline), holes: solid.holes.map(flat) }
        : solid,
    ),
    runsOn: [negate(X)],
    cuts: member.cuts?.map((cut) => {
      const [x, y, z] = cut.axis;
      return { ...cut, mouth: point(cut.mouth), axis: [0 - x, y, z] };
    }),
    workpiece: { along: negate(X), face: negate(Y) },
  };
}

function loadPoints(layout: Layout): LoadPoint[] {
  const { member, other } = layout;
  const cut: Vec3 = [drawnLength(layout, member), 0, 0];
  const free = other.along[1] < 0 ? Z : negate(Z);
  return [
    { force: 'N', point: cut, direction: X, outward: X },
    { force: 'V', point: [0, 0, (free[2] * member.depth) / 2], direction: Z, outward: free },
    { force: 'M', point: cut, direction: negate(Y), outward: negate(X) },
  ];
}

/** Under the member: where the group ends, and beyond that. */
function countersOf(layout: Layout): Counter[] {
  const { joint, member } = layout;
  const below = (x: number): Vec3 => [x, -joint.member.b / 2, -member.depth / 2];
  return [
    { path: 'layout.rows', point: below(member.reach[0]), outward: negate(Z) },
    { path: 'layout.columns', point: below(drawnLength(layout, member)), outward: negate(Z) },
  ];
}

/** Between timbers, only a bolt shows by itself where it is and how far it reaches. */
const isConcealed = ({ arrangement, second, fastener }: Dowelled): boolean =>
  second ? fastener.kind !== 'bolt' : arrangement === 'plates-slotted';

export function assembleDowelled(joint: Dowelled): Assembly {
  const layout: Layout = { joint, ...planOf(joint), ...stackOf(joint) };
  const { plate } = joint;
  const { points, far = 0 } = layout;
  const timber = timberParts(layout);
  const isMirrored = plate?.far?.kind === 'mirrored';
  const pieces = present([
    ...timber,
    isMirrored && timber[0] && mirrorOf(timber[0], far),
    plate?.far?.kind === 'welded' && weldedSupport(layout),
    ...(plate ? plateParts(layout, plate) : []),
  ]);
  const opposite = isMirrored ? mirrored(points, far) : [];
  const { fasteners, parts: hardware } = fastenersAt(layout, [...points, ...opposite]);
  return {
    parts: [...pieces, ...hardware],
    fasteners,
    measures: measuresOf(layout, pieces),
    loads: loadPoints(layout),
    counters: countersOf(layout),
    stacked: idsOf(timber),
    concealed: isConcealed(joint),
    viewFrom: VIEW,
  };
}
