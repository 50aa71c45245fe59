import type { Range } from '@/calc/engine/range';
import { POST_BASE_MODELS, POST_BASES } from '@/catalog/connections/post-base/products';
import { baseOf } from '@/model/connections/post-base/foot';
import type { PostBase } from '@/model/connections/post-base/schema';
import { anchorAxis, anchorRange, ownAnchorOmission } from '../anchorage/range';
import { stainless } from '../gofix/range';
import { postBaseJobs } from './jobs';

export const postBaseRange: Range<PostBase> = {
  jobs: postBaseJobs,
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
  fastenings: [stainless, anchorAxis<PostBase>(baseOf)],
  ...anchorRange<PostBase>(baseOf, ({ model }) => model),
  family: ({ model }) => model,
  omission: (joint) => ownAnchorOmission(baseOf(joint)),
};
