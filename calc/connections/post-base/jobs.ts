import type { Role } from '@/calc/engine/job';
import { baseOf } from '@/model/connections/post-base/foot';
import { postBaseForm } from '@/model/connections/post-base/form';
import type { PostBase } from '@/model/connections/post-base/schema';
import { onConcrete, withApprovedAnchor, withoutEdges, type AnchoredTask } from '../anchorage/job';

const postOnConcrete: Role<PostBase, AnchoredTask> = {
  job: 'postOnConcrete',
  start: postBaseForm.example,
  taskOf(joint) {
    const { group, ...concrete } = baseOf(joint);
    return {
      member: joint.member,
      ...onConcrete(concrete),
      isFreeToTwist: !joint.held || undefined,
    };
  },
  senses: () => ({ N: { means: 'pull', sign: -1 }, H: { means: 'horizontal', sign: 'either' } }),
  jointsFor({ member, concrete }) {
    // The foot plate is the user's to describe.
    const { plate, ...example } = postBaseForm.example;
    return [{ ...example, member, held: false, base: withApprovedAnchor(withoutEdges(concrete)) }];
  },
};

export const postBaseJobs: Role<PostBase>[] = [postOnConcrete];
