import { cross, negate, normalise, type Vec2 } from '@/geometry/vector';
import type { Board, Placing } from './board';
import { caption, line, outlineOf, type Label } from './marks';
import { bearingOf, plus, scaled, towards } from './plane';
import { project } from './projection';
import type { SectionPlane } from './section-planes';

/* Where a section is taken, in a view that shows its plane as a line (ISO 128-3). */

const STROKE = 4;
const ARROW = 4.5;
const LETTER_SIZE = 3.5;

/** One of its two ends: a thick stroke, an arrow in the line of sight, and the letter. */
export function tracePlacing(
  section: SectionPlane,
  letter: string,
  sign: number,
  board: Board,
): Placing {
  const { view } = board.figure;
  const middle = scaled(project(view, section.inclines[0].onFace), 1 / board.scale);
  const along = scaled(project(view, normalise(cross(view.eye, section.view.eye))), sign);
  const sight = project(view, negate(section.view.eye));
  return (reach) => {
    const [start, end] = [plus(middle, along, reach), plus(middle, along, reach + STROKE)];
    const tip = plus(start, along, STROKE / 2);
    const tail = plus(tip, sight, -ARROW);
    const barb = (turn: number): Vec2 => plus(tip, towards(bearingOf(sight) + turn), -2);
    const centre = plus(plus(tail, along, 3), sight, 1.5);
    const label: Label = {
      ...caption([{ text: letter }], plus(centre, [0, -0.36 * LETTER_SIZE]), LETTER_SIZE),
      layer: 'SECTION',
      anchor: 'middle',
      bold: true,
    };
    return {
      label,
      marks: [
        line('CENTRE', [middle, start]),
        line('SECTION', [start, end]),
        line('CALLOUT', [tail, tip]),
        line('CALLOUT', [barb(-0.3), tip, barb(0.3)]),
        label,
      ],
      claims: [
        [start, end, plus(end, sight, -ARROW), plus(start, sight, -ARROW)],
        outlineOf(label),
      ],
      leaders: [[middle, start]],
      cost: reach,
    };
  };
}
