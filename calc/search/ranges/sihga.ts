import { WIDEST_BEARING } from '@/catalog/bolts';
import { IDEFIX_MODELS, IDEFIX_SIZES, isFlush } from '@/catalog/idefix/connectors';
import { POST_BASE_MODELS, POST_BASES } from '@/catalog/post-base';
import { MOST, type Idefix } from '@/model/idefix/schema';
import type { Joint, JointOf } from '@/model/joint';
import { among, counts, offered, type Axis, type Range } from '../range';

const BOLT_CLASSES = ['4.6', '8.8'];

/** The standard one, and the widest that bears in full. */
const washerSizes = ({ model }: Idefix): (number | undefined)[] => [
  undefined,
  WIDEST_BEARING * IDEFIX_SIZES[model].bolt,
];

/** Stainless screws stay where they were chosen, and come where the weather calls for them. */
const stainless: Axis<Joint & { stainless: boolean }> = {
  path: 'stainless',
  values: (joint) => [joint.stainless || joint.serviceClass === 3],
};

function fitting({ model }: Idefix, side: number): number {
  const { edgeDistance, spacing } = IDEFIX_SIZES[model];
  return (side - 2 * edgeDistance) / spacing + 1;
}

/** As close as allowed, or as far apart as the member lets them, which helps against splitting. */
function spacings(joint: Idefix, count: number, side: number): (number | undefined)[] {
  const { edgeDistance, spacing } = IDEFIX_SIZES[joint.model];
  const widest = Math.floor((side - 2 * edgeDistance) / (count - 1));
  return count > 1 && widest > spacing ? [undefined, widest] : [undefined];
}

export const idefixRange: Range<Idefix> = {
  connectors: [
    {
      path: 'model',
      values: ({ arrangement }) =>
        IDEFIX_MODELS.filter((model) => arrangement !== 'steel' || isFlush(model)),
    },
    { path: 'rows', values: (joint) => counts(fitting(joint, joint.member.h), MOST.rows) },
    { path: 'columns', values: (joint) => counts(fitting(joint, joint.member.b), MOST.columns) },
  ],
  fastenings: [
    stainless,
    { path: 'rowSpacing', values: (joint) => spacings(joint, joint.rows, joint.member.h) },
    { path: 'columnSpacing', values: (joint) => spacings(joint, joint.columns, joint.member.b) },
    {
      path: 'washerSize',
      values: (joint) => (joint.arrangement === 'steel' ? [undefined] : washerSizes(joint)),
    },
    among('boltClass', BOLT_CLASSES),
  ],
  family: ({ model }) => model,
};

export const idefixIfsRange: Range<JointOf<'idefix-ifs'>> = {
  connectors: [],
  fastenings: [stainless],
  family: () => 'IFS',
};

export const idefixArRange: Range<JointOf<'idefix-ar'>> = {
  connectors: [offered('pattern'), offered('boltDiameter')],
  fastenings: [stainless, offered('screwLength'), among('boltClass', BOLT_CLASSES)],
  family: ({ pattern }) => pattern,
};

export const idefixDwdRange: Range<JointOf<'idefix-dwd'>> = {
  connectors: [offered('diameter')],
  fastenings: [stainless, offered('screwLength')],
  family: ({ diameter }) => String(diameter),
};

export const postBaseRange: Range<JointOf<'post-base'>> = {
  connectors: [
    {
      path: 'model',
      // A variant differs from its series in the foot alone, which the site decides.
      values: (joint) =>
        POST_BASE_MODELS.filter(
          (model) => model === joint.model || POST_BASES[model].data === 'listed',
        ),
    },
  ],
  fastenings: [stainless],
  family: ({ model }) => model,
};
