import { articleNamed, ARTICLES } from '@/catalog/connections/screwed-joist/screws';
import type { Connection } from '@/model/connection';
import {
  advancedSection,
  choiceField,
  numberField,
  optionsOf,
  section,
  toggleField,
  type Fields,
  type Option,
  type Section,
} from '@/model/fields';
import { message } from '@/model/message';
import { withValueAt } from '@/model/path';
import { screwFigureFields } from '@/model/screws';
import { memberFields } from '@/model/timber';
import { entryOf, SCREW_ARRANGEMENTS, spacingOf, type ScrewedJoist } from './schema';

const SCREWS: Option[] = [...ARTICLES].map(([name, { size }]) => ({
  id: name,
  label: name.replace(/x(?=\d+$)/, '×'),
  group: `${size.maker} Ø${size.d}`,
  value: name,
}));

function screwFields(joint: ScrewedJoist): Fields {
  const { arrangement, screw, count } = joint;
  const arrangements = optionsOf(SCREW_ARRANGEMENTS, (each) =>
    message(`joist.arrangement.${each}`),
  );
  return [
    choiceField('arrangement', message('joist.arrangement'), arrangement, arrangements),
    choiceField('screw', message('field.screw'), screw, SCREWS),
    numberField('count', message(arrangement === 'crossed' ? 'joist.pairs' : 'field.count'), {
      unit: '',
    }),
    count > 1 &&
      numberField('spacing', message('field.spacing'), {
        symbol: 'a_1',
        whenEmpty: spacingOf({ ...joint, spacing: undefined }),
      }),
    numberField('angle', message('joist.angle'), { symbol: 'α', unit: '°', mayMend: true }),
    numberField('entry', message('joist.entry'), {
      symbol: 'm',
      whenEmpty: Math.round(10 * entryOf({ ...joint, entry: undefined })) / 10,
      help: message('joist.entryHelp'),
    }),
    numberField('sink', message('joist.sink'), { symbol: 's', help: message('joist.sinkHelp') }),
  ];
}

function makersFields({ screw }: ScrewedJoist): Fields {
  const { size } = articleNamed(screw);
  return [
    screwFigureFields('maker', size),
    numberField('maker.core', message('joist.core'), {
      symbol: 'd_1',
      step: 0.1,
      whenEmpty: size.core.value,
    }),
    numberField('maker.fyk', message('joist.yieldStrength'), {
      symbol: 'f_y,k',
      unit: 'N/mm²',
      step: 10,
      whenEmpty: size.fyk.value,
    }),
  ];
}

const form = (joint: ScrewedJoist): Section[] => [
  section(message('joist.part.joist'), [
    memberFields('member', joint.member),
    toggleField('eitherWay', message('joist.eitherWay'), message('joist.eitherWayHelp')),
  ]),
  section(message('joist.part.header'), memberFields('support', joint.support)),
  section(message('joist.section.screws'), screwFields(joint)),
  advancedSection(message('section.assumed'), makersFields(joint)),
];

/** The maker's figures hold for all lengths of one size. */
const reconcile = (joint: ScrewedJoist, previous: ScrewedJoist): ScrewedJoist =>
  articleNamed(joint.screw).size === articleNamed(previous.screw).size
    ? joint
    : withValueAt(joint, 'maker', undefined);

export const screwedJoistForm: Connection<ScrewedJoist> = {
  title: message('joist.title'),
  purpose: message('joist.purpose'),
  forces: [{ name: 'V', symbol: 'V_d', description: message('joist.force'), mayAlternate: true }],
  example: {
    type: 'screwed-joist',
    name: '',
    serviceClass: 1,
    member: { grade: 'GL24h', b: 140, h: 240 },
    support: { grade: 'GL24h', b: 160, h: 320 },
    arrangement: 'crossed',
    screw: 'VGZ 7x300',
    count: 2,
    angle: 45,
    sink: 0,
    loads: [
      { name: 'LC1', duration: 'permanent', V: 6 },
      { name: 'LC2', duration: 'medium', V: 12 },
    ],
  },
  product: ({ arrangement, count, screw }) =>
    message(`joist.product.${arrangement}`, { count, screw }),
  form,
  reconcile,
};
