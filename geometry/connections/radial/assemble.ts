import { TIP_COVER } from '@/catalog/connections/radial/products';
import type { Assembly, LoadPoint, Measure, Part } from '@/geometry/assembly';
import { apartFromMember, keeping } from '@/geometry/keeping';
import { between, dimension } from '@/geometry/measure';
import { stretchInside } from '@/geometry/passage';
import { ALL_STAINLESS } from '@/geometry/protection';
import { screwPathMeasures } from '@/geometry/screw-paths';
import { negate, X, Y, Z, type Vec3 } from '@/geometry/vector';
import { firstSide, secondSide } from '@/model/connections/radial/products';
import type { Radial } from '@/model/connections/radial/schema';
import { present } from '@/model/lists';
import { connectorParts, segmentsOf } from './connector';
import { frameOf, pointIn, type Frame } from './frame';
import { sideMeasures, type PlacedSide } from './measures';
import { memberPart } from './member';
import { partnerPieces } from './partner';

/** Longer than any member is drawn. */
const FAR = 100_000;

interface Steel extends Pick<Assembly, 'parts' | 'fasteners'> {
  /** What lies in each member. */
  sides: (Pick<PlacedSide, 'segments' | 'screws'> & { connectors: Part[] })[];
}

const keptSteel = keeping<Steel>();

function steelOf(joint: Radial, first: Frame, frames: Frame[]): Steel {
  const sides = frames.map((frame) => {
    const segments = segmentsOf(joint, frame);
    const screws = segments.flatMap((segment) => segment.screws);
    return { segments, screws, connectors: connectorParts(joint, frame) };
  });
  const pieces = partnerPieces(joint, first, frames);
  return {
    sides,
    parts: pieces.filter((piece) => 'solids' in piece),
    fasteners: [
      ...sides.flatMap(({ screws }) => screws),
      ...pieces.filter((piece) => 'head' in piece),
    ],
  };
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
  const [firstFrame, second] = [frameOf(joint, firstSide(joint)), secondSide(joint)];
  const frames = present([firstFrame, second && frameOf(joint, second)]);
  const steel = keptSteel(apartFromMember(joint), () => steelOf(joint, firstFrame, frames));
  const sides = steel.sides.map(({ segments, screws, connectors }, index) => {
    const frame = frames[index] ?? firstFrame;
    return { frame, segments, screws, connectors, member: memberPart(frame, screws) };
  });
  const driven = sides.flatMap(({ screws, member }) =>
    screws.map((screw) => ({ screw, host: member })),
  );
  return {
    parts: [...sides.flatMap(({ member, connectors }) => [member, ...connectors]), ...steel.parts],
    fasteners: steel.fasteners,
    measures: [
      ...sides.flatMap(sideMeasures),
      ...layoutMeasures(joint, firstFrame),
      ...screwPathMeasures(driven, [], TIP_COVER),
    ],
    loads: sides.slice(0, 1).flatMap(loadPoints),
    concealed: true,
    protection:
      joint.coating === 'stainless'
        ? { ...ALL_STAINLESS, driven: 'evo' }
        : { connector: 'hot-dip', driven: 'evo' },
  };
}
