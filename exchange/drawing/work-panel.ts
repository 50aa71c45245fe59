import type { Work } from '@/geometry/workpiece';
import type { Translator } from '@/locales/translator';
import { present } from '@/model/lists';
import { message, type Message } from '@/model/message';
import { chainsOf } from './blank-chains';
import { blankFigure } from './blank-figure';
import { boardOf } from './board';
import type { Tag } from './callout';
import { writeChain } from './chain';
import { coordinateMarks, coordinatesOf, coordinateTable } from './coordinates';
import { LAYER_OF } from './figure';
import { boxRound, moved } from './marks';
import { panelOf, type Panel } from './panel';
import { FRONT } from './projection';
import { gap, stacked } from './rows';
import { numberOf, type Schedule } from './schedule';
import { workKey } from './work-key';

/** In mm on paper. */
const LEAST_KEY_WIDTH = 78;

/** By its items, where those are called out. */
function nameOf(like: [Work, ...Work[]], { items }: Schedule, tags: Tag[]): Message {
  const { name } = like[0].part;
  if (tags.length === 0) return message('drawing.work.title', { name });
  const numbers = new Set(like.map(({ part }) => numberOf(items, part.id)));
  return message('drawing.work.titleOfItem', { item: [...numbers].join(' + ') });
}

/** Gives the drilling pattern of some like workpieces at a scale. */
export function workPanels(
  like: [Work, ...Work[]],
  schedule: Schedule,
  tags: Tag[],
  t: Translator,
): (scale: number) => Panel {
  const [{ part, blank }] = like;
  const coordinates = coordinatesOf(blank);
  return (scale) => {
    const figure = blankFigure(blank, LAYER_OF[part.role], scale);
    const board = boardOf({ ...figure, view: FRONT, anchors: new Map() }, scale);
    for (const chain of chainsOf(blank, scale)) writeChain(board, chain, t);
    const marks = coordinates ? coordinateMarks(coordinates, scale) : [];
    const written = board.annotations.flatMap((annotation) => annotation.marks);
    const { min, max } = boxRound([...board.strokes, ...written, ...marks]);
    const width = Math.max(LEAST_KEY_WIDTH, max[0] - min[0]);
    const key = stacked(
      present([
        gap(2),
        workKey(like, schedule, tags, width, t),
        coordinates && coordinateTable(coordinates, width, t),
      ]),
    );
    const below = key.marks.map((mark) => moved(mark, min));
    return panelOf(`work-${part.id}`, nameOf(like, schedule, tags), board, [...marks, ...below]);
  };
}
