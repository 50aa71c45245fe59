import { inclinesOf } from '@/geometry/inclines';
import { isInWorkpiece } from '@/geometry/openings';
import { dot } from '@/geometry/vector';
import type { Translator } from '@/locales/translator';
import { present } from '@/model/lists';
import { message, type Message } from '@/model/message';
import { remembering } from '@/model/remembering';
import type { VerifiedJoint } from '@/project/verify';
import { HIDDEN } from './anchors';
import { annotate, boardOf, type Board } from './board';
import { anchorsOf, calloutPlacings, type Tag } from './callout';
import { inOrder, placingsOf, showsTruly } from './dimension';
import { figuresOf, type Figure } from './figure';
import { boxRound, circle, moved } from './marks';
import { panelOf, type Panel } from './panel';
import { patternOf, type Pattern } from './pattern';
import { FRONT, SIDE, TOP } from './projection';
import { readingsOf, withPositions, type Reading } from './readings';
import { gap, indented, paragraph, stacked, type Row } from './rows';
import type { Schedule } from './schedule';
import { sectionsOf } from './section';
import { sectionPlanesOf } from './section-planes';
import { sectionReadings } from './section-readings';
import { tracePlacing } from './trace';
import { workPanels } from './work-panel';

/** All that a joint shows, ready to be drawn at any scale. */
export interface Panels {
  /** At full size, to tell a scale that is hopeless before it is tried. */
  figures: Figure[];
  /** Front, side and top. */
  viewsAt: (scale: number) => Panel[];
  details: ((scale: number) => Panel)[];
  /** The drilling patterns of the workpieces. */
  works: ((scale: number) => Panel)[];
  /** The broken measures that are nought or askew, so that no view can show them. */
  unshown: Reading[];
}

const MAIN_VIEWS = [FRONT, SIDE, TOP];
const SECTION_LETTERS = 'STUVWXYZ';
/** In mm on paper. */
const KEY_WIDTH = 48;

function write(boards: Board[], readings: Reading[], tags: Tag[]): void {
  for (const reading of inOrder(readings)) annotate(boards, (board) => placingsOf(reading, board));
  for (const tag of tags) annotate(boards, (board) => calloutPlacings(tag, board));
}

function patternKey({ part, fasteners }: Pattern, t: Translator): Row {
  const entry = (words: Message, filled: boolean): Row => {
    const { height, marks } = indented(paragraph(t.runs(words), KEY_WIDTH - 4), 4);
    return { height, marks: [{ ...circle('TEXT', [1.2, -1.8], 1.1), filled }, ...marks] };
  };
  const [{ article }] = fasteners;
  return stacked(
    present([
      gap(2),
      entry(message('drawing.pattern.used', { count: fasteners.length, article }), true),
      entry(message('drawing.pattern.empty'), false),
      part.schematic &&
        stacked([gap(1), paragraph(t.say('drawing.pattern.schematic'), KEY_WIDTH, { bold: true })]),
    ]),
  );
}

function patternPanel(pattern: Pattern, item: string, scale: number, t: Translator): Panel {
  const { part, figure } = pattern;
  const board = boardOf(figure, scale);
  const { min } = boxRound(board.strokes);
  const name =
    part.pattern === undefined
      ? message('drawing.holesOf')
      : message('drawing.pattern', { pattern: part.pattern });
  return panelOf(
    `pattern-${item}`,
    name,
    board,
    patternKey(pattern, t).marks.map((mark) => moved(mark, min)),
  );
}

/** `tags` are called out in each section that shows them, and once in the views. */
export function panelsOf(
  verified: VerifiedJoint,
  schedule: Schedule,
  tags: Tag[],
  t: Translator,
): Panels {
  const { assembly } = verified;
  const { items } = schedule;
  // What is made in a workpiece is placed and named in its own pattern.
  const openings = schedule.openings.filter(({ like }) => !isInWorkpiece(like[0]));
  const allOpenings = openings.flatMap(({ like }) => like);
  const figureIn = figuresOf(assembly, allOpenings);
  const views = MAIN_VIEWS.map((view) => ({ id: view.id, figure: figureIn(view) }));
  const readings = withPositions(
    readingsOf(verified, t),
    assembly,
    openings.map(({ like }) => like),
    t,
  );

  const sections = sectionPlanesOf(inclinesOf(assembly, allOpenings)).map((plane, index) => {
    const ownReadings = sectionReadings(plane, t);
    const measured = ownReadings.flatMap(({ measure }) =>
      measure.kind === 'distance' ? [measure.from, measure.to] : [],
    );
    return {
      plane,
      ownReadings,
      letter: SECTION_LETTERS.charAt(index),
      figureAt: sectionsOf(assembly, allOpenings, plane, measured),
      // The view that looks at the face shows the plane as a line.
      tracedIn: MAIN_VIEWS.find(({ eye }) => Math.abs(dot(eye, plane.inclines[0].normal)) > 0.999),
    };
  });
  const sectionFigures = sections.map(({ figureAt }) => figureAt(2));
  // What the views hide is better pointed at in a section.
  const isForViews = (tag: Tag): boolean =>
    views.some((view) => anchorsOf(tag, view).some(({ doubt }) => doubt < HIDDEN)) ||
    sectionFigures.every((figure) => anchorsOf(tag, { figure }).length === 0);

  function viewsAt(scale: number): Panel[] {
    const boards = views.map(({ id, figure }) => ({ id, ...boardOf(figure, scale) }));
    for (const { plane, letter, tracedIn } of sections) {
      const board = boards.filter(({ id }) => id === tracedIn?.id);
      for (const sign of [1, -1])
        annotate(board, (each) => [tracePlacing(plane, letter, sign, each)]);
    }
    write(boards, readings, tags.filter(isForViews));
    return boards.map((board) => panelOf(board.id, message(`drawing.${board.id}`), board));
  }

  const sectionPanels = sections.map(
    ({ ownReadings, letter, figureAt, tracedIn }) =>
      (scale: number): Panel => {
        const board = boardOf(figureAt(scale), scale);
        write([board], ownReadings, tags);
        const name = tracedIn
          ? message('drawing.section', { letter })
          : message('drawing.sectionAlong');
        return panelOf(`section-${letter}`, name, board);
      },
  );
  const patternPanels = items.flatMap(({ pieces: [piece], tag }) => {
    const isBought = 'solids' in piece && piece.role === 'connector' && !piece.workpiece;
    const pattern = isBought && patternOf(assembly, piece);
    return pattern ? [(scale: number) => patternPanel(pattern, tag.text, scale, t)] : [];
  });

  return {
    figures: views.map(({ figure }) => figure),
    viewsAt: remembering(viewsAt),
    details: [...sectionPanels, ...patternPanels],
    works: schedule.works.map((like) => remembering(workPanels(like, schedule, tags, t))),
    unshown: readings.filter(
      ({ broken, measure }) => broken && !MAIN_VIEWS.some((view) => showsTruly(view, measure)),
    ),
  };
}
