import { among, counts, offered, type Range } from '@/calc/engine/range';
import { RADIALS } from '@/catalog/connections/radial/products';
import { MOST_SIDE_BY_SIDE, SCREW_COUNTS, type Radial } from '@/model/connections/radial/schema';
import { radialJobs } from './jobs';

const isExposed = ({ serviceClass }: Radial): boolean => serviceClass === 3;

export const radialRange: Range<Radial> = {
  jobs: radialJobs,
  connectors: [
    offered('model'),
    {
      path: 'count',
      values: ({ member, model }) => counts(member.b / RADIALS[model].length, MOST_SIDE_BY_SIDE),
    },
  ],
  fastenings: [
    among('screws', SCREW_COUNTS),
    offered('screw'),
    // A second RADIAL is fastened like the first.
    {
      path: 'joinedTo.screws',
      values: ({ joinedTo, screws }) => ('model' in joinedTo ? [screws] : []),
    },
    {
      path: 'joinedTo.screw',
      values: ({ joinedTo, screw }) => ('model' in joinedTo ? [screw] : []),
    },
    {
      path: 'coating',
      values: (joint) => (isExposed(joint) && joint.coating === 'electroplated' ? ['hot-dip'] : []),
    },
    { path: 'evo', values: (joint) => (isExposed(joint) ? [true] : []) },
  ],
  family: ({ model, count }) => `${count} ${model}`,
};
