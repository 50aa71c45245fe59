import { RADIAL_MODELS, radialScrew } from '@/catalog/connections/radial/products';
import { steps } from '@/catalog/screws';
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
import { including } from '@/model/lists';
import { message } from '@/model/message';
import { screwFigureFields } from '@/model/screws';
import { memberFields } from '@/model/timber';
import { matesOf, partnersOf, reconcile } from './choices';
import {
  boltClassOf,
  boltToEdge,
  firstSide,
  foldedAngle,
  forksFor,
  screwsFor,
  secondSide,
  spacingOf,
  type NamedSide,
} from './products';
import { COATINGS, MOST_SIDE_BY_SIDE, RADIAL_BOLTS, SCREW_COUNTS, type Radial } from './schema';

const connectorFields = (
  { path, model, screws, screw }: NamedSide,
  models: readonly string[],
): Fields => [
  choiceField(`${path}model`, message('field.model'), model, optionsOf(including(models, model))),
  choiceField(`${path}screws`, message('radial.screws'), screws, optionsOf(SCREW_COUNTS)),
  choiceField(
    `${path}screw`,
    message('field.screw'),
    screw,
    optionsOf(including(screwsFor(model), screw)),
  ),
];

const timberFields = (side: NamedSide): Fields => [
  memberFields(`${side.path}member`, side.member),
  numberField(`${side.path}grainAngle`, message('radial.grainAngle'), {
    symbol: 'β',
    unit: '°',
    help: message('radial.grainAngleHelp'),
  }),
  (foldedAngle(side) < 90 || side.edge !== undefined) &&
    numberField(`${side.path}edge`, message('radial.edge'), {
      symbol: 'a',
      whenEmpty: boltToEdge(side),
      help: message('radial.edgeHelp'),
    }),
  numberField(`${side.path}endDistance`, message('field.endDistance'), {
    symbol: 'a_end',
    step: 5,
    whenEmpty: message('field.farFromEnd'),
    help: message('radial.endDistanceHelp'),
  }),
];

const figureFields = ({ path, screw }: NamedSide): Fields =>
  screwFigureFields(`${path}maker`, radialScrew(screw).screw);

function partnerFields(joint: Radial): Fields {
  const { joinedTo, model } = joint;
  const kinds = partnersOf(joint).map((value) => ({
    id: value.kind,
    label: message(`radial.joinedTo.${value.kind}`),
    value,
  }));
  return [
    choiceField('joinedTo', message('field.kind'), joinedTo.kind, kinds),
    'fork' in joinedTo &&
      choiceField(
        'joinedTo.fork',
        message('radial.fork'),
        joinedTo.fork,
        optionsOf(including(forksFor(model), joinedTo.fork)),
      ),
    'gap' in joinedTo && numberField('joinedTo.gap', message('radial.gap'), { symbol: 'l' }),
    choiceField('bolt', message('radial.bolt'), boltClassOf(joint), optionsOf(RADIAL_BOLTS)),
  ];
}

function form(joint: Radial): Section[] {
  const [first, second] = [firstSide(joint), secondSide(joint)];
  const coatings = optionsOf(COATINGS, (value) => message(`radial.coating.${value}`));
  return [
    section(message('radial.connector'), [
      connectorFields(first, RADIAL_MODELS),
      choiceField(
        'count',
        message('radial.count'),
        joint.count,
        optionsOf(steps(1, MOST_SIDE_BY_SIDE, 1)),
      ),
      (joint.count > 1 || joint.spacing !== undefined) &&
        numberField('spacing', message('field.spacing'), {
          symbol: 's',
          whenEmpty: spacingOf(joint),
        }),
      choiceField('coating', message('radial.coating'), joint.coating, coatings),
      toggleField('evo', message('radial.evo'), message('radial.evoHelp')),
      toggleField('predrilled', message('radial.predrilled'), message('radial.predrilledHelp')),
    ]),
    section(message('section.timber'), timberFields(first)),
    section(message('radial.joinedTo'), partnerFields(joint)),
    section(
      message('radial.second'),
      second && [connectorFields(second, matesOf(joint)), timberFields(second)],
    ),
    advancedSection(message('section.assumed'), figureFields(first)),
    advancedSection(message('radial.secondFigures'), second && figureFields(second)),
  ];
}

export const radialForm: Connection<Radial> = {
  title: message('radial.title'),
  purpose: message('radial.purpose'),
  forces: [
    { name: 'F1', symbol: 'F_1,d', description: message('radial.force.F1') },
    { name: 'F23', symbol: 'F_2/3,d', description: message('radial.force.F23') },
    { name: 'F45', symbol: 'F_4/5,d', description: message('radial.force.F45') },
  ],
  example: {
    type: 'radial',
    name: '',
    serviceClass: 1,
    model: 'RADIAL90',
    screws: 6,
    screw: 'VGS 9x200',
    member: { grade: 'GL24h', b: 120, h: 480 },
    grainAngle: 0,
    count: 1,
    joinedTo: { kind: 'steel' },
    coating: 'electroplated',
    evo: false,
    predrilled: false,
    maker: {},
    loads: [
      { name: 'LC1', duration: 'medium', F1: 0, F23: 24, F45: 0 },
      { name: 'LC2', duration: 'short', F1: 20, F23: 14, F45: 0 },
    ],
  },
  product: ({ model, count }) => (count > 1 ? `${count} × ${model}` : model),
  form,
  reconcile,
};
