import { BOLT_STEEL } from '@/catalog/bolts';
import { goFix } from '@/catalog/connections/gofix/screws';
import { IDEFIX_SIZES } from '@/catalog/connections/idefix/connectors';
import {
  ASSUMED_ROD_CLASS,
  POST_BASE_MODELS,
  POST_BASES,
} from '@/catalog/connections/post-base/products';
import type { Connection } from '@/model/connection';
import {
  advancedSection,
  choiceField,
  numberField,
  section,
  toggleField,
  type Fields,
  type Option,
  type Section,
} from '@/model/fields';
import { message } from '@/model/message';
import { withoutStaleFigures } from '@/model/reconcile';
import { screwFigureFields } from '@/model/screws';
import { memberFields } from '@/model/timber';
import { hasBondedAnchor } from '../anchorage/concrete';
import { withLapseRecorded } from '../anchorage/entered-for';
import { goFixFigureOwners, stainlessField } from '../gofix/screws';
import { baseOf } from './foot';
import { footSections, withReconciledFoot } from './foot-form';
import type { PostBase } from './schema';

const MODELS = POST_BASE_MODELS.map((model): Option => ({
  id: model,
  label: model,
  group: message(`postBase.head.${POST_BASES[model].head}`),
  value: model,
}));

function assumedFields({ model, stainless }: PostBase): Fields {
  const { head, series } = POST_BASES[model];
  const { fyb, fub } = BOLT_STEEL[ASSUMED_ROD_CLASS];
  const stress = { unit: 'N/mm²', step: 10 } as const;
  return [
    numberField('maker.fyb', message('postBase.rodYield'), {
      symbol: 'f_yb',
      whenEmpty: fyb,
      ...stress,
    }),
    numberField('maker.fub', message('postBase.rodStrength'), {
      symbol: 'f_ub',
      whenEmpty: fub,
      ...stress,
    }),
    head === 'zafix'
      ? numberField('maker.ed', message('postBase.leastEdge'), {
          symbol: 'e_d,min',
          whenEmpty: series.zafix.edgeDistance,
        })
      : screwFigureFields('maker', goFix(IDEFIX_SIZES[series.idefix].screwDiameter, stainless)),
  ];
}

const form = (joint: PostBase): Section[] => [
  section(message('postBase.stand'), [
    choiceField('model', message('field.model'), joint.model, MODELS),
    numberField('height', message('field.height'), {
      symbol: 'h_base',
      help: message('postBase.heightHelp'),
    }),
    toggleField('held', message('postBase.held'), message('postBase.heldHelp')),
    POST_BASES[joint.model].head === 'idefix' && stainlessField,
  ]),
  section(
    message('part.column'),
    memberFields(
      'member',
      joint.member,
      {
        b: message('field.width'),
        h: message('postBase.columnDepth'),
      },
      true,
    ),
  ),
  ...footSections(joint),
  advancedSection(message('section.assumed'), assumedFields(joint)),
];

function reconcile(changed: PostBase, previous: PostBase): PostBase {
  const stainless = changed.stainless && POST_BASES[changed.model].head === 'idefix';
  return withoutStaleFigures({ ...withReconciledFoot(changed, previous), stainless }, previous, {
    'maker.fyb': ['model'],
    'maker.fub': ['model'],
    'maker.ed': ['model'],
    ...goFixFigureOwners('model'),
  });
}

export const postBaseForm: Connection<PostBase> = {
  title: message('postBase.title'),
  purpose: message('postBase.purpose'),
  forces: [
    { name: 'N', symbol: 'N_d', description: message('postBase.axialForce'), presses: 1 },
    { name: 'H', symbol: 'H_d', description: message('postBase.horizontalForce') },
  ],
  example: {
    type: 'post-base',
    name: '',
    serviceClass: 2,
    model: 'STF 700',
    height: 160,
    held: false,
    stainless: false,
    member: { grade: 'GL24h', b: 180, h: 180 },
    plate: { t: 12 },
    base: {
      kind: 'concrete',
      h: 200,
      anchor: 'HIT-HY 200 V3 5.8 M12',
      group: { columns: 2, rows: 2, s1: 120, s2: 120 },
    },
    maker: {},
    loads: [
      { name: 'LC1', duration: 'medium', N: 38, H: 0 },
      { name: 'LC2', duration: 'short-instantaneous', N: 24, H: 1 },
      { name: 'LC3', duration: 'short-instantaneous', N: -12, H: 1.5 },
    ],
  },
  creeps: (joint) => hasBondedAnchor(baseOf(joint)),
  isAnchored: () => true,
  product: ({ model }) => model,
  form,
  reconcile,
  afterEdit: withLapseRecorded,
};
