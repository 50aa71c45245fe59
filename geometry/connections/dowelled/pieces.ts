import type { Extrusion, Part } from '@/geometry/assembly';
import { box, circle, fromFront, rectangle } from '@/geometry/solids';
import { timberPart } from '@/geometry/timber';
import { negate, Y, type Vec2 } from '@/geometry/vector';
import type { Dowelled, Plate } from '@/model/connections/dowelled/schema';
import { isDriven, plateSizesOf, timberHoleOf } from '@/model/connections/dowelled/sizes';
import { isSameList, present } from '@/model/lists';
import { message } from '@/model/message';
import { plateHoles, slotsBetween, slottedStretch, timberHoles } from './cuts';
import { inSpace, mirrored, placed, type Frame, type Plan } from './plan';
import type { Layer, Stack } from './stack';

export interface Layout extends Plan, Stack {
  joint: Dowelled;
}

const LENGTH_FOR_LABELS = 100;
const SUPPORT = { thickness: 20, overhang: 25 };

/** How far along a frame its piece is drawn: clear of the group, and of the piece that it meets. */
export function drawnLength({ member, other }: Plan, frame: Frame): number {
  const met = frame === member ? other : member;
  const crossing = (Math.abs(other.along[1]) * met.depth) / 2;
  const overlap = Math.abs(other.along[0]) * -(met.end ?? 0);
  return Math.max(frame.reach[0], crossing + overlap) + frame.depth / 2 + LENGTH_FOR_LABELS;
}

const faceOf = (frame: Frame, [start, stop]: Vec2): Vec2[] =>
  rectangle([start, -frame.depth / 2], [stop, frame.depth / 2]).map((corner) => {
    const [x, , z] = placed(frame, corner);
    return [x, z];
  });

const leastStep = ({ points, member: { lines } }: Plan): number => {
  const [[first = 0, beside] = [], [below] = []] = lines;
  const [x, z] = points[first] ?? [0, 0];
  const steps = present([beside, below]).flatMap((index) => (points[index] ? [points[index]] : []));
  return Math.min(...steps.map((point) => Math.hypot(point[0] - x, point[1] - z)));
};

/** Most edits leave the holes as they are, and the scene is quickest to see that where they are the very same. */
const lastDrilled = new Map<Frame['id'], { diameter: number; centres: Vec2[]; holes: Vec2[][] }>();

const isSameCentre = (a: Vec2, b: Vec2): boolean => a[0] === b[0] && a[1] === b[1];

/** A profile cannot hold holes that meet each other or its outline, so those are not drawn. */
function holesIn(plan: Plan, frame: Frame, diameter: number): Vec2[][] {
  if (leastStep(plan) <= diameter) return [];
  const fits = ([u, v]: Vec2): boolean =>
    Math.abs(v) + diameter / 2 < frame.depth / 2 && u - diameter / 2 > (frame.end ?? -Infinity);
  const centres = plan.points.filter((_, index) => fits(frame.points[index] ?? [0, 0]));
  const known = lastDrilled.get(frame.id);
  if (known?.diameter === diameter && isSameList(known.centres, centres, isSameCentre))
    return known.holes;
  const holes = centres.map((point) => circle(point, diameter));
  lastDrilled.set(frame.id, { diameter, centres, holes });
  return holes;
}

/** The timber that is left in the slots' planes. */
function besideSlots(layout: Layout, layers: Layer[], [start, stop]: Vec2): Extrusion[] {
  const [slotStart, slotStop] = slottedStretch(layout);
  const stretches: Vec2[] = [
    [start, slotStart],
    [slotStop, stop],
  ];
  return layers
    .slice(1)
    .flatMap(({ from }, index) =>
      stretches
        .filter(([a, b]) => b > a)
        .map((stretch) =>
          fromFront(faceOf(layout.member, stretch), [layers[index]?.to ?? from, from]),
        ),
    );
}

