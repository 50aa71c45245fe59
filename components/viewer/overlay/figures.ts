import { endOf, ENDS } from '@/calc/explore/probing/grips';
import type { Angle, Counter, Distance, Measure } from '@/geometry/assembly';
import {
  add,
  advance,
  cross,
  distance,
  AXES,
  norm,
  normalise,
  subtract,
  toRadians,
  angleBetween,
  type Vec2,
  type Vec3,
} from '@/geometry/vector';
import type { Annotation, LoadArrow } from '../annotations';
import type { Projection } from '../projection';
import { span, type Box } from './screen';

/** An annotation on the screen, in pixels. */
export interface Figure {
  /** SVG path data: the thin extension lines, and the line or arrow itself. */
  guides: string;
  line: string;
  /** The sector that an angle spans. */
  sector?: string;
  /** Points along the line, which labels had better not cover. */
  track: Vec2[];
  /** What no label may cover. */
  solid?: Box[];
  /** The point that the label belongs to, and the direction in which it best stands off. */
  anchor: Vec2;
  away: Vec2;
}

type Project = Projection['project'];

/** Its angles run from `x` towards `y`. */
interface Circle extends Record<'centre' | 'x' | 'y', Vec3> {
  radius: number;
}

const TICK = 4;
const OVERSHOOT = 5;
const END_ON_SHARE = 0.2;
const STEPS = 20;
const GRIP_RADIUS = 6;
const ARROW = { shaft: 2, head: 7.5, headLength: 17, leastLength: 32 };
/** Its radius is a share of a straight arrow's length, and its head takes the last steps. */
const MOMENT = { radius: 0.45, sweep: toRadians(250), headSteps: 4 };

const step = (from: Vec2, way: Vec2, by: number): Vec2 => [
  from[0] + way[0] * by,
  from[1] + way[1] * by,
];
const quarterTurn = (way: Vec2): Vec2 => [way[1], -way[0]];

