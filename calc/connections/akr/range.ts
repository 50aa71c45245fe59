import { among, type Range } from '@/calc/engine/range';
import { AKR_ARTICLES } from '@/catalog/connections/akr/brackets';
import { AKR_NAIL_NAMES } from '@/catalog/connections/akr/nails';
import { akrForm } from '@/model/connections/akr/form';
import { articleOf, patternsFor } from '@/model/connections/akr/products';
import type { Akr } from '@/model/connections/akr/schema';
import type { Wkr } from '@/model/connections/wkr/schema';
import { message, type Message } from '@/model/message';
import { taskOf } from '../bracket/task';
import { uncoveredJoint } from './scope';

function asAkr(joint: Wkr): Akr | Message {
  const { base, loads } = joint;
  if (base.kind === 'timber') return message('search.rival.timberBase');
  if (loads.some(({ F45 }) => F45 !== 0)) return message('search.rival.noHeight');
  const { type, model, pattern, nail, brackets } = akrForm.example;
  return {
    type,
    model,
    pattern,
    nail,
    brackets,
    ...taskOf(joint),
    columnPattern: false,
    restrained: true,
    base: { kind: base.kind },
    maker: {},
    loads: loads.map((row) => ({ ...row, F23: 0 })),
  };
}

export const akrRange: Range<Akr> = {
  connectors: [among('model', [...AKR_ARTICLES.keys()]), among('brackets', [1, 2])],
  fastenings: [
    { path: 'pattern', values: patternsFor },
    // Which nail a CSA screw replaces is the user's statement, and does not carry over.
    { path: 'screw', values: () => [undefined] },
    { path: 'nail', values: ({ screw, nail }) => (screw ? [nail] : AKR_NAIL_NAMES) },
  ],
  family: (joint) => `${joint.brackets} AKR${articleOf(joint).size}`,
  standsInFor: { wkr: asAkr },
  isUncovered: (joint) => uncoveredJoint(joint) !== undefined,
  // Its anchors or bolts have no check.
  isIncomplete: ({ byOthers, loads }) =>
    !byOthers && loads.some(({ F1, F23, F45 }) => F1 > 0 || F23 !== 0 || F45 !== 0),
  omission: ({ member }) =>
    member.orientation === 'column' ? message('search.akrOnColumn') : undefined,
};
