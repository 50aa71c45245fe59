import type { Vec2 } from '@/geometry/vector';
import type { Translator } from '@/locales/translator';
import { message, type Message } from '@/model/message';
import { remembering } from '@/model/remembering';
import { boxRound, widthOf } from './marks';
import type { Panel } from './panel';
import type { Panels } from './panels';
import { areApart, boxOf, extentOf, grown, plus, ringOf, scaled, type Box } from './plane';
import { FRONT, SIDE, TOP } from './projection';

export interface Room {
  width: number;
  height: number;
}

/** With the room for its name above it, and measured down from the top left corner of the room. */
export interface Placed {
  panel: Panel;
  place: Box;
}

export interface Layout {
  /** That of the three views, which come first. */
  scale: number;
  /** That of the drilling patterns. */
  ofWorks: number;
  placed: Placed[];
}

/** In a CAD model a workpiece keeps the scale of the views, so that it is at full size there. */
export type Medium = 'paper' | 'model';

/** ISO 5455. */
const SCALES = [1, 2, 5, 10, 20, 50, 100, 200, 500];
const SMALLEST_SCALE = 1000;
/** Never full size, at which a schematic hole layout could be taken for a template. */
const DETAIL_SCALES = SCALES.slice(1);

/** In mm on paper: between two panels, and for the name of each. */
const GUTTER = 6;
export const NAME_HEIGHT = 8;
export const NAME_SIZE = 3.5;

/** A detail names its scale, where that is not the sheet's. */
export const titleOf = ({ name, scale }: Panel, ofViews?: number): Message =>
  scale === ofViews ? name : message('drawing.atScale', { name, scale: String(scale) });

/** Gives the front the heights of the side and the widths of the top, so that they line up. */
function aligned(panels: Panel[]): Panel[] {
  const shared = (other: string): Box =>
    boxOf(
      panels.filter(({ id }) => id === FRONT.id || id === other).flatMap(({ box }) => ringOf(box)),
    );
  return panels.map((panel) => {
    const across = panel.id === SIDE.id ? panel.box : shared(TOP.id);
    const upright = panel.id === TOP.id ? panel.box : shared(SIDE.id);
    return {
      ...panel,
      box: { min: [across.min[0], upright.min[1]], max: [across.max[0], upright.max[1]] },
    };
  });
}

const boxAt = (corner: Vec2, size: Vec2): Box => ({ min: corner, max: plus(corner, size) });

/** The side to the right of the front, and the top below it: first-angle arrangement. */
function firstAngle(sizes: readonly Vec2[]): Box[] {
  const [front = [0, 0], , top = front] = sizes;
  const corners: Vec2[] = [
    [0, 0],
    [Math.max(front[0], top[0]) + GUTTER, 0],
    [0, front[1]],
  ];
  return sizes.map((size, index) => boxAt(corners[index] ?? [0, 0], size));
}

const fitsIn = ({ width, height }: Room, { max }: Box): boolean =>
  max[0] <= width && max[1] <= height;

/** Against the boxes that are there, and where the whole stays most compact. */
function freePlace(taken: Box[], size: Vec2, room: Room): Box | undefined {
  const lefts = taken.flatMap(({ min, max }) => [min[0], max[0] + GUTTER]);
  const tops = taken.flatMap(({ min, max }) => [min[1], max[1]]);
  const areaWith = (box: Box): number => {
    const [width, height] = boxOf([...taken, box].map(({ max }) => max)).max;
    return width * height;
  };
  return lefts
    .flatMap((left) => tops.map((top) => boxAt([left, top], size)))
    .filter(
      (box) => fitsIn(room, box) && taken.every((other) => areApart(grown(box, -0.01), other)),
    )
    .sort((a, b) => areaWith(a) - areaWith(b))[0];
}

/** At the largest usual scale at which the views fit with their details, and those as large as they can be. */
export function layoutOf(
  { figures, viewsAt, details, works }: Omit<Panels, 'unshown'>,
  room: Room,
  t: Translator,
  medium: Medium = 'paper',
): Layout {
  const sizeOf = (panel: Panel, ofViews: number): Vec2 => {
    const [width, height] = extentOf(panel.box);
    return [
      Math.max(width, widthOf(t.runs(titleOf(panel, ofViews)), NAME_SIZE, true) + 1),
      height + NAME_HEIGHT,
    ];
  };
  const detailsAt = remembering((scale: number) => details.map((detail) => detail(scale)));

  function viewsPlaced(scale: number): Placed[] {
    const panels = aligned(viewsAt(scale));
    const places = firstAngle(panels.map((panel) => sizeOf(panel, scale)));
    return panels.map((panel, index) => ({ panel, place: places[index] ?? panel.box }));
  }

  function withPanels(views: Placed[], panels: Panel[], ofViews: number): Placed[] | undefined {
    const placed = [...views];
    for (const panel of panels) {
      const place = freePlace(
        placed.map((each) => each.place),
        sizeOf(panel, ofViews),
        room,
      );
      if (!place) return undefined;
      placed.push({ panel, place });
    }
    return placed;
  }

  const bare = figures.map(({ strokes }) => extentOf(boxRound(strokes)));
  for (const scale of SCALES) {
    if (!firstAngle(bare.map((size) => scaled(size, 1 / scale))).every((box) => fitsIn(room, box)))
      continue;
    const views = viewsPlaced(scale);
    if (!views.every(({ place }) => fitsIn(room, place))) continue;
    for (const ofDetails of DETAIL_SCALES.filter((each) => each <= Math.max(2, scale))) {
      const ofWorks = medium === 'model' ? scale : Math.min(scale, ofDetails);
      const panels = [...works.map((work) => work(ofWorks)), ...detailsAt(ofDetails)];
      const placed = withPanels(views, panels, scale);
      if (placed) return { scale, ofWorks, placed };
    }
  }
  return { scale: SMALLEST_SCALE, ofWorks: SMALLEST_SCALE, placed: viewsPlaced(SMALLEST_SCALE) };
}

/** The views at their largest scale, two to a row, and the first detail if the fourth place holds it. */
export function gridOf(
  panels: Panels,
  room: Room,
  t: Translator,
): { scale: number; panels: Panel[] } {
  const { scale, placed } = layoutOf({ ...panels, details: [], works: [] }, room, t);
  const views = placed.map(({ panel }) => panel);
  const [, side, top] = placed.map(({ place }) => place.min);
  const corner: Vec2 = [side?.[0] ?? 0, (top?.[1] ?? 0) + NAME_HEIGHT];
  for (const ofDetail of DETAIL_SCALES.filter((each) => each <= 2 * scale)) {
    const detail = panels.details[0]?.(ofDetail);
    if (detail && fitsIn(room, boxAt(corner, extentOf(detail.box))))
      return { scale, panels: [...views, detail] };
  }
  return { scale, panels: views };
}

/** The drilling patterns at the largest scale at which each fits the room by itself. */
export function patternsIn(room: Room, { works }: Panels): Panel[] {
  const at = (scale: number): Panel[] => works.map((work) => work(scale));
  const fits = ({ box }: Panel): boolean => fitsIn(room, boxAt([0, 0], extentOf(box)));
  return at(DETAIL_SCALES.find((scale) => at(scale).every(fits)) ?? SMALLEST_SCALE);
}
