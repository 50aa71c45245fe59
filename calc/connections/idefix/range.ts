import { counts, type Range } from '@/calc/engine/range';
import { WIDEST_BEARING } from '@/catalog/bolts';
import { IDEFIX_MODELS, IDEFIX_SIZES, isFlush } from '@/catalog/connections/idefix/connectors';
import { MOST, type Idefix } from '@/model/connections/idefix/schema';
import { boltClass, stainless } from '../gofix/range';
import { idefixJobs } from './jobs';

/** The standard one, and the widest that bears in full. */
const washerSizes = ({ model }: Idefix): (number | undefined)[] => [
  undefined,
  WIDEST_BEARING * IDEFIX_SIZES[model].bolt,
];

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
  jobs: idefixJobs,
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
    boltClass,
  ],
  family: ({ model }) => model,
};
