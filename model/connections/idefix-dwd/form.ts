import {
  DWD_ARRANGEMENTS,
  DWD_DIAMETERS,
  DWD_SCREW_LENGTHS,
  DWD_SIZES,
} from '@/catalog/connections/idefix-dwd/products';
import type { Connection } from '@/model/connection';
import {
  advancedSection,
  choiceField,
  numberField,
  optionsOf,
  section,
  type Fields,
  type Section,
} from '@/model/fields';
import { message } from '@/model/message';
import { withoutStaleFigures } from '@/model/reconcile';
import { screwFigureFields } from '@/model/screws';
import { gradeFields } from '@/model/timber';
import { goFixFigureOwners, stainlessField } from '../gofix/screws';
import { articleOf, NUMBER_OF, screwOf } from './products';
import { SIDES, type IdefixDwd, type Side } from './schema';

function connectorFields(joint: IdefixDwd): Fields {
  const arrangements = optionsOf(DWD_ARRANGEMENTS, (value) => message(`dwd.arrangement.${value}`));
  const models = optionsOf(DWD_DIAMETERS, (diameter) => articleOf({ ...joint, diameter }));
  const screws = optionsOf(DWD_SCREW_LENGTHS, (length) => `${screwOf(joint).name}x${length}`);
  return [
    choiceField('arrangement', message('dwd.arrangement'), joint.arrangement, arrangements),
    choiceField('diameter', message('field.model'), joint.diameter, models),
    choiceField('screwLength', message('field.screw'), joint.screwLength, screws),
    stainlessField,
  ];
}

function joinedMemberFields(joint: IdefixDwd, side: Side): Fields {
  const number = NUMBER_OF[side];
  return [
    gradeFields(`${side}.grade`, joint[side].grade),
    numberField(`${side}.b`, message('field.thickness'), { symbol: `b_${number}` }),
    numberField(`${side}.h`, message('field.width'), {
      symbol: `h_${number}`,
      help: message('dwd.widthHelp'),
    }),
    numberField(`${side}.grainAngle`, message('dwd.grainAngle'), {
      symbol: `β_${number}`,
      unit: '°',
      step: 5,
      help: message('dwd.grainAngleHelp'),
    }),
  ];
}

const form = (joint: IdefixDwd): Section[] => [
  section(message('part.connector'), connectorFields(joint)),
  ...SIDES.map((side) => section(message(`dwd.${side}`), joinedMemberFields(joint, side))),
  advancedSection(message('section.assumed'), [
    numberField('depth', message('dwd.depth'), {
      symbol: 'h_DWD',
      whenEmpty: DWD_SIZES[joint.diameter].depth,
    }),
    screwFigureFields('maker', screwOf(joint)),
  ]),
];

function reconcile(joint: IdefixDwd, previous: IdefixDwd): IdefixDwd {
  return withoutStaleFigures(joint, previous, {
    depth: ['diameter'],
    ...goFixFigureOwners('diameter'),
  });
}

export const idefixDwdForm: Connection<IdefixDwd> = {
  title: message('dwd.title'),
  purpose: message('dwd.purpose'),
  forces: [
    { name: 'Fv', symbol: 'F_v,d', description: message('dwd.force.Fv') },
    { name: 'Ft', symbol: 'F_t,d', description: message('dwd.force.Ft'), mayAlternate: true },
    { name: 'Fax', symbol: 'F_ax,d', description: message('dwd.force.Fax') },
  ],
  example: {
    type: 'idefix-dwd',
    name: '',
    serviceClass: 1,
    arrangement: 'centric',
    diameter: 40,
    screwLength: 100,
    stainless: false,
    member: { grade: 'CLT', b: 120, h: 160, grainAngle: 0 },
    second: { grade: 'CLT', b: 120, h: 160, grainAngle: 0 },
    maker: {},
    loads: [
      { name: 'LC1', duration: 'medium', Fv: 6, Ft: 0, Fax: 0 },
      { name: 'LC2', duration: 'short-instantaneous', Fv: 10, Ft: 0, Fax: 0 },
    ],
  },
  product: articleOf,
  form,
  reconcile,
};
