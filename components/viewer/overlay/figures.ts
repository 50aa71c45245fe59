import { endOf } from '@/calc/explore/probing/grips';
import type { Angle, Counter, Distance, Measure } from '@/geometry/assembly';
import {
  add,
  advance,
  cross,
  distance,
  X,
  Y,
  Z,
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

function pointsAlong(from: Vec2, to: Vec2): Vec2[] {
  const way: Vec2 = [to[0] - from[0], to[1] - from[1]];
  return Array.from({ length: STEPS + 1 }, (_, index) => step(from, way, index / STEPS));
}

/** The oblique stroke that ends a dimension line on a building drawing. */
function tick(at: Vec2, along: Vec2): string {
  const oblique = step(along, quarterTurn(along), 1);
  return polyline(step(at, oblique, -TICK * Math.SQRT1_2), step(at, oblique, TICK * Math.SQRT1_2));
}

const extension = (from: Vec2, to: Vec2): string =>
  polyline(from, step(to, heading(from, to, [0, 0]), OVERSHOOT));

function distanceFigure({ from, to, offset }: Distance, project: Project): Figure | undefined {
  const [a, b, start, end] = [from, to, add(from, offset), add(to, offset)].map(project);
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
  const onArc = (angle: number): Vec3 =>
    advance(advance(vertex, from, radius * Math.cos(angle)), sideways, radius * Math.sin(angle));
  const arc = Array.from({ length: STEPS + 1 }, (_, index) =>
    project(onArc((sweep * index) / STEPS)),
  ).filter((point) => point !== undefined);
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

/** Where the grips of a measure may stand. A label there would keep them from being taken. */
export function gripBoxes(measure: Measure, project: Project): Box[] {
  if (measure.drivenBy === undefined) return [];
  return [endOf(measure, 'from'), endOf(measure, 'to')]
    .map(project)
    .flatMap((end) => (end ? squareAt(end, GRIP_RADIUS) : []));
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
  const flank = (side: number): Vec2[] => [
    step(tail, quarterTurn(along), side * ARROW.shaft),
    step(neck, quarterTurn(along), side * ARROW.shaft),
    step(neck, quarterTurn(along), side * ARROW.head),
  ];
  const line = `${polyline(...flank(1), tip, ...flank(-1).reverse())}Z`;
  const solid = [
    squareAt(step(neck, along, ARROW.shaft), ARROW.head),
    ...pointsAlong(tail, tip).map((point) => squareAt(point, ARROW.shaft)),
  ];
  return { guides: '', line, track: [tail, tip], solid, anchor: outer, away };
}

function momentFigure(
  { inner, outer }: LoadArrow,
  axis: Vec3,
  project: Project,
): Figure | undefined {
  const outward = normalise(subtract(outer, inner));
  const sideways = cross(axis, outward);
  const radius = MOMENT.radius * distance(inner, outer);
  const arc = Array.from({ length: STEPS + 1 }, (_, index) => {
    const angle = MOMENT.sweep * (index / STEPS - 0.5);
    return project(
      advance(
        advance(inner, outward, radius * Math.cos(angle)),
        sideways,
        radius * Math.sin(angle),
      ),
    );
  }).filter((point) => point !== undefined);
  const shaft = arc.slice(0, -MOMENT.headSteps);
  const [neck, tip] = [shaft.at(-1), arc[STEPS]];
  if (!neck || !tip) return undefined;
  const flank = (side: number): Vec2[] => [
    ...shaft.map((point, index) => {
      const along = heading(arc[index - 1] ?? point, arc[index + 1] ?? point, [1, 0]);
      return step(point, quarterTurn(along), side * ARROW.shaft);
    }),
    step(neck, quarterTurn(heading(neck, tip, [1, 0])), side * ARROW.head),
  ];
  return {
    guides: '',
    line: `${polyline(...flank(1), tip, ...flank(-1).reverse())}Z`,
    track: arc,
    solid: arc.map((point) => squareAt(point, ARROW.shaft)),
    anchor: arc.reduce((lowest, point) => (point[1] > lowest[1] ? point : lowest)),
    away: [0, 1],
  };
}

function counterFigure({ point, outward }: Counter, project: Project): Figure | undefined {
  const [anchor, beyond] = [point, advance(point, outward, 100)].map(project);
  if (!anchor || !beyond) return undefined;
  return { guides: '', line: '', track: [], anchor, away: heading(anchor, beyond, [0, 1]) };
}

/** A line that points at the eye shows no length, and its label would mislead. */
export function isSeenEndOn(
  { from, to }: Pick<Distance, 'from' | 'to'>,
  project: Project,
): boolean {
  const length = distance(from, to);
  const start = project(from);
  const seenLength = (end: Vec3): number => {
    const seen = project(end);
    return start && seen ? span(start, seen) : 0;
  };
  const full = Math.max(...[X, Y, Z].map((axis) => seenLength(advance(from, axis, length))));
  return seenLength(to) < END_ON_SHARE * full;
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
