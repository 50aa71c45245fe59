import type { Assembly, Fastener, Part, Workpiece } from './assembly';
import { cleaned, reachOf } from './measure';
import type { Opening } from './openings';
import { tipOf } from './passage';
import { advance, cross, dot, negate, type Vec2, type Vec3 } from './vector';

/** Where a slot lies: along the piece, and in from the face that is marked out. */
export interface SlotPlace {
  along: Vec2;
  below: Vec2;
}

/** A workpiece as it lies on the bench: x runs along it from its start, and y up from an edge. */
export interface Blank {
  outline: Vec2[];
  length: number;
  depth: number;
  thickness: number;
  /** Whether its start and its far end are real, and not merely where it is cut short. */
  ends: [start: boolean, far: boolean];
  /** Without a diameter where a nail or screw makes its own hole. */
  holes: { centre: Vec2; diameter?: number }[];
  slots: SlotPlace[];
}

/** A part with what is made in it. */
export interface Work {
  part: Part & { workpiece: Workpiece };
  blank: Blank;
  openings: Opening[];
  /** The nails and screws that enter it without a hole. */
  undrilled: Fastener[];
}

/** In mm. */
const TOLERANCE = 0.01;
const RUN_ON = 70;

/** To a thousandth, so that like pieces have equal figures however they are turned. */
const rounded = (value: number): number => Math.round(cleaned(value) * 1000) / 1000 + 0;

const isWorkpiece = (part: Part): part is Work['part'] => part.workpiece !== undefined;

const distinct = (holes: Blank['holes']): Blank['holes'] =>
  [...new Map(holes.map((hole) => [hole.centre.join(), hole])).values()].sort(
    ({ centre: a }, { centre: b }) => a[0] - b[0] || a[1] - b[1],
  );

/** Where timber runs on, only as much is kept as shows that. */
function shortened(blank: Blank): Blank {
  const { outline, length, ends, holes, slots } = blank;
  const xs = [...holes.map(({ centre }) => centre[0]), ...slots.flatMap(({ along }) => along)];
  if (xs.length === 0) return blank;
  const start = ends[0] ? 0 : Math.max(0, Math.min(...xs) - RUN_ON);
  const stop = ends[1] ? length : Math.min(length, Math.max(...xs) + RUN_ON);
  const shifted = (x: number): number => rounded(x - start);
  return {
    ...blank,
    length: shifted(stop),
    outline: outline.map(([x, y]) => [shifted(Math.min(stop, Math.max(start, x))), y]),
    holes: holes.map((hole) => ({ ...hole, centre: [shifted(hole.centre[0]), hole.centre[1]] })),
    slots: slots.map(({ along, below }) => ({
      along: [shifted(along[0]), shifted(along[1])],
      below,
    })),
  };
}

function workOf(part: Work['part'], fasteners: Fastener[], allOpenings: Opening[]): Work {
  const { along, face } = part.workpiece;
  const scaleAlong = (axis: Vec3): { at: (point: Vec3) => number; size: number } => {
    const start = -reachOf(part, negate(axis));
    const at = (point: Vec3): number => rounded(dot(point, axis) - start);
    return { at, size: rounded(reachOf(part, axis) - start) };
  };
  const [x, y, z] = [scaleAlong(along), scaleAlong(cross(face, along)), scaleAlong(negate(face))];
  const onFace = (point: Vec3): Vec2 => [x.at(point), y.at(point)];
  const isEnd = (way: Vec3): boolean => !part.runsOn?.some((each) => dot(each, way) > 0.999);

  const enters = (fastener: Fastener): boolean => {
    const levels = [z.at(fastener.head), z.at(tipOf(fastener))];
    return (
      [x, y].every(({ at, size }) => at(fastener.head) >= 0 && at(fastener.head) <= size) &&
      Math.max(...levels) > TOLERANCE &&
      Math.min(...levels) < z.size - TOLERANCE
    );
  };
  const slotOf = ({ mouth, shape, depth = 0 }: Opening): SlotPlace[] => {
    if (!('slot' in shape)) return [];
    const about = (middle: number, size: number): Vec2 => [
      rounded(middle - size / 2),
      rounded(middle + size / 2),
    ];
    const { length, slot } = shape;
    const stretch: Vec2 = length === undefined ? [0, rounded(depth)] : about(x.at(mouth), length);
    return [{ along: stretch, below: about(z.at(mouth), slot) }];
  };

  const openings = allOpenings.filter(({ hosts }) => hosts.includes(part));
  const drilled = openings.flatMap(({ mouth, shape }) =>
    'diameter' in shape ? [{ centre: onFace(mouth), diameter: shape.diameter }] : [],
  );
  const undrilled = drilled.length > 0 ? [] : fasteners.filter(enters);
  const [solid] = part.solids;
  const outline =
    solid?.kind === 'extrusion'
      ? solid.outline.map(([u, v]) =>
          onFace(advance(advance(solid.origin, solid.u, u), solid.v, v)),
        )
      : [];
  const blank: Blank = {
    outline,
    length: x.size,
    depth: y.size,
    thickness: z.size,
    ends: [isEnd(negate(along)), isEnd(along)],
    holes: distinct([...drilled, ...undrilled.map(({ head }) => ({ centre: onFace(head) }))]),
    slots: openings.flatMap(slotOf),
  };
  return { part, blank: part.grain ? shortened(blank) : blank, openings, undrilled };
}

function likenessOf({ part, blank, openings, undrilled }: Work): string {
  const corners = blank.outline.map(String).sort();
  const cuts = openings.map(({ shape, depth }) => [shape, depth]);
  const shape = { ...blank, outline: corners };
  return JSON.stringify([part.name, part.article, shape, cuts, undrilled.length]);
}

/** The workpieces of a joint, with those together that are made alike. */
export function worksOf({ parts, fasteners }: Assembly, openings: Opening[]): [Work, ...Work[]][] {
  const groups = new Map<string, [Work, ...Work[]]>();
  for (const part of parts.filter(isWorkpiece)) {
    const work = workOf(part, fasteners, openings);
    const key = likenessOf(work);
    if (!groups.get(key)?.push(work)) groups.set(key, [work]);
  }
  return [...groups.values()];
}
