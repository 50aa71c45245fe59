import { among, type Range } from '@/calc/engine/range';
import { anchorsFor } from '@/catalog/connections/wkr/anchors';
import { WKR_MODELS } from '@/catalog/connections/wkr/brackets';
import { WKR_BASE_SCREW_NAMES, WKR_FASTENER_NAMES } from '@/catalog/connections/wkr/fasteners';
import { fastenerOf, patternOf, patternsFor, takesWasher } from '@/model/connections/wkr/products';
import type { Wkr } from '@/model/connections/wkr/schema';
import { present } from '@/model/lists';
import { message } from '@/model/message';
import { hasApproval } from '../anchorage/approval';
import { anchorRange, anyListed, needsApproval } from '../anchorage/range';
import { wkrJobs } from './jobs';

/** A product of the user's own comes last. */
const withOwn = (listed: readonly string[], chosen: unknown): unknown[] =>
  typeof chosen === 'object' ? [...listed, chosen] : [...listed];

/** Such an anchor always passes, and says nothing of what would hold. */
const hasUnverifiedAnchor = ({ base }: Wkr): boolean =>
  base.kind === 'concrete' &&
  typeof base.anchor === 'object' &&
  base.anchor.RtRd === undefined &&
  !hasApproval(base);

/** The data sheet's anchors, and those of the catalogue where its table leaves something open. */
function anchors(joint: Wkr): readonly unknown[] {
  const { base, loads, cases = [] } = joint;
  if (base.kind !== 'concrete') return [];
  const isBeyondTable = needsApproval(base) || [...loads, ...cases].some(({ F45 }) => F45 !== 0);
  const listed = present([...anchorsFor(base.state), isBeyondTable && anyListed(base)]);
  return hasUnverifiedAnchor(joint) ? listed : withOwn(listed, base.anchor);
}

/** What sets the anchor's forces, and whether the data sheet covers the bracket at all. */
function anchorLoading(joint: Wkr): string {
  const { kt, transverse, headWithGap } = patternOf(joint);
  return [kt, transverse?.lever.value, Boolean(headWithGap), fastenerOf(joint).kind].join();
}

export const wkrRange: Range<Wkr> = {
  jobs: wkrJobs,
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
  ...anchorRange<Wkr>(({ base }) => (base.kind === 'concrete' ? base : {}), anchorLoading),
  family: ({ model }) => model,
  omission: (joint) => (hasUnverifiedAnchor(joint) ? message('search.ownAnchor') : undefined),
};
