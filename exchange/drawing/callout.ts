import type { Vec2 } from '@/geometry/vector';
import type { Anchor } from './anchors';
import type { Board, Placing } from './board';
import { caption, circle, line, type Label, type Mark } from './marks';
import { closed, grown, inner, plus, ringOf, scaled, towards, TURN } from './plane';

/** An item's number in a circle, or an opening's letter in a square. */
export interface Tag {
  text: string;
  shape: 'circle' | 'square';
  /** Of the pieces or openings, to one of which it points. */
  ids: string[];
}

const RADIUS = 2.7;
const HALF_SIDE = 2.2;
const DOT = 0.4;
const SIZE = 3;
const SMALL_SIZE = 2.5;
/** Leaders run askew, so that none is taken for an edge or an extension line. */
const BEARINGS = [30, 60, 120, 150, 210, 240, 300, 330].map((degrees) => (degrees * TURN) / 360);

const square = (centre: Vec2, half: number): Vec2[] =>
  ringOf(grown({ min: centre, max: centre }, half));

function labelOf({ text }: Tag, centre: Vec2): Label {
  const size = text.length > 2 ? SMALL_SIZE : SIZE;
  const label = caption([{ text }], plus(centre, [0, -0.36 * size]), size);
  return { ...label, layer: 'CALLOUT', anchor: 'middle', bold: true };
}

export const tagMarks = (tag: Tag, centre: Vec2): Mark[] => [
  tag.shape === 'circle'
    ? circle('CALLOUT', centre, RADIUS)
    : line('CALLOUT', closed(square(centre, HALF_SIDE))),
  labelOf(tag, centre),
];

export const anchorsOf = ({ ids }: Tag, { figure }: Pick<Board, 'figure'>): Anchor[] =>
  ids.flatMap((id) => figure.anchors.get(id) ?? []);

/** In each direction, from the surest anchor that lies furthest that way. */
export function calloutPlacings(tag: Tag, board: Board): Placing[] {
  const anchors = anchorsOf(tag, board);
  if (anchors.length === 0) return [];
  return BEARINGS.map(towards).map((outward) => {
    const merit = ({ point, doubt }: Anchor): number => inner(point, outward) / board.scale - doubt;
    const { point, doubt } = anchors.reduce((best, next) =>
      merit(next) > merit(best) ? next : best,
    );
    const foot = scaled(point, 1 / board.scale);
    const rim = tag.shape === 'circle' ? RADIUS : HALF_SIDE / Math.max(...outward.map(Math.abs));
    return (reach) => {
      const [end, centre] = [plus(foot, outward, reach), plus(foot, outward, reach + rim)];
      return {
        label: labelOf(tag, centre),
        marks: [
          { ...circle('CALLOUT', foot, DOT), filled: true },
          line('CALLOUT', [foot, end]),
          ...tagMarks(tag, centre),
        ],
        claims: [square(centre, RADIUS + 0.6)],
        leaders: [[foot, end]],
        cost: reach + doubt,
      };
    };
  });
}
