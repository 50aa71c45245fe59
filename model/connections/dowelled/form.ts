import type { Connection } from '@/model/connection';
import {
  advancedSection,
  choiceField,
  numberField,
  optionsOf,
  section,
  toggleField,
  type Fields,
  type Section,
} from '@/model/fields';
import { message } from '@/model/message';
import { memberFields } from '@/model/timber';
import { reconcile, withoutStaleMakersFigures } from './choices';
import { fastenerFields, makersFields, sizeLabel } from './fastener-form';
import { plateFields } from './plate-form';
import { ARRANGEMENTS, type Dowelled, type Second } from './schema';
import { canBeSkew, isSingleLap, secondEndOf, spacingsOf } from './sizes';

const SECTION_LABELS = { b: message('field.thickness'), h: message('dowelled.depth') };

function layoutFields(joint: Dowelled): Fields {
  const { layout, second } = joint;
  const usual = spacingsOf({ ...joint, layout: { rows: 1, columns: 1 } });
  return [
    numberField('layout.rows', message('dowelled.rows'), { unit: '', mayMend: true }),
    numberField('layout.columns', message('dowelled.columns'), { unit: '', mayMend: true }),
    layout.columns > 1 &&
      numberField('layout.a1', message('dowelled.along'), { symbol: 'a_1', whenEmpty: usual.a1 }),
    layout.rows > 1 &&
      numberField('layout.a2', message('dowelled.across'), { symbol: 'a_2', whenEmpty: usual.a2 }),
    numberField('layout.a3', message('field.endDistance'), {
      symbol: 'a_3',
      whenEmpty: message('dowelled.runsOn'),
    }),
    second &&
      canBeSkew(second) &&
      toggleField('layout.skew', message('dowelled.skew'), message('dowelled.skewHelp')),
  ];
}

const secondFields = (joint: Dowelled, second: Second): Fields => [
  memberFields('second', second, SECTION_LABELS),
  numberField('second.angle', message('dowelled.angle'), {
    symbol: 'θ',
    unit: '°',
    help: message('dowelled.angleHelp'),
  }),
  numberField('second.a3', message('field.endDistance'), {
    symbol: 'a_3',
    whenEmpty: secondEndOf(joint, { ...second, a3: undefined }) ?? message('dowelled.runsOn'),
  }),
];

function form(joint: Dowelled): Section[] {
  const { arrangement, member, second, plate } = joint;
  const arrangements = optionsOf(ARRANGEMENTS, (each) => message(`dowelled.arrangement.${each}`));
  const others =
    arrangement === 'timber-double' ? 'dowelled.section.sides' : 'dowelled.part.second';
  return [
    section(message('dowelled.part.member'), [
      choiceField('arrangement', message('dowelled.arrangement'), arrangement, arrangements),
      isSingleLap(joint) &&
        toggleField('held', message('dowelled.held'), message('dowelled.heldHelp')),
      memberFields('member', member, SECTION_LABELS),
    ]),
    section(message(others), second && secondFields(joint, second)),
    section(message('dowelled.section.layout'), layoutFields(joint)),
    section(message('dowelled.section.fastener'), fastenerFields(joint)),
    section(message('dowelled.part.plate'), plate && plateFields(joint, plate)),
    advancedSection(message('section.assumed'), makersFields(joint)),
  ];
}

export const dowelledForm: Connection<Dowelled> = {
  title: message('dowelled.title'),
  purpose: message('dowelled.purpose'),
  forces: [
    { name: 'N', symbol: 'N_d', description: message('dowelled.force.N'), mayAlternate: true },
    { name: 'V', symbol: 'V_d', description: message('dowelled.force.V'), mayAlternate: true },
    {
      name: 'M',
      symbol: 'M_d',
      unit: 'kNm',
      description: message('dowelled.force.M'),
      mayAlternate: true,
    },
  ],
  example: {
    type: 'dowelled',
    name: '',
    serviceClass: 1,
    arrangement: 'plates-slotted',
    member: { grade: 'GL24h', b: 160, h: 240 },
    fastener: { kind: 'dowel', d: 12, fu: 360, rope: true },
    plate: { t: 10, grade: 'S235', count: 1, far: { kind: 'welded', gap: 60, a: 5 } },
    layout: { rows: 3, columns: 4, a1: 80, a2: 60, a3: 100 },
    loads: [
      { name: 'LC1', duration: 'medium', N: 90, V: 0, M: 0 },
      { name: 'LC2', duration: 'short', N: 80, V: 6, M: 1.5 },
    ],
  },
  product: ({ layout: { rows, columns }, fastener }) =>
    message('dowelled.product', {
      rows,
      columns,
      kind: message(`dowelled.kind.${fastener.kind}`),
      size: sizeLabel(fastener),
    }),
  form,
  reconcile,
  afterEdit: withoutStaleMakersFigures,
};
