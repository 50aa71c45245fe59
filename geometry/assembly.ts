import type { TimberKind } from '@/catalog/timber';
import type { Message, Text } from '@/model/message';
import type { Path } from '@/model/path';
import type { Vec2, Vec3 } from './vector';

/*
 * Plain data, in mm, with Z up. The front of a joint faces −Y, and its best side is seen from
 * the front, from the left (−X) and from above. Directions are unit vectors.
 */

/** A profile in the plane of `u` and `v` through `origin`, drawn out by `depth` along u × v. */
export interface Extrusion {
  kind: 'extrusion';
  origin: Vec3;
  u: Vec3;
  v: Vec3;
  outline: Vec2[];
  holes: Vec2[][];
  depth: number;
}

/** A closed profile of [radius, distance along the axis], turned about the axis. */
export interface Revolution {
  kind: 'revolution';
  origin: Vec3;
  axis: Vec3;
  profile: Vec2[];
}

export type Solid = Extrusion | Revolution;

export type Material = TimberKind | 'plywood' | 'steel' | 'concrete' | 'mortar';

/** `hardware` is washers and nuts. A `support` carries the joint and is verified elsewhere. */
export type Role = 'member' | 'support' | 'layer' | 'connector' | 'reinforcement' | 'hardware';

/** Sawn parallel to a workpiece's face. One without a length is sawn from the end, over its depth. */
export interface Slot {
  slot: number;
  length?: number;
}

/** What is drilled or cut out of a part, to take another piece. */
export interface Cut {
  /** The middle of its opening, in the face from which it is made. */
  mouth: Vec3;
  /** Into the part. */
  axis: Vec3;
  shape: { diameter: number } | { width: number; height: number } | Slot;
  /** Absent where it goes through. */
  depth?: number;
  /** The figures that no source gives. */
  assumed?: readonly ('size' | 'depth')[];
}

/** A part that is made from the drawing. Its first solid has the outline of its face. */
export interface Workpiece {
  /** From the end at which marking out starts. */
  along: Vec3;
  /** The normal of the face that is marked out. */
  face: Vec3;
  /** Of a steel plate, which is cut to its outline. */
  steel?: string;
}

export interface Part {
  id: string;
  name: Message;
  /** The grade, or what to order. */
  article?: Text;
  role: Role;
  material: Material;
  /** They touch or stand apart, and do not overlap. */
  solids: Solid[];
  /** For timber, the direction of the fibres. */
  grain?: Vec3;
  /** For glulam, LVL, CLT and plywood, the normal of the glue lines. */
  layers?: Vec3;
  /** The way in which it comes off the joint. Absent for a part that stays. */
  removal?: Vec3;
  /** The id of the part in whose article it is supplied. */
  comesWith?: string;
  /** The ways in which it goes on beyond what is drawn. */
  runsOn?: Vec3[];
  /** Those of a member, support or workpiece. The hole that a rod merely needs is found without an entry. */
  cuts?: Cut[];
  workpiece?: Workpiece;
  /** Its shape, or the layout of its holes, is not taken from a source. */
  schematic?: boolean;
  /** What its maker calls the choice of holes that are used. */
  pattern?: Text;
}

export type HeadShape = 'flat' | 'round' | 'countersunk' | 'cylinder' | 'hexagon' | 'none';

export interface Fastener {
  id: string;
  name: Message;
  article: Text;
  /** A `rod` is blunt with a metric thread, as is a bolt or an anchor. `rebar` is ribbed. */
  kind: 'nail' | 'screw' | 'rod' | 'rebar';
  /**
   * Where its length starts: the top of a countersunk or cylinder head, the underside of any
   * other, or the end of a rod.
   */
  head: Vec3;
  /** From the head to the tip. */
  axis: Vec3;
  d: number;
  length: number;
  /** The threaded or ringed length, back from the tip. */
  thread: number;
  headShape: HeadShape;
  /** Of a hexagon, across its flats. */
  headDiameter: number;
  /** The id of the part in whose article it is supplied. */
  comesWith?: string;
  /** What the builder must know to set it: its depth, its hole and its edge distances. */
  setting?: Message[];
  /** What no source gives: where it enters, at which angle, how long it is, or how many there are. */
  assumed?: readonly ('entry' | 'angle' | 'length' | 'count')[];
}

interface Measured {
  id: string;
  /** Such as `a_4,c`: what follows the underscore is a subscript. */
  symbol: string;
  value: number;
  /** The field that sets it. */
  drivenBy?: Path;
  /** Drawn at all times. The others are drawn on request, and when they break a rule. */
  prominent: boolean;
  /** The builder has no use for it, so a drawing shows it only where it breaks a rule. */
  incidental?: boolean;
  /** No source gives it, and the user has not entered it. */
  assumed?: boolean;
  /** Where it is the worst of many: all the fasteners that fall short. */
  offenders?: string[];
}

/** Bounds the points whose product with `normal` is at most `reach`. */
export interface Plane {
  normal: Vec3;
  reach: number;
}

export interface Face extends Plane {
  part: string;
}

/** Its value is the distance between its points, negative where `from` lies beyond the edge. */
export interface Distance extends Measured {
  kind: 'distance';
  from: Vec3;
  to: Vec3;
  /** From the measured points to the dimension line. */
  offset: Vec3;
  /** Where it is the least distance to some faces: all of those. */
  faces?: Face[];
}

/** Its value is the angle in degrees between the directions `from` and `to`. */
export interface Angle extends Measured {
  kind: 'angle';
  vertex: Vec3;
  from: Vec3;
  to: Vec3;
  radius: number;
}

export type Measure = Distance | Angle;

/**
 * Where a force of the load rows acts. The arrow lies outside the parts, and touches `point`. That
 * of a moment curves round it.
 */
export interface LoadPoint {
  force: string;
  point: Vec3;
  /** Of a positive force, or the axis of a positive moment by the right-hand rule. */
  direction: Vec3;
  /** The side of `point` with room for the arrow: along a force, or across a moment's axis. */
  outward: Vec3;
}

/** A count that can be stepped on the model, such as that of the rows of a group. */
export interface Counter {
  path: Path;
  /** Its buttons stand off this point, towards `outward`. */
  point: Vec3;
  outward: Vec3;
}

export type Protection = 'zinc' | 'hot-dip' | 'stainless' | 'evo' | 'three-layer';

export interface Assembly {
  parts: Part[];
  fasteners: Fastener[];
  measures: Measure[];
  loads: LoadPoint[];
  counters?: Counter[];
  /** The ids of members that lie face to face, with one pattern of fasteners through them all. */
  stacked?: string[];
  /** The fasteners that matter lie inside the timber, so it is first shown translucent. */
  concealed: boolean;
  /** From the joint to the eye, where the usual side would hide the connector. */
  viewFrom?: Vec3;
  /** What the maker asks for in service class 3, where that is more than the standard does. */
  protection?: Partial<Record<'connector' | 'driven' | 'bolting', Protection>>;
}

export function measureNamed({ measures }: Assembly, id: string): Measure {
  const measure = measures.find((candidate) => candidate.id === id);
  if (!measure) throw new Error(`The assembly has no measure ${id}`);
  return measure;
}

export const idsOf = (items: readonly { id: string }[]): string[] => items.map(({ id }) => id);

/** The ids of the parts and fasteners that start with one of the prefixes. */
export const idsStarting = ({ parts, fasteners }: Assembly, ...prefixes: string[]): string[] =>
  idsOf([...parts, ...fasteners]).filter((id) => prefixes.some((prefix) => id.startsWith(prefix)));