export function timberParts(layout: Layout): Part[] {
  const { joint, member, other } = layout;
  const pieceOf = (id: string, frame: Frame): Part => {
    const layers = layout.layers.filter(({ part }) => part === id);
    const stop = drawnLength(layout, frame);
    const stretch: Vec2 = [frame.end ?? -stop, stop];
    const face = faceOf(frame, stretch);
    const { fastener } = joint;
    const holes = isDriven(fastener) ? [] : holesIn(layout, frame, timberHoleOf(fastener));
    const grain = inSpace(frame.along);
    const isMember = frame === member;
    return timberPart({
      id,
      name: message(`dowelled.part.${isMember ? 'member' : 'second'}`),
      role: 'member',
      grade: (isMember ? joint.member : (joint.second ?? joint.member)).grade,
      solids: [
        ...layers.map(({ from, to }) => fromFront(face, [from, to], holes)),
        ...besideSlots(layout, layers, stretch),
      ],
      grain,
      upward: inSpace(frame.across),
      through: Y,
      runsOn: frame.end === undefined ? [grain, negate(grain)] : [grain],
      removal: isMember ? undefined : id === 'second' ? negate(Y) : Y,
      cuts: [...timberHoles(layout, layers), ...slotsBetween(layout, layers)],
      workpiece: { along: grain, face: negate(Y) },
    });
  };
  const seconds = layout.layers.filter(({ frame }) => frame === 'second');
  return [pieceOf('member', member), ...seconds.map(({ part }) => pieceOf(part, other))];
}

/** Where a plate ends along its frame. One whose far end is not known is drawn cut short. */
export function plateStop({ joint, other, far, exit }: Layout): number {
  if (far === undefined) return exit + Math.max(other.depth / 2, 60);
  return joint.plate?.far?.kind === 'mirrored' ? far - (other.end ?? 0) : far;
}

export function plateParts(layout: Layout, plate: Plate): Part[] {
  const { joint, other: frame, far = 0 } = layout;
  const [start, stop] = [frame.end ?? 0, plateStop(layout)];
  const near = holesIn(layout, frame, plateSizesOf(joint, plate).hole);
  const opposite = (hole: Vec2[]): Vec2[] => mirrored(hole, far).reverse();
  const holes = plate.far?.kind === 'mirrored' ? [...near, ...near.map(opposite)] : near;
  const face = faceOf(frame, [start, stop]);
  const sizes = { t: plate.t, depth: frame.depth, grade: plate.grade };
  const away = inSpace(frame.along);
  const removalOf = ({ from }: Layer): Part['removal'] => {
    if (joint.arrangement !== 'plates-slotted') return from < 0 ? negate(Y) : Y;
    return plate.far?.kind === 'mirrored' ? negate(inSpace(frame.across)) : away;
  };
  return layout.layers
    .filter((layer) => layer.frame === 'plate')
    .map((layer) => ({
      id: layer.part,
      name: message('dowelled.part.plate'),
      article: plate.far
        ? message('dowelled.article.plate', { ...sizes, length: stop - start })
        : message('dowelled.article.openPlate', sizes),
      role: 'connector',
      material: 'steel',
      solids: [fromFront(face, [layer.from, layer.to], holes)],
      removal: removalOf(layer),
      runsOn: plate.far ? undefined : [away],
      cuts: plateHoles(layout, plate, layer),
      workpiece: { along: away, face: negate(Y), steel: plate.grade },
    }));
}

/** The face of the steel that the plates are welded to. */
export function weldedSupport(layout: Layout): Part {
  const { other: frame, far = 0, layers } = layout;
  const plates = layers.filter((layer) => layer.frame === 'plate');
  const half = frame.depth / 2 + SUPPORT.overhang;
  const [front, back] = [plates[0]?.from ?? 0, plates.at(-1)?.to ?? 0];
  const a = placed(frame, [far, -half], front - 2 * SUPPORT.overhang);
  const b = placed(frame, [far + SUPPORT.thickness, half], back + 2 * SUPPORT.overhang);
  const corner = (pick: typeof Math.min): [number, number, number] => [
    pick(a[0], b[0]),
    pick(a[1], b[1]),
    pick(a[2], b[2]),
  ];
  return {
    id: 'support',
    name: message('part.support'),
    role: 'support',
    material: 'steel',
    solids: [box(corner(Math.min), corner(Math.max))],
    removal: inSpace(frame.along),
    schematic: true,
  };
}
