import type { Message } from '@/model/message';
import type { Board } from './board';
import { isDimension, type Dimension } from './dimension';
import { boxRound, type Mark } from './marks';
import { grown, type Box } from './plane';

/** A view or a detail, in mm on paper about its own origin. */
export interface Panel {
  id: string;
  name: Message;
  scale: number;
  marks: Mark[];
  dimensions: Dimension[];
  box: Box;
}

/** In mm on paper. */
const MARGIN = 1;

export function panelOf(
  id: string,
  name: Message,
  { scale, strokes, annotations }: Board,
  key: Mark[] = [],
): Panel {
  const dimensions = annotations.filter(isDimension);
  const others = annotations.filter((annotation) => !isDimension(annotation));
  const marks = [...strokes, ...others.flatMap((annotation) => annotation.marks), ...key];
  const box = grown(
    boxRound([...marks, ...dimensions.flatMap((dimension) => dimension.marks)]),
    MARGIN,
  );
  return { id, name, scale, marks, dimensions, box };
}
