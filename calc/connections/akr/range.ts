import { among, type Range } from '@/calc/engine/range';
import { AKR_ARTICLES } from '@/catalog/connections/akr/brackets';
import { AKR_NAIL_NAMES } from '@/catalog/connections/akr/nails';
import { articleOf, patternsFor } from '@/model/connections/akr/products';
import type { Akr } from '@/model/connections/akr/schema';
import { message } from '@/model/message';
import { anchorAxis, anchorRange, ownAnchorOmission } from '../anchorage/range';
import { akrJobs } from './jobs';
import { uncoveredJoint } from './scope';

export const akrRange: Range<Akr> = {
  jobs: akrJobs,
  connectors: [
    among('model', [...AKR_ARTICLES.keys()]),
    {
      path: 'brackets',
      // The back edge is measured from the rearmost anchor, so another bracket would move it.
      values: ({ base, brackets }) => (base.edges?.back === undefined ? [1, 2] : [brackets]),
    },
  ],
  fastenings: [
    { path: 'pattern', values: patternsFor },
    // Which nail a CSA screw replaces is the user's statement, and does not carry over.
    { path: 'screw', values: () => [undefined] },
    { path: 'nail', values: ({ screw, nail }) => (screw ? [nail] : AKR_NAIL_NAMES) },
    anchorAxis(({ base }) => base),
  ],
  ...anchorRange<Akr>(
    ({ base }) => base,
    (joint) => `${joint.brackets} ${uncoveredJoint(joint)?.key}`,
  ),
  family: (joint) => `${joint.brackets} AKR${articleOf(joint).size}`,
  isUncovered: (joint) => uncoveredJoint(joint) !== undefined,
  // Its bolts, or anchors that are not chosen, have no check.
  isIncomplete: ({ base, byOthers, loads }) =>
    base.anchor === undefined &&
    !byOthers &&
    loads.some(({ F1, F23, F45 }) => F1 > 0 || F23 !== 0 || F45 !== 0),
  omission: ({ base, member }) =>
    member.orientation === 'column' ? message('search.akrOnColumn') : ownAnchorOmission(base),
};
