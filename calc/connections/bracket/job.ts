import { sectionOf, type Role } from '@/calc/engine/job';
import type { NailedMember } from '@/model/connections/bracket/nailing';
import { withoutEdges, type AnchoredTask } from '../anchorage/job';

export interface BracketTask extends AnchoredTask {
  member: NailedMember;
}

export type HoldDown<Of> = Role<Of, BracketTask> &
  Required<Pick<Role<Of, BracketTask>, 'jointsFor'>>;

/** A bracket that holds down a column also joins a post to its base. */
export const underPost = <Of>(
  job: 'postOnConcrete' | 'postOnTimber',
  { taskOf, senses, jointsFor }: HoldDown<Of>,
): Role<Of, AnchoredTask> => ({
  job,
  senses,
  taskOf(joint) {
    const task = taskOf(joint);
    const isOnIt =
      job === 'postOnConcrete' ? task?.support === 'concrete' : typeof task?.support === 'object';
    return isOnIt && task?.member.orientation === 'column'
      ? { ...task, member: sectionOf(task.member) }
      : undefined;
  },
  jointsFor: ({ member, concrete, ...task }, loaded) =>
    jointsFor(
      { ...task, member: { ...member, orientation: 'column' }, concrete: withoutEdges(concrete) },
      loaded,
    ),
});
