import type { Vec2 } from '@/geometry/vector';
import type { Blank, SlotPlace } from '@/geometry/workpiece';
import type { Layer } from './layers';
import { circle, line, type Stroke } from './marks';
import { boxOf, closed, linksOf, plus, ringOf, type Box, type Segment } from './plane';
import { Strokes } from './strokes';

/* A workpiece alone and at full size: its face, and below that its edge if it has slots. */

/** In mm on paper: half of the cross on a hole, and the room for dimensions between the two views. */
const CROSS = 1;
const BETWEEN_VIEWS = 17;

/** The y at which the view of the edge shows the face that is marked out. It is the lower side. */
export const edgeLevelOf = ({ thickness }: Blank, scale: number): number =>
  -BETWEEN_VIEWS * scale - thickness;

export const isCutShort = ({ ends, length }: Blank, side: Segment): boolean =>
  [0, length].some((x, index) => !ends[index] && side.every((point) => point[0] === x));

function outlined(blank: Blank, ring: Vec2[], layer: Layer): Strokes {
  const strokes = new Strokes([]);
  for (const side of linksOf(closed(ring))) {
    strokes.add(isCutShort(blank, side) ? 'BREAK' : layer, [side]);
  }
  return strokes;
}

function crossAt(centre: Vec2, reach: number): Stroke[] {
  const arms: Vec2[] = [
    [reach, 0],
    [0, reach],
  ];
  return arms.map((arm) => line('MARKING', [plus(centre, arm, -1), plus(centre, arm)]));
}

function faceOf(blank: Blank, layer: Layer, scale: number): Stroke[] {
  const { outline, holes, slots, depth } = blank;
  const strokes = outlined(blank, outline, layer);
  for (const x of slots.flatMap(({ along }) => along)) {
    const end: Segment = [
      [x, 0],
      [x, depth],
    ];
    strokes.add('HIDDEN', [end]);
  }
  return [
    ...strokes.build(),
    ...holes.flatMap(({ centre, diameter = 0 }) => [
      ...(diameter > 0 ? [circle(layer, centre, diameter / 2)] : []),
      ...crossAt(centre, Math.max(CROSS * scale, 0.8 * diameter)),
    ]),
  ];
}

function edgeOf(blank: Blank, box: Box, layer: Layer): Stroke[] {
  const level = box.min[1];
  const cornersOf = ({ along, below }: SlotPlace): Vec2[] =>
    ringOf({ min: [along[0], level + below[0]], max: [along[1], level + below[1]] });
  const [open, enclosed] = [true, false].map((isOpen) =>
    blank.slots.filter(({ along }) => (along[0] === 0) === isOpen).map(cornersOf),
  );
  // A slot that is sawn from the end is a part of the outline.
  const ring = [...ringOf(box), ...(open ?? []).flat().reverse()];
  return [
    ...outlined(blank, ring, layer).build(),
    ...(enclosed ?? []).map((corners) => line(layer, closed(corners))),
  ];
}

export function blankFigure(
  blank: Blank,
  layer: Layer,
  scale: number,
): { strokes: Stroke[]; boxes: Box[] } {
  const strokes = faceOf(blank, layer, scale);
  const boxes = [boxOf(blank.outline)];
  if (blank.slots.length === 0) return { strokes, boxes };
  const level = edgeLevelOf(blank, scale);
  const edge: Box = { min: [0, level], max: [blank.length, level + blank.thickness] };
  return { strokes: [...strokes, ...edgeOf(blank, edge, layer)], boxes: [...boxes, edge] };
}
