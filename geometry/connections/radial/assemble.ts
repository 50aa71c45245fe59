import { TIP_COVER } from '@/catalog/connections/radial/products';
import type { Assembly, LoadPoint, Measure } from '@/geometry/assembly';
import { between, dimension } from '@/geometry/measure';
import { stretchInside } from '@/geometry/passage';
import { ALL_STAINLESS } from '@/geometry/protection';
import { screwPathMeasures } from '@/geometry/screw-paths';
import { negate, X, Y, Z, type Vec3 } from '@/geometry/vector';
import { firstSide, secondSide, type NamedSide } from '@/model/connections/radial/products';
import type { Radial } from '@/model/connections/radial/schema';
import { present } from '@/model/lists';
import { connectorParts, segmentsOf } from './connector';
import { frameOf, pointIn, type Frame } from './frame';
import { sideMeasures, type PlacedSide } from './measures';
import { memberPart } from './member';
import { partnerPieces } from './partner';

/** Longer than any member is drawn. */
const FAR = 100_000;

function place(joint: Radial, side: NamedSide): PlacedSide {
  const frame = frameOf(joint, side);
  const segments = segmentsOf(joint, frame);
  const screws = segments.flatMap((segment) => segment.screws);
  return { frame, segments, screws, member: memberPart(frame, screws) };
}

function layoutMeasures({ joinedTo }: Radial, { stations: [first = 0, next] }: Frame): Measure[] {
  return present([
    next !== undefined &&
      dimension('spacing', 's', between([0, first, 0], [0, next, 0]), {
        offset: [0, 0, -120],
        drivenBy: 'spacing',
        prominent: true,
      }),
    joinedTo.kind === 'spaced' &&
      dimension('gap', 'l', between([0, first, 0], [joinedTo.gap, first, 0]), {
        offset: [0, 0, -90],
        drivenBy: 'joinedTo.gap',
        prominent: true,
      }),
  ]);
}

/** The forces act at the bolt. Their arrows stand where there is room, on the first member. */
function loadPoints({ frame, member }: PlacedSide): LoadPoint[] {
  const inside = pointIn(frame, [frame.connector.diameter / 2 + 5, 0]);
  const leaving = (force: string, direction: Vec3, outward: Vec3): LoadPoint => ({
    force,
    point: stretchInside(member, inside, outward, FAR).to,
    direction,
    outward,
  });
  return [
    leaving('F1', negate(X), negate(X)),
    leaving('F23', negate(Z), Z),
    leaving('F45', Y, negate(Y)),
  ];
}

export function assembleRadial(joint: Radial): Assembly {
  const first = place(joint, firstSide(joint));
  const second = secondSide(joint);
  const sides = present([first, second && place(joint, second)]);
  const pieces = partnerPieces(
    joint,
    first.frame,
    sides.map(({ frame }) => frame),
  );
  const driven = sides.flatMap(({ screws, member }) =>
    screws.map((screw) => ({ screw, host: member })),
  );
  return {
    parts: [
      ...sides.flatMap(({ frame, member }) => [member, ...connectorParts(joint, frame)]),
      ...pieces.filter((piece) => 'solids' in piece),
    ],
    fasteners: [...driven.map(({ screw }) => screw), ...pieces.filter((piece) => 'head' in piece)],
    measures: [
      ...sides.flatMap(sideMeasures),
      ...layoutMeasures(joint, first.frame),
      ...screwPathMeasures(driven, [], TIP_COVER),
    ],
    loads: loadPoints(first),
    concealed: true,
    protection:
      joint.coating === 'stainless'
        ? { ...ALL_STAINLESS, driven: 'evo' }
        : { connector: 'hot-dip', driven: 'evo' },
  };
}
