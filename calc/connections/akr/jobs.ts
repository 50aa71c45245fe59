import { PULL, SHEAR, type Role } from '@/calc/engine/job';
import { akrForm } from '@/model/connections/akr/form';
import type { Akr } from '@/model/connections/akr/schema';
import { message } from '@/model/message';
import { onConcrete, withApprovedAnchor } from '../anchorage/job';
import { needsApproval } from '../anchorage/range';
import { underPost, type BracketTask, type HoldDown } from '../bracket/job';

function baseFor({ support, concrete = {} }: BracketTask): Akr['base'] {
  if (support === 'steel') return { kind: 'steel' };
  return needsApproval(concrete) ? withApprovedAnchor(concrete) : { kind: 'concrete' };
}

const holdDown: HoldDown<Akr> = {
  job: 'holdDown',
  start: {
    ...akrForm.example,
    loads: [{ name: 'LC1', duration: 'short', F1: 10, F23: 0, F45: 0 }],
  },
  taskOf: ({ member, base, HB, gap, restrained, e, loads, cases = [] }) => ({
    member,
    ...(base.kind === 'concrete' ? onConcrete(base) : { support: 'steel' }),
    layer: HB || undefined,
    gap: gap || undefined,
    isFreeToTwist: !restrained || undefined,
    lever: ([...loads, ...cases].some(({ F45 }) => F45 !== 0) && e) || undefined,
  }),
  senses: () => ({ F1: PULL, F23: { means: 'lateral', sign: 'either' }, F45: SHEAR }),
  jointsFor(task, loaded) {
    if (loaded.some(({ means }) => means === 'shear')) return message('search.lost.height');
    const { type, name, serviceClass, model, pattern, nail } = akrForm.example;
    return [
      {
        type,
        name,
        serviceClass,
        model,
        pattern,
        nail,
        brackets: 1,
        member: task.member,
        HB: task.layer ?? 0,
        gap: task.gap ?? 0,
        columnPattern: false,
        restrained: !task.isFreeToTwist,
        base: baseFor(task),
        maker: {},
        loads: [],
      },
    ];
  },
};

export const akrJobs: Role<Akr>[] = [holdDown, underPost('postOnConcrete', holdDown)];
