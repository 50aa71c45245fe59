import type { Work } from '@/geometry/workpiece';
import { present } from '@/model/lists';
import { placesOf } from '@/project/nodes';
import type { Subject } from '../subject';
import { isCutShort } from './blank-figure';
import type { Layer } from './layers';
import { circle, line, moved, reduced, type Mark, type Stroke } from './marks';
import { closed, linksOf } from './plane';
import { figureOf } from './readings';
import { gap, paragraph, stacked, type Row, type Style } from './rows';
import { numberOf, type Schedule } from './schedule';
import { isUnsafe, sheetTitle } from './title-block';
import { isUnfinished } from './work-key';

/* The steel plates for a cutting shop: outline and holes alone, with all words apart from them. */

/** In mm on paper. */
const CLEARANCE = 10;
const TEXT_WIDTH = 200;

/** Closed, unless the plate is cut short: that side is left out. */
function outlineOf({ blank }: Work, layer: Layer): Stroke {
  const { outline } = blank;
  const open = linksOf(closed(outline)).findIndex((side) => isCutShort(blank, side));
  const points =
    open < 0 ? closed(outline) : [...outline.slice(open + 1), ...outline.slice(0, open + 1)];
  return line(layer, points);
}

function plateRow(
  like: [Work, ...Work[]],
  schedule: Schedule,
  scale: number,
  subject: Subject,
): Row {
  const { t, shown } = subject;
  const [work] = like;
  const { part, blank } = work;
  const warnings = present([
    isUnfinished(work) && t.say('drawing.work.unfinished'),
    isUnsafe(shown.result) && t.say('drawing.doNotBuild'),
  ]);
  const layer = warnings.length > 0 ? 'NOT-FOR-CUTTING' : 'CUT';
  const holes = blank.holes.map(({ centre, diameter = 0 }) => circle(layer, centre, diameter / 2));
  const [name, places] = [sheetTitle(subject), placesOf(shown.joint)];
  const facts = t.say('drawing.cutting', {
    item: numberOf(schedule.items, part.id),
    count: like.length * places,
    thickness: figureOf(blank.thickness, t),
    grade: part.workpiece.steel ?? '',
    layer,
  });
  const warning: Style = { size: 3.5, layer: 'WARNING' };
  const height = blank.depth / scale;
  return stacked([
    gap(CLEARANCE),
    paragraph(places > 1 ? t.say('nodes.atPlaces', { name, count: places }) : name, TEXT_WIDTH),
    paragraph(facts, TEXT_WIDTH, { size: 3.5 }),
    ...warnings.map((text) => paragraph(text, TEXT_WIDTH, warning)),
    gap(CLEARANCE / 2),
    {
      height,
      marks: [outlineOf(work, layer), ...holes].map((stroke): Mark =>
        moved(reduced(stroke, scale), [0, -height]),
      ),
    },
  ]);
}

/** Each kind of plate once, at the scale of the views, which is full size in a DXF. */
export const cuttingOf = (subject: Subject, schedule: Schedule, scale: number): Row =>
  stacked(
    schedule.works
      .filter(([{ part }]) => part.workpiece.steel !== undefined)
      .map((like) => plateRow(like, schedule, scale, subject)),
  );
