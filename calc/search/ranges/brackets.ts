import { AKR_ARTICLES } from '@/catalog/akr/brackets';
import { AKR_NAIL_NAMES } from '@/catalog/akr/nails';
import { anchorsFor } from '@/catalog/wkr/anchors';
import { WKR_MODELS } from '@/catalog/wkr/brackets';
import { WKR_BASE_SCREW_NAMES, WKR_FASTENER_NAMES } from '@/catalog/wkr/fasteners';
import { akr } from '@/model/akr/form';
import * as akrProducts from '@/model/akr/products';
import type { Akr } from '@/model/akr/schema';
import { message, type Message } from '@/model/message';
import { USUAL_CONCRETE, USUAL_STEEL } from '@/model/wkr/base-form';
import { wkr } from '@/model/wkr/form';
import { patternsFor, takesWasher } from '@/model/wkr/products';
import type { Wkr } from '@/model/wkr/schema';
import { uncoveredJoint } from '../../akr/scope';
import { among, type Range } from '../range';

/* AKR and WKR do the same job. One stands in for the other only where no force is lost by it. */

type Task = Pick<Wkr, 'name' | 'position' | 'remark' | 'serviceClass' | 'member' | 'HB' | 'gap'>;

const taskOf = ({ name, position, remark, serviceClass, member, HB, gap }: Akr | Wkr): Task => ({
  name,
  ...(position !== undefined && { position }),
  ...(remark !== undefined && { remark }),
  serviceClass,
  member,
  HB,
  gap,
});

function asAkr(joint: Wkr): Akr | Message {
  const { base, loads } = joint;
  if (base.kind === 'timber') return message('search.rival.timberBase');
  if (loads.some(({ F45 }) => F45 !== 0)) return message('search.rival.noHeight');
  const { type, model, pattern, nail, brackets } = akr.example;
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

function asWkr(joint: Akr): Wkr | Message {
  const { base, loads, restrained, e } = joint;
  const rows: Wkr['loads'] = [];
  for (const { F23, ...row } of loads) {
    if (F23 !== 0) return message('search.rival.lateral');
    if (row.F45 !== 0 && e !== 0) return message('search.rival.height');
    rows.push(row);
  }
  if (!restrained) return message('search.rival.twist');
  return {
    ...wkr.example,
    ...taskOf(joint),
    // An AKR joint does not say whether its concrete is cracked, so it is taken to be.
    base: base.kind === 'steel' ? USUAL_STEEL : USUAL_CONCRETE,
    loads: rows,
  };
}

/** A product of the user's own comes last. */
const withOwn = (listed: readonly string[], present: unknown): unknown[] =>
  typeof present === 'object' ? [...listed, present] : [...listed];

/** Such an anchor always passes, and says nothing of what would hold. */
const hasUnverifiedAnchor = ({ base }: Wkr): boolean =>
  base.kind === 'concrete' && typeof base.anchor === 'object' && base.anchor.RtRd === undefined;

function anchors(joint: Wkr): readonly unknown[] {
  const { base } = joint;
  if (base.kind !== 'concrete') return [];
  const listed = anchorsFor(base.state);
  return hasUnverifiedAnchor(joint) ? listed : withOwn(listed, base.anchor);
}

export const wkrRange: Range<Wkr> = {
  connectors: [among('model', WKR_MODELS)],
  fastenings: [
    { path: 'pattern', values: patternsFor },
    { path: 'fastener', values: ({ fastener }) => withOwn(WKR_FASTENER_NAMES, fastener) },
    { path: 'base.anchor', values: anchors },
    {
      path: 'base.screw',
      // No screw means a through rod.
      values: ({ base }) => (base.kind === 'timber' ? [...WKR_BASE_SCREW_NAMES, undefined] : []),
    },
    { path: 'washer', values: (joint) => (takesWasher(joint) ? [false, true] : [false]) },
  ],
  family: ({ model }) => model,
  rival: asAkr,
  omission: (joint) => (hasUnverifiedAnchor(joint) ? message('search.ownAnchor') : undefined),
};

export const akrRange: Range<Akr> = {
  connectors: [among('model', [...AKR_ARTICLES.keys()]), among('brackets', [1, 2])],
  fastenings: [
    { path: 'pattern', values: akrProducts.patternsFor },
    // Which nail a CSA screw replaces is the user's statement, and does not carry over.
    { path: 'screw', values: () => [undefined] },
    { path: 'nail', values: ({ screw, nail }) => (screw ? [nail] : AKR_NAIL_NAMES) },
  ],
  family: (joint) => `${joint.brackets} AKR${akrProducts.articleOf(joint).size}`,
  rival: asWkr,
  isUncovered: (joint) => uncoveredJoint(joint) !== undefined,
  omission: ({ member }) =>
    member.orientation === 'column' ? message('search.akrOnColumn') : undefined,
};
