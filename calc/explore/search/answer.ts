import { leastEdges } from './least-edges';
import { leastMember } from './least-member';
import type { Answer, Report, Task } from './protocol';
import { searchDesigns } from './search';
import { failsBySizedPartAlone } from './sizing';

const PROGRESS_STEP = 0.02;

/** The designs that fit, or else the nearest, the least member and the least edge distance. */
export function answerTo(task: Task, report?: (news: Report) => void): Answer {
  const { joint, annex, locks, anyType, maxUtilisation } = task;
  let reported = 0;
  const onProgress = (share: number): void => {
    if (share - reported < PROGRESS_STEP) return;
    reported = share;
    report?.({ stage: 'running', share });
  };
  const { designs, nearest, omissions } = searchDesigns(joint, annex, {
    locks,
    anyType,
    maxUtilisation,
    onProgress,
    onDesign: (design) => report?.({ stage: 'found', design: design.joint }),
  });
  if (designs.length > 0) return { designs: designs.map((design) => design.joint), omissions };

  report?.({ stage: 'sizing' });
  const moved = leastEdges(joint, annex, { locks, maxUtilisation });
  const isEdgesAlone = moved && nearest && failsBySizedPartAlone(nearest);
  const least = isEdgesAlone ? undefined : leastMember(joint, annex, { locks, maxUtilisation });
  return {
    designs: [],
    nearest: nearest?.joint,
    least: least?.joint,
    limit: least?.limit,
    moved,
    omissions,
  };
}
