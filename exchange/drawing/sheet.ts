import type { Vec2 } from '@/geometry/vector';
import type { Blank } from '@/geometry/workpiece';
import { remembering } from '@/model/remembering';
import type { Subject } from '../subject';
import { cuttingOf } from './cutting';
import {
  layoutOf,
  NAME_HEIGHT,
  NAME_SIZE,
  titleOf,
  type Medium,
  type Placed,
  type Room,
} from './layout';
import { legendOf } from './legend';
import { caption, line, moved, type Mark } from './marks';
import type { Panel } from './panel';
import { panelsOf } from './panels';
import { boxOf, closed, extentOf, minus, plus, ringOf, span, type Box } from './plane';
import { stacked, type Row } from './rows';
import { scheduleOf } from './schedule';
import { logoBox, titleBlock, verdictBlock } from './title-block';

/** In mm on paper, from the bottom left corner. */
export interface Sheet extends Room {
  scale: number;
  panels: (Panel & { origin: Vec2 })[];
  /** The frame, the tables, the title block and the names of the panels. */
  marks: Mark[];
  logo: Box;
  /** The plates to be cut, below the paper. Only a DXF has them. */
  cutting: Mark[];
}

interface Paper extends Room {
  name: string;
  /** The width of the tables and the title block. */
  column: number;
}

const A3 = { name: 'A3', width: 420, height: 297 };
/** The first whose column holds all the text is taken, so that no word is ever cut off. */
const PAPERS: Paper[] = [
  { ...A3, column: 125 },
  { ...A3, column: 165 },
  { name: 'A2', width: 594, height: 420, column: 200 },
];
const LARGEST: Paper = { name: 'A1', width: 841, height: 594, column: 320 };
const BORDER = 10;
const PADDING = 4;
/** How much further apart than they must the panels may stand. */
const MOST_SPREAD = 1.2;
/** In mm on paper: the holes of a drilling pattern can be told apart at this distance. */
const LEAST_PITCH = 3;

const roomOn = ({ width, height, column }: Paper): Room => ({
  width: width - column - 2 * (BORDER + PADDING),
  height: height - 2 * (BORDER + PADDING),
});

/** A single hole counts as far from the next as the piece is deep. */
const closestHolesOf = ({ holes, depth }: Blank): number =>
  holes.reduce(
    (least, { centre }, index) =>
      Math.min(least, ...holes.slice(0, index).map((other) => span(centre, other.centre))),
    depth,
  );

/** The top left corner of each panel, spread over the room and centred in it. */
function cornersOf(placed: Placed[], room: Vec2): Vec2[] {
  const spreadAlong = (axis: 0 | 1): number =>
    Math.min(
      MOST_SPREAD,
      ...placed
        .filter(({ place }) => place.min[axis] > 0)
        .map(({ place }) => 1 + (room[axis] - place.max[axis]) / place.min[axis] / 2),
    );
  const [across, down] = [spreadAlong(0), spreadAlong(1)];
  const boxes = placed.map(({ place }) => {
    const corner: Vec2 = [place.min[0] * across, place.min[1] * down];
    return { corner, end: plus(corner, extentOf(place)) };
  });
  const spare = minus(room, boxOf(boxes.map(({ end }) => end)).max);
  return boxes.map(({ corner }) => plus(corner, spare, 0.5));
}

export function sheetOf(subject: Subject, medium: Medium = 'paper'): Sheet {
  const { shown, t } = subject;
  const schedule = scheduleOf(shown.assembly);
  const tags = [...schedule.items, ...schedule.openings].map(({ tag }) => tag);
  const panels = panelsOf(shown, schedule, tags, t);
  const blocksOn = (
    { name, column }: Paper,
    scale: number,
  ): Record<'legend' | 'verdict' | 'title', Row> => ({
    legend: legendOf(shown, schedule, column, t),
    verdict: verdictBlock(subject, panels.unshown, column),
    title: titleBlock(subject, `1:${scale} (${name})`, column),
  });
  const holdsText = (paper: Paper): boolean =>
    stacked(Object.values(blocksOn(paper, 1))).height <= paper.height - 2 * BORDER;
  const layoutOn = remembering((paper: Paper) => layoutOf(panels, roomOn(paper), t, medium));
  const closest = Math.min(...schedule.works.map(([{ blank }]) => closestHolesOf(blank)));
  const showsHoles = (paper: Paper): boolean => closest / layoutOn(paper).ofWorks >= LEAST_PITCH;
  const paper = PAPERS.find((each) => holdsText(each) && showsHoles(each)) ?? LARGEST;

  const [left, top] = [paper.width - BORDER - paper.column, paper.height - BORDER];
  const room = roomOn(paper);
  const { scale, placed } = layoutOn(paper);
  const corners = cornersOf(placed, [room.width, room.height]);
  const onSheet = placed.map(({ panel }, index) => {
    const [x, y] = corners[index] ?? [0, 0];
    const corner: Vec2 = [BORDER + PADDING + x, top - PADDING - y - NAME_HEIGHT];
    return {
      panel: { ...panel, origin: minus(corner, [panel.box.min[0], panel.box.max[1]]) },
      name: {
        ...caption(t.runs(titleOf(panel, scale)), plus(corner, [1, 2]), NAME_SIZE),
        bold: true,
      },
    };
  });

  const { legend, verdict, title } = blocksOn(paper, scale);
  const titleCorner: Vec2 = [left, BORDER + title.height];
  const at = ({ marks }: Row, corner: Vec2): Mark[] => marks.map((mark) => moved(mark, corner));
  const logo = logoBox(paper.column);
  return {
    width: paper.width,
    height: paper.height,
    scale,
    panels: onSheet.map(({ panel }) => panel),
    marks: [
      line('FRAME', closed(ringOf({ min: [BORDER, BORDER], max: [paper.width - BORDER, top] }))),
      line('FRAME', [
        [left, BORDER],
        [left, top],
      ]),
      ...onSheet.map(({ name }) => name),
      ...at(legend, [left, top]),
      ...at(verdict, plus(titleCorner, [0, verdict.height])),
      ...at(title, titleCorner),
    ],
    cutting: at(cuttingOf(subject, schedule, scale), [BORDER, 0]),
    logo: { min: plus(logo.min, titleCorner), max: plus(logo.max, titleCorner) },
  };
}
