import type { Extrusion, Solid } from '../assembly';
import { rectangle } from '../solids';
import { advance, cross, dot, scale, subtract, X, Y, type Vec2, type Vec3 } from '../vector';
import { boundsOf, unionOf, type Bounds } from './bounds';
import type { OpenExtrusion, OpenSolid } from './extrusion';
import { isSamePoint, isSameRing } from './likeness';
import { signedArea } from './ring';

/** Where the origin and the three unit vectors of a field's own coordinates lie in its body. */
export type Placement = readonly [origin: Vec3, x: Vec3, y: Vec3, z: Vec3];

/** What lies inside a rectangle round all the holes of a drilled prism. */
export interface BoreField {
  /** In its own coordinates, so they stay as they are when the prism moves, grows or thickens. */
  slices: OpenExtrusion[];
  placement: Placement;
}

/** A body in pieces, which meet along the rectangles. */
export interface Parted {
  fields: BoreField[];
  rest: OpenSolid[];
}

/** The slices of one prism, each on top of the last. */
type Stack = [Extrusion, ...Extrusion[]];

/** Fewer holes are not worth the parting. */
const LEAST_HOLES = 4;
/** In mm, between the outermost holes and the rectangle. */
const MARGIN = 1;
/** That of every field in its own coordinates. */
const OWN_DEPTH = 100;

const followsOn = (last: Extrusion, solid: Extrusion): boolean =>
  isSamePoint(solid.origin, advance(last.origin, cross(last.u, last.v), last.depth)) &&
  isSamePoint(solid.u, last.u) &&
  isSamePoint(solid.v, last.v) &&
  isSameRing(solid.outline, last.outline);

function stacksOf(extrusions: Extrusion[]): Stack[] {
  const stacks: Stack[] = [];
  for (const solid of extrusions) {
    const stack = stacks.at(-1);
    const last = stack?.at(-1);
    if (stack && last && followsOn(last, solid)) stack.push(solid);
    else stacks.push([solid]);
  }
  return stacks;
}

/** That of a long side, so that the rectangle fits a member at any angle. */
function directionOf(outline: Vec2[]): Vec2 {
  const sides = outline.map((from, index) => {
    const to = outline[(index + 1) % outline.length] ?? from;
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    return { length, direction: [(to[0] - from[0]) / length, (to[1] - from[1]) / length] as const };
  });
  const longest = Math.max(...sides.map(({ length }) => length));
  return sides.find(({ length }) => length > 0.4 * longest)?.direction ?? [1, 0];
}

/** Holes that layers share, or that an edit has kept, are gone through only once. */
function onceForHoles<Answer>(): (holes: Vec2[][], key: string, workOut: () => Answer) => Answer {
  const answers = new WeakMap<Vec2[][], { key: string; answer: Answer }>();
  return (holes, key, workOut) => {
    const known = answers.get(holes);
    if (known?.key === key) return known.answer;
    const answer = workOut();
    answers.set(holes, { key, answer });
    return answer;
  };
}

const measuredOnce = onceForHoles<Bounds>();
const movedOnce = onceForHoles<Vec2[][]>();

/** Two corners of the rectangle, along a direction and across it. */
function extentRound(slices: Extrusion[], [cos, sin]: Vec2): [min: Vec2, max: Vec2] {
  const turned = ([x, y]: Vec2): Vec3 => [x * cos + y * sin, y * cos - x * sin, 0];
  const key = `${cos},${sin}`;
  const { min, max } = unionOf(
    slices.map(({ holes }) => measuredOnce(holes, key, () => boundsOf(holes.flat().map(turned)))),
  );
  return [
    [min[0] - MARGIN, min[1] - MARGIN],
    [max[0] + MARGIN, max[1] + MARGIN],
  ];
}

/** On the inner side of each of the outline's sides, so that none of them crosses the frame. */
function liesWithin(frame: Vec2[], outline: Vec2[]): boolean {
  const winding = Math.sign(signedArea(outline));
  return outline.every((from, index) => {
    const to = outline[(index + 1) % outline.length] ?? from;
    return frame.every((corner) => winding * signedArea([from, to, corner]) > 0);
  });
}

const isDrilled = ({ holes }: Extrusion): boolean => holes.length > 0;

function partedStack(stack: Stack): Parted {
  const whole = { fields: [], rest: stack };
  const drilled = stack.filter(isDrilled);
  const count = drilled.reduce((sum, { holes }) => sum + holes.length, 0);
  if (count < LEAST_HOLES || stack.some(({ depth }) => depth <= 0)) return whole;
  const { u, v, outline } = stack[0];
  const [cos, sin] = directionOf(outline);
  const [min, max] = extentRound(drilled, [cos, sin]);
  const frame = rectangle(min, max).map(([x, y]): Vec2 => [x * cos - y * sin, x * sin + y * cos]);
  if (!liesWithin(frame, outline)) return whole;

  const forward = cross(u, v);
  const [first = stack[0], last = first] = [drilled[0], drilled.at(-1)];
  const levelOf = ({ origin }: Extrusion): number => dot(subtract(origin, first.origin), forward);
  const stretch = (levelOf(last) + last.depth) / OWN_DEPTH;
  const own = (point: Vec2): Vec2 => [
    point[0] * cos + point[1] * sin - min[0],
    point[1] * cos - point[0] * sin - min[1],
  ];
  const key = [cos, sin, ...min].join();
  const slices = drilled.map((slice): OpenExtrusion => ({
    kind: 'extrusion',
    origin: [0, 0, levelOf(slice) / stretch],
    u: X,
    v: Y,
    outline: frame.map(own),
    holes: movedOnce(slice.holes, key, () => slice.holes.map((hole) => hole.map(own))),
    depth: slice.depth / stretch,
    seam: 'outline',
  }));
  const [x, y] = [advance(scale(u, cos), v, sin), advance(scale(v, cos), u, -sin)];
  const corner = advance(advance(first.origin, x, min[0]), y, min[1]);
  return {
    fields: [{ slices, placement: [corner, x, y, scale(forward, stretch)] }],
    rest: stack.map((slice) =>
      isDrilled(slice) ? { ...slice, holes: [frame], seam: 'holes' } : slice,
    ),
  };
}

/** A prism has a field where its holes are many, and lie well inside its outline. */
export function partedAtBores(solids: readonly Solid[]): Parted {
  const parted = stacksOf(solids.filter((solid) => solid.kind === 'extrusion')).map(partedStack);
  return {
    fields: parted.flatMap(({ fields }) => fields),
    rest: [
      ...parted.flatMap(({ rest }) => rest),
      ...solids.filter(({ kind }) => kind !== 'extrusion'),
    ],
  };
}