function heading(from: Vec2, to: Vec2, otherwise: Vec2): Vec2 {
  const length = span(from, to);
  return length < 0.5 ? otherwise : [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

/** In tenths of a pixel, since whole numbers are much quicker to print. */
export function polyline(...points: Vec2[]): string {
  let path = '';
  for (const at of points) {
    path += `${path ? 'L' : 'M'}${Math.round(10 * at[0])}e-1 ${Math.round(10 * at[1])}e-1`;
  }
  return path;
}

/** Those that can be seen, of the points at even steps from one angle through a sweep. */
function arcOf(
  { centre, x, y, radius }: Circle,
  from: number,
  sweep: number,
  project: Project,
): Vec2[] {
  const arc: Vec2[] = [];
  for (let index = 0; index <= STEPS; index += 1) {
    const angle = from + (sweep * index) / STEPS;
    const point = project(
      advance(advance(centre, x, radius * Math.cos(angle)), y, radius * Math.sin(angle)),
    );
    if (point) arc.push(point);
  }
  return arc;
}

/** The oblique stroke that ends a dimension line on a building drawing. */
function tick(at: Vec2, along: Vec2): string {
  const oblique = step(along, quarterTurn(along), 1);
  return polyline(step(at, oblique, -TICK * Math.SQRT1_2), step(at, oblique, TICK * Math.SQRT1_2));
}

const extension = (from: Vec2, to: Vec2): string =>
  polyline(from, step(to, heading(from, to, [0, 0]), OVERSHOOT));

function distanceFigure({ from, to, offset }: Distance, project: Project): Figure | undefined {
  const a = project(from);
  const b = project(to);
  const start = project(add(from, offset));
  const end = project(add(to, offset));
  if (!a || !b || !start || !end) return undefined;
  const outward = heading(a, start, [0, -1]);
  const along = heading(start, end, quarterTurn(outward));
  const normal = quarterTurn(along);
  const side = normal[0] * outward[0] + normal[1] * outward[1] < 0 ? -1 : 1;
  return {
    guides: extension(a, start) + extension(b, end),
    line: polyline(start, end) + tick(start, along) + tick(end, along),
    track: [start, end],
    anchor: step(start, along, span(start, end) / 2),
    away: step([0, 0], normal, side),
  };
}

function angleFigure({ vertex, from, to, radius }: Angle, project: Project): Figure | undefined {
  const normal = cross(from, to);
  const sideways = norm(normal) > 0 ? normalise(cross(normal, from)) : normal;
  const sweep = toRadians(angleBetween(from, to));
  const arc = arcOf({ centre: vertex, x: from, y: sideways, radius }, 0, sweep, project);
  const [centre, start, middle, end] = [project(vertex), arc[0], arc[STEPS / 2], arc[STEPS]];
  if (!centre || !start || !middle || !end) return undefined;
  return {
    guides: extension(centre, start) + extension(centre, end),
    line: polyline(...arc),
    sector: `${polyline(centre, ...arc)}Z`,
    track: [...arc, centre, middle],
    anchor: middle,
    away: heading(centre, middle, [0, -1]),
  };
}

const squareAt = (centre: Vec2, half: number): Box => ({ centre, size: [2 * half, 2 * half] });

const roundShaft = (point: Vec2): Box => squareAt(point, ARROW.shaft);
const lowerOf = (a: Vec2, b: Vec2): Vec2 => (b[1] > a[1] ? b : a);

/** Where the grips of a measure may stand. A label there would keep them from being taken. */
export function gripBoxes(measure: Measure, project: Project): Box[] {
  if (measure.drivenBy === undefined) return [];
  const boxes: Box[] = [];
  for (const end of ENDS) {
    const at = project(endOf(measure, end));
    if (at) boxes.push(squareAt(at, GRIP_RADIUS));
  }
  return boxes;
}

/** Up one side of the shaft, round the head, and down the other. */
function arrowOutline(shaft: Vec2[], tip: Vec2): string {
  const up: Vec2[] = [];
  const down: Vec2[] = [];
  for (let index = 0; index < shaft.length; index += 1) {
    const point = shaft[index] as Vec2;
    const aside = quarterTurn(heading(shaft[index - 1] ?? point, shaft[index + 1] ?? tip, [1, 0]));
    up.push(step(point, aside, ARROW.shaft));
    down.push(step(point, aside, -ARROW.shaft));
  }
  const neck = shaft.at(-1) ?? tip;
  const aside = quarterTurn(heading(neck, tip, [1, 0]));
  const head = [step(neck, aside, ARROW.head), tip, step(neck, aside, -ARROW.head)];
  return `${polyline(...up, ...head, ...down.reverse())}Z`;
}

function arrowFigure(arrow: LoadArrow, project: Project): Figure | undefined {
  const [inner, end] = [arrow.inner, arrow.outer].map(project);
  if (!inner || !end) return undefined;
  const away = heading(inner, end, [0, -1]);
  // However small the model is drawn, an arrow shows its direction.
  const outer = span(inner, end) < ARROW.leastLength ? step(inner, away, ARROW.leastLength) : end;
  const [tail, tip] = arrow.pointsOutward ? [inner, outer] : [outer, inner];
  if (isSeenEndOn({ from: arrow.inner, to: arrow.outer }, project)) {
    const line = `${polyline(step(inner, [1, 0], -5))}a5 5 0 1 0 10 0a5 5 0 1 0 -10 0Z`;
    const solid = [squareAt(inner, 5)];
    return { guides: '', line, track: [inner], solid, anchor: step(inner, away, 5), away };
  }
  const along = heading(tail, tip, away);
  const neck = step(tip, along, -ARROW.headLength);
  const line = arrowOutline([tail, neck], tip);
  const solid = [squareAt(step(neck, along, ARROW.shaft), ARROW.head)];
  const length = span(tail, tip);
  for (let index = 0; index <= STEPS; index += 1) {
    solid.push(roundShaft(step(tail, along, (length * index) / STEPS)));
  }
  return { guides: '', line, track: [tail, tip], solid, anchor: outer, away };
}

function momentFigure(
  { inner, outer }: LoadArrow,
  axis: Vec3,
  project: Project,
): Figure | undefined {
  const outward = normalise(subtract(outer, inner));
  const radius = MOMENT.radius * distance(inner, outer);
  const circle = { centre: inner, x: outward, y: cross(axis, outward), radius };
  const arc = arcOf(circle, -MOMENT.sweep / 2, MOMENT.sweep, project);
  const tip = arc[STEPS];
  if (!tip) return undefined;
  return {
    guides: '',
    line: arrowOutline(arc.slice(0, -MOMENT.headSteps), tip),
    track: arc,
    solid: arc.map(roundShaft),
    anchor: arc.reduce(lowerOf),
    away: [0, 1],
  };
}

function counterFigure({ point, outward }: Counter, project: Project): Figure | undefined {
  const [anchor, beyond] = [point, advance(point, outward, 100)].map(project);
  if (!anchor || !beyond) return undefined;
  return { guides: '', line: '', track: [], anchor, away: heading(anchor, beyond, [0, 1]) };
}

const spanOf = (from?: Vec2, to?: Vec2): number => (from && to ? span(from, to) : 0);

/** A line that points at the eye shows no length, and its label would mislead. */
export function isSeenEndOn(
  { from, to }: Pick<Distance, 'from' | 'to'>,
  project: Project,
): boolean {
  const length = distance(from, to);
  const start = project(from);
  let full = 0;
  for (const axis of AXES)
    full = Math.max(full, spanOf(start, project(advance(from, axis, length))));
  return spanOf(start, project(to)) < END_ON_SHARE * full;
}

/** Undefined when it cannot be drawn from this side. */
export function figureOf(annotation: Annotation, project: Project): Figure | undefined {
  if (annotation.kind === 'counter') return counterFigure(annotation, project);
  if (annotation.kind === 'load') {
    const { turnsAbout } = annotation;
    return turnsAbout
      ? momentFigure(annotation, turnsAbout, project)
      : arrowFigure(annotation, project);
  }
  const { measure, broken, lit } = annotation;
  if (measure.kind === 'angle') return angleFigure(measure, project);
  const isWanted = broken.length > 0 || lit;
  return !isWanted && isSeenEndOn(measure, project) ? undefined : distanceFigure(measure, project);
}
