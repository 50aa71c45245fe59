import type { Fastener, Part } from '@/geometry/assembly';
import { encloses, tipOf } from '@/geometry/passage';
import { arc } from '@/geometry/solids';
import { timberPart } from '@/geometry/timber';
import { distance, negate, Y, type Vec2 } from '@/geometry/vector';
import { boltToEdge } from '@/model/connections/radial/products';
import { present } from '@/model/lists';
import { message } from '@/model/message';
import { directionIn, pointIn, slabIn, type Frame } from './frame';

/** How far the member is drawn beyond the screws. It runs on along its grain, unless its end is given. */
const RUN_ON = 100;

/** What lies on the timber's side of the cut face. */
function behindFace(polygon: Vec2[]): Vec2[] {
  return polygon.flatMap(([u0, v0], index): Vec2[] => {
    const [u1, v1] = polygon[(index + 1) % polygon.length] ?? [u0, v0];
    const kept: Vec2[] = u0 >= 0 ? [[u0, v0]] : [];
    return u0 * u1 < 0 ? [...kept, [0, v0 + ((v1 - v0) * u0) / (u0 - u1)]] : kept;
  });
}

/** A member too small to hold the recess is drawn without it. */
function withRecess(outline: Vec2[], radius: number): Vec2[] {
  const recess = arc([0, 0], radius, 90, -90).map(([u, v]): Vec2 => [u < 1e-9 ? 0 : u, v]);
  const start = outline.findIndex(
    ([u], index) => u === 0 && outline[(index + 1) % outline.length]?.[0] === 0,
  );
  const fits = start >= 0 && recess.every(([u, v]) => encloses(outline, [u + 1e-6, v]));
  return fits ? outline.toSpliced(start + 1, 0, ...recess) : outline;
}

/** The recess runs through the whole width, which lets the bolt in from the side. */
export function memberPart(frame: Frame, screws: Fastener[]): Part {
  const { side, connector, grain, across } = frame;
  const { b, h, grade } = side.member;
  const near = boltToEdge(side) * grain[0];
  const run =
    RUN_ON +
    Math.max(
      ...screws.map((screw) => distance(pointIn(frame, [0, 0], screw.head[1]), tipOf(screw))),
    );
  const corner = (along: number, aside: number): Vec2 => [
    along * grain[0] + aside * across[0],
    along * grain[1] + aside * across[1],
  ];
  const end = side.endDistance ?? run;
  const strip = [
    corner(end, -near),
    corner(-run, -near),
    corner(-run, h - near),
    corner(end, h - near),
  ];
  const outline = behindFace(strip);
  const runsOutwards = outline.some(([u, v]) => u * grain[0] + v * grain[1] < 1e-6 - run);
  const along = directionIn(frame, grain);
  return timberPart({
    id: `${side.prefix}member`,
    name: message(side.prefix ? 'radial.secondMember' : 'radial.member'),
    role: 'member',
    grade,
    solids: [slabIn(frame, withRecess(outline, connector.diameter / 2), [-b / 2, b / 2])],
    grain: along,
    upward: directionIn(frame, across),
    through: Y,
    removal: directionIn(frame, [1, 0]),
    runsOn: present([side.endDistance === undefined && along, runsOutwards && negate(along)]),
    cuts: [
      { mouth: pointIn(frame, [0, 0], -b / 2), axis: Y, shape: { diameter: connector.diameter } },
    ],
  });
}
