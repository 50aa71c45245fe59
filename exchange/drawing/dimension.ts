import type { Angle, Distance } from '@/geometry/assembly';
import { distance, normalise, subtract, type Vec2 } from '@/geometry/vector';
import type { Annotation, Board, Placing } from './board';
import { circle, line, outlineOf, TEXT_SIZE, widthOf, type Label } from './marks';
import {
  bearingOf,
  heading,
  inner,
  leftOf,
  linksOf,
  minus,
  plus,
  scaled,
  span,
  towards,
  type Segment,
} from './plane';
import { liesIn, project, type Projection } from './projection';
import { framed, layerOf, type Reading } from './readings';

/** One way to draw a measure, in mm on paper. */
export interface Dimension extends Annotation {
  reading: Reading;
  /** The measured points. An angle runs anticlockwise from the first to the second. */
  ends: Segment;
  vertex?: Vec2;
  /** A point of the dimension line: opposite the second end, or halfway round the arc. */
  through: Vec2;
}

export const TICK = 0.9;
export const OVERSHOOT = 1.2;
export const STAND_OFF = 0.6;
const BASELINE = 1.3;
const LANE = 4.5;
const ZERO = 1e-3;
/** What it costs to write beside the dimension line's ends, and not between them. */
const ASIDE = 4;
/** Lifts the frame of a broken measure off its line. */
const FRAME_LIFT = 0.5;

function labelOf(reading: Reading, at: Vec2, bearing: number): Label {
  const { runs } = reading;
  return {
    kind: 'label',
    layer: layerOf(reading),
    runs,
    at,
    anchor: 'middle',
    bearing,
    size: TEXT_SIZE,
  };
}

/** Whether its text finds room between the ends of a dimension that is so long on paper. */
export const holdsText = ({ runs }: Reading, length: number): boolean => length > widthOf(runs) + 1;

function distancePlacings(reading: Reading, points: Segment): Placing<Dimension>[] {
  // Text reads from below or from the right (ISO 129-1).
  const [x, y] = heading(...points);
  const ends: Segment = x > ZERO || (x > -ZERO && y > 0) ? points : [points[1], points[0]];
  const along = heading(...ends);
  const up = leftOf(along);
  const length = span(...ends);
  const half = widthOf(reading.runs) / 2;
  const aside = [-half - 2, length + half + 2];
  const centres = holdsText(reading, length) ? [length / 2, ...aside] : aside;
  const lift = reading.broken ? FRAME_LIFT : 0;
  const slash = plus(along, up);
  const layer = layerOf(reading);

  const placing =
    (side: number, centre: number): Placing<Dimension> =>
    (reach) => {
      // On a grid of the paper, so that neighbours line up.
      const level = inner(ends[0], up);
      const offset = Math.round(level + side * reach) - level;
      const at = (position: number, height = 0): Vec2 =>
        plus(plus(ends[0], along, position), up, offset + height);
      const [start, end] = [Math.min(0, centre - half), Math.max(length, centre + half)];
      const label = labelOf(reading, at(centre, BASELINE + lift), bearingOf(along));
      const leaders = ends.map((point): Segment => [
        plus(point, up, side * STAND_OFF),
        plus(point, up, offset + side * OVERSHOOT),
      ]);
      const ticks = [at(0), at(length)].map((foot) => [
        plus(foot, slash, -TICK),
        plus(foot, slash, TICK),
      ]);
      const lines = [[at(start - OVERSHOOT), at(end + OVERSHOOT)], ...ticks, ...leaders];
      const [left, right] = [start + ZERO, end - ZERO];
      return {
        reading,
        ends,
        through: at(length),
        label,
        marks: [...lines.map((drawn) => line(layer, [...drawn])), ...framed(label, reading)],
        claims: [[at(left, -1), at(right, -1), at(right, LANE + lift), at(left, LANE + lift)]],
        leaders,
        cost: reach + (centre === length / 2 ? 0 : ASIDE),
      };
    };
  return [1, -1].flatMap((side) => centres.map((centre) => placing(side, centre)));
}

function arrowhead(tip: Vec2, back: number): Vec2[] {
  return [plus(tip, towards(back - 0.26), 1.6), tip, plus(tip, towards(back + 0.26), 1.6)];
}

function anglePlacing(
  reading: Reading,
  vertex: Vec2,
  start: number,
  sweep: number,
): Placing<Dimension> {
  const layer = layerOf(reading);
  const outward = towards(start + sweep / 2);
  const clearance =
    1 + Math.abs(outward[0]) * (widthOf(reading.runs) / 2) + Math.abs(outward[1]) * TEXT_SIZE * 0.7;
  return (radius) => {
    const at = (part: number, reach = radius): Vec2 =>
      plus(vertex, towards(start + part * sweep), reach);
    const legs = [0, 1].map((part): Segment => [vertex, at(part, radius + OVERSHOOT)]);
    const arrows = [
      arrowhead(at(0), start + Math.PI / 2),
      arrowhead(at(1), start + sweep - Math.PI / 2),
    ];
    const label = labelOf(reading, minus(at(0.5, radius + clearance), [0, 0.3 * TEXT_SIZE]), 0);
    return {
      reading,
      ends: [at(0), at(1)],
      vertex,
      through: at(0.5),
      label,
      marks: [
        { ...circle(layer, vertex, radius), start, sweep },
        ...[...legs, ...arrows].map((drawn) => line(layer, [...drawn])),
        ...framed(label, reading),
      ],
      claims: [outlineOf(label)],
      leaders: [...legs, ...linksOf([0, 0.25, 0.5, 0.75, 1].map((part) => at(part)))],
      cost: radius,
    };
  };
}

export function showsTruly(view: Projection, measure: Distance | Angle): boolean {
  if (Math.abs(measure.value) < ZERO) return false;
  if (measure.kind === 'angle') return liesIn(view, measure.from) && liesIn(view, measure.to);
  const { from, to } = measure;
  return distance(from, to) > ZERO && liesIn(view, normalise(subtract(to, from)));
}

/** The ways to draw a measure in a view: none where it is nought or would be foreshortened. */
export function placingsOf(
  reading: Reading,
  { figure: { view }, scale }: Board,
): Placing<Dimension>[] {
  const { measure } = reading;
  const isEdgeOn = reading.facing && liesIn(view, reading.facing);
  if (isEdgeOn || !showsTruly(view, measure)) return [];
  const [from, to] = [project(view, measure.from), project(view, measure.to)];
  if (measure.kind === 'distance') {
    return distancePlacings(reading, [scaled(from, 1 / scale), scaled(to, 1 / scale)]);
  }
  const turn = Math.atan2(inner(leftOf(from), to), inner(from, to));
  const start = bearingOf(turn > 0 ? from : to);
  const vertex = scaled(project(view, measure.vertex), 1 / scale);
  return [anglePlacing(reading, vertex, start, Math.abs(turn))];
}

export const isDimension = (annotation: Annotation): annotation is Dimension =>
  'reading' in annotation;

/** The angles first, whose legs cannot give way, and short distances before long ones. */
export const inOrder = (readings: readonly Reading[]): Reading[] =>
  readings.toSorted(
    ({ measure: a }, { measure: b }) =>
      Number(b.kind === 'angle') - Number(a.kind === 'angle') ||
      Math.abs(a.value) - Math.abs(b.value),
  );
