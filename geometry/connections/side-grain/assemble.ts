import type { Assembly, Fastener, Part, Solid } from '@/geometry/assembly';
import { screwPathMeasures } from '@/geometry/screw-paths';
import { box } from '@/geometry/solids';
import { timberPart } from '@/geometry/timber';
import { advance, bothWays, negate, scale, X, Z, type Vec3 } from '@/geometry/vector';
import type { SideGrain } from '@/model/connections/side-grain/schema';
import { message } from '@/model/message';
import { SIHGA_PROTECTION } from '../gofix/screws';
import { seatingMeasures } from './measures';
import { inFace } from './screws';

/** What is screwed to the beam, about the Z axis. */
export interface Fitting {
  article: string;
  /** The normal of the face that carries it: up or down. */
  outward: Vec3;
  body: Solid[];
  hardware: Part[];
  /** The screws that carry load, those that do not, and the bolts. */
  screws: Fastener[];
  spareScrews: Fastener[];
  bolts: Fastener[];
  /** The height above the face at which the arrow of F_t starts. */
  top: number;
  /** The height, and the distance from the axis, at which the arrow of F_v starts. */
  side: { height: number; radius: number };
}

const DRAWN_EACH_WAY = 150;

export const shearDirection = ({ shearAngle }: SideGrain): Vec3 => inFace(-shearAngle);

function beamPart({ member, endDistance }: SideGrain, outward: Vec3): Part {
  const { grade, b, h } = member;
  const [bottom, top] = outward[2] > 0 ? [-h, 0] : [0, h];
  return timberPart({
    id: 'member',
    name: message('part.beam'),
    role: 'member',
    grade,
    solids: [box([-DRAWN_EACH_WAY, -b / 2, bottom], [endDistance ?? DRAWN_EACH_WAY, b / 2, top])],
    grain: X,
    upward: Z,
    through: Z,
    runsOn: endDistance === undefined ? bothWays(X) : [negate(X)],
  });
}

export function assembleSideGrain(joint: SideGrain, fitting: Fitting): Assembly {
  const { article, outward, body, hardware, screws, spareScrews, bolts, top, side } = fitting;
  const beam = beamPart(joint, outward);
  const connector: Part = {
    id: 'connector',
    name: message('part.connector'),
    article,
    role: 'connector',
    material: 'steel',
    solids: body,
    removal: outward,
    schematic: true,
  };
  const driven = [...screws, ...spareScrews].map((screw) => ({ screw, host: beam }));
  const shear = shearDirection(joint);
  return {
    parts: [beam, connector, ...hardware],
    fasteners: [...screws, ...spareScrews, ...bolts],
    measures: [
      ...seatingMeasures({ joint, beam, outward, screws }, shear),
      ...screwPathMeasures(driven, bolts),
    ],
    loads: [
      { force: 'Ft', point: scale(outward, top), direction: outward, outward },
      {
        force: 'Fv',
        point: advance(scale(outward, side.height), shear, side.radius),
        direction: shear,
        outward: shear,
      },
    ],
    concealed: true,
    protection: SIHGA_PROTECTION,
  };
}
