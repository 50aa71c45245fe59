import { PULL, sectionOf, SHEAR, type Role } from '@/calc/engine/job';
import { concreteOf } from '@/model/connections/anchorage/concrete';
import { USUAL_CONCRETE, USUAL_STEEL, USUAL_TIMBER } from '@/model/connections/wkr/base-form';
import { wkrForm } from '@/model/connections/wkr/form';
import type { Wkr, WkrBase } from '@/model/connections/wkr/schema';
import { onConcrete } from '../anchorage/job';
import { underPost, type BracketTask, type HoldDown } from '../bracket/job';

function supportOf(base: WkrBase): Omit<BracketTask, 'member'> {
  if (base.kind === 'concrete') return onConcrete(base);
  if (base.kind === 'steel') return { support: 'steel' };
  return { support: sectionOf(base), isSill: base.continuous || undefined };
}

function baseFor({ support, concrete = {} }: BracketTask): WkrBase {
  if (support === 'steel') return USUAL_STEEL;
  if (typeof support === 'object') return { ...USUAL_TIMBER, ...support };
  return {
    ...concrete,
    kind: 'concrete',
    state: concreteOf(concrete).state,
    anchor: concrete.anchor ?? USUAL_CONCRETE.anchor,
  };
}

const holdDown: HoldDown<Wkr> = {
  job: 'holdDown',
  taskOf: ({ member, base, HB, gap }) => ({
    member,
    ...supportOf(base),
    layer: HB || undefined,
    gap: gap || undefined,
  }),
  senses: () => ({ F1: PULL, F45: SHEAR }),
  jointsFor: (task) => [
    {
      ...wkrForm.example,
      member: task.member,
      HB: task.layer ?? 0,
      gap: task.gap ?? 0,
      base: baseFor(task),
    },
  ],
};

const onBeam: Wkr = {
  ...wkrForm.example,
  model: 'WKR13535',
  pattern: 2,
  HB: 0,
  washer: false,
  base: USUAL_TIMBER,
  loads: [{ name: 'LC1', duration: 'short', F1: 6, F45: 0 }],
};

export const wkrJobs: Role<Wkr>[] = [
  holdDown,
  underPost('postOnConcrete', holdDown),
  { ...underPost('postOnTimber', holdDown), start: onBeam },
];
