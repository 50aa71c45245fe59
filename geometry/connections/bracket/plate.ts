import { BRACKET_PLATE } from '@/catalog/connections/bracket/plate';
import type { Part, Solid } from '@/geometry/assembly';
import { arc, circle, fromFront, fromPlan, fromSide } from '@/geometry/solids';
import { negate, Y, type Vec2 } from '@/geometry/vector';
import { message } from '@/model/message';

/*
 * A bracket stands in front of the timber's face at Y = 0, centred on X = 0.
 */

export interface Hole {
  /** In the upright leg: X, and the height above the underside. In the foot: X and Y. */
  centre: Vec2;
  diameter: number;
  /** Of a slot in the foot, which runs on from `centre` away from the timber. */
  length?: number;
}

export interface AnglePlate {
  height: number;
  thickness: number;
  /** Z of its underside. */
  level: number;
  legHoles: Hole[];
  anchorHole: Omit<Hole, 'centre'>;
  /** Further holes in the foot. */
  footHoles?: Hole[];
  /** Whether its edges are turned up around the bend. */
  flanged?: boolean;
}

const INNER_BEND_RADIUS = 2.5;
const CORNER_RADIUS = 5;
const SECOND_HOLE_OFFSET = 62;

/** The free edge of a flange from the toe up, measured from the inner faces of the leg and the foot. */
const FLANGE_EDGE: Vec2[] = [
  [74, 0],
  [66, 7],
  [36, 12],
  [24, 16],
  [16, 24],
  [12, 36],
  [7, 66],
  [0, 74],
];

/** A leg from `root` to its free end at `tip`, where its corners are rounded. */
function legOutline(width: number, root: number, tip: number): Vec2[] {
  const half = width / 2;
  const toward = Math.sign(tip - root);
  const centre = tip - toward * CORNER_RADIUS;
  return [
    [-half, root],
    [half, root],
    ...arc([half - CORNER_RADIUS, centre], CORNER_RADIUS, 0, toward * 90),
    ...arc([CORNER_RADIUS - half, centre], CORNER_RADIUS, toward * 90, toward * 180),
  ];
}

const footOpening = ({ centre: [x, y], diameter, length }: Hole): Vec2[] =>
  length === undefined
    ? circle([x, y], diameter)
    : [
        ...arc([x, y], diameter / 2, 0, 180),
        ...arc([x, y + diameter - length], diameter / 2, 180, 360),
      ];

function flanges({ thickness, level }: AnglePlate): Solid[] {
  const bend = INNER_BEND_RADIUS + thickness;
  const half = BRACKET_PLATE.width / 2;
  const outline = [
    ...arc([-bend, level + bend], INNER_BEND_RADIUS, 0, -90),
    ...FLANGE_EDGE.map(([out, up]): Vec2 => [-thickness - out, level + thickness + up]),
  ];
  return [
    fromSide(outline, [-half, thickness - half]),
    fromSide(outline, [half - thickness, half]),
  ];
}

/** The foot, the bend and the upright leg. */
function bentPlate(plate: AnglePlate): Solid[] {
  const { width, footLength, anchorOffset, secondHole } = BRACKET_PLATE;
  const { height, thickness, level, legHoles } = plate;
  const footHoles: Hole[] = [
    { ...plate.anchorHole, centre: [0, -anchorOffset] },
    { centre: [0, -SECOND_HOLE_OFFSET], diameter: secondHole },
    ...(plate.footHoles ?? []),
  ];
  const bend = INNER_BEND_RADIUS + thickness;
  const bendCentre: Vec2 = [-bend, level + bend];
  return [
    fromPlan(
      legOutline(width, -bend, -footLength),
      [level, level + thickness],
      footHoles.map(footOpening),
    ),
    fromSide(
      [...arc(bendCentre, bend, -90, 0), ...arc(bendCentre, INNER_BEND_RADIUS, 0, -90)],
      [-width / 2, width / 2],
    ),
    fromFront(
      legOutline(width, level + bend, level + height),
      [-thickness, 0],
      legHoles.map(({ centre: [x, z], diameter }) => circle([x, level + z], diameter)),
    ),
  ];
}

export const bracketPart = (article: string, pattern: number, plate: AnglePlate): Part => ({
  id: 'bracket',
  name: message('part.bracket'),
  article,
  role: 'connector',
  material: 'steel',
  solids: [...bentPlate(plate), ...(plate.flanged ? flanges(plate) : [])],
  removal: negate(Y),
  schematic: true,
  pattern: String(pattern),
});
