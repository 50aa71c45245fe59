import { BOLT_CLASSES } from '@/catalog/bolts';
import { goFix } from '@/catalog/connections/gofix/screws';
import {
  IDEFIX_MODELS,
  IDEFIX_SIZES,
  isFlush,
  type IdefixModel,
} from '@/catalog/connections/idefix/connectors';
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
import { withoutStaleFigures } from '@/model/reconcile';
import { screwFigureFields } from '@/model/screws';
import { memberFields } from '@/model/timber';
import { goFixFigureOwners, stainlessField } from '../gofix/screws';
import { PART_NAMES } from './products';
import {
  standardWasherOf,
  ARRANGEMENTS,
  crossesSupport,
  MOST,
  WASHER_SHAPES,
  type Idefix,
} from './schema';

const countsTo = (most: number): Option[] =>
  optionsOf(Array.from({ length: most }, (_, index) => index + 1));

const OPTIONS = {
  arrangement: optionsOf(ARRANGEMENTS, (id) => message(`idefix.arrangement.${id}`)),
  model: optionsOf(IDEFIX_MODELS),
  rows: countsTo(MOST.rows),
  columns: countsTo(MOST.columns),
  boltClass: optionsOf(BOLT_CLASSES),
  washerShape: optionsOf(WASHER_SHAPES, (id) => message(`idefix.washer.${id}`)),
};

function connectorFields({ arrangement, model, rows, columns }: Idefix): Fields {
  const models =
    arrangement === 'steel'
      ? optionsOf(IDEFIX_MODELS.filter((id) => isFlush(id) || id === model))
      : OPTIONS.model;
  const spacing = { whenEmpty: IDEFIX_SIZES[model].spacing };
  return [
    choiceField('arrangement', message('idefix.arrangement'), arrangement, OPTIONS.arrangement),
    choiceField('model', message('field.model'), model, models),
    stainlessField,
    choiceField('rows', message('idefix.rows'), rows, OPTIONS.rows),
    rows > 1 &&
      numberField('rowSpacing', message('idefix.rowSpacing'), { symbol: 'c_1', ...spacing }),
    choiceField('columns', message('idefix.columns'), columns, OPTIONS.columns),
    columns > 1 &&
      numberField('columnSpacing', message('idefix.columnSpacing'), { symbol: 'c_2', ...spacing }),
  ];
}

function placingFields({ arrangement }: Idefix): Fields {
  const isOnHeader = arrangement === 'header-joist';
  return [
    isOnHeader &&
      numberField('skew', message('idefix.skew'), {
        symbol: 'β',
        unit: '°',
        help: message('idefix.skewHelp'),
      }),
    crossesSupport(arrangement) && [
      numberField('offset', message('idefix.offset'), {
        help: message(isOnHeader ? 'idefix.header.offsetHelp' : 'idefix.offsetHelp'),
      }),
      toggleField(
        'signedShear',
        message('idefix.signedShear'),
        message(isOnHeader ? 'idefix.header.signedShearHelp' : 'idefix.signedShearHelp'),
      ),
    ],
  ];
}

function boltFields(joint: Idefix): Fields {
  return [
    choiceField('boltClass', message('field.boltClass'), joint.boltClass, OPTIONS.boltClass),
    joint.arrangement !== 'steel' && [
      choiceField('washerShape', message('part.washer'), joint.washerShape, OPTIONS.washerShape),
      numberField('washerSize', message('idefix.washerSize'), {
        whenEmpty: standardWasherOf(joint).diameter,
        help: message('idefix.washerHelp'),
      }),
    ],
  ];
}

function form(joint: Idefix): Section[] {
  const { arrangement, model, stainless } = joint;
  const names = PART_NAMES[arrangement];
  const screw = goFix(IDEFIX_SIZES[model].screwDiameter, stainless);
  return [
    section(message('part.connector'), connectorFields(joint)),
    section(message(names.member), [memberFields('member', joint.member), placingFields(joint)]),
    section(
      message(names.support),
      arrangement === 'steel'
        ? numberField('plateThickness', message('field.thickness'), { symbol: 't_s' })
        : memberFields('support', joint.support),
    ),
    section(message('part.bolt'), boltFields(joint)),
    advancedSection(message('section.assumed'), screwFigureFields('maker', screw)),
  ];
}

/** The IFK with the same screws, or for an IFD the one of the same diameter. */
const flushTwinOf = (model: IdefixModel): IdefixModel =>
  IDEFIX_MODELS.find((id) => isFlush(id) && id.slice(-3) === model.slice(-3)) ?? 'IFK 509';

function reconcile(changed: Idefix, previous: Idefix): Idefix {
  const { arrangement, model, skew, offset } = changed;
  const joint = {
    ...changed,
    model: arrangement === 'steel' ? flushTwinOf(model) : model,
    skew: arrangement === 'header-joist' ? skew : 0,
    offset: crossesSupport(arrangement) ? offset : 0,
  };
  const isWasherTooSmall = (joint.washerSize ?? Infinity) < standardWasherOf(joint).diameter;
  return withoutStaleFigures(joint, previous, {
    ...goFixFigureOwners('model'),
    washerSize: isWasherTooSmall ? ['model'] : [],
  });
}

export const idefixForm: Connection<Idefix> = {
  title: message('idefix.title'),
  purpose: message('idefix.purpose'),
  forces: [
    {
      name: 'Ft',
      symbol: 'F_t,d',
      description: message('idefix.force.tension'),
      mayAlternate: true,
    },
    { name: 'Fv', symbol: 'F_v,d', description: message('idefix.force.shear') },
  ],
  example: {
    type: 'idefix',
    name: '',
    serviceClass: 1,
    model: 'IF 408',
    stainless: false,
    arrangement: 'header-joist',
    member: { grade: 'GL24h', b: 180, h: 300 },
    support: { grade: 'GL24h', b: 140, h: 360 },
    skew: 0,
    offset: 0,
    plateThickness: 10,
    rows: 2,
    columns: 1,
    rowSpacing: 120,
    boltClass: '8.8',
    washerShape: 'round',
    washerSize: 64,
    maker: {},
    loads: [
      { name: 'LC1', duration: 'medium', Ft: 0, Fv: 16 },
      { name: 'LC2', duration: 'short', Ft: 16, Fv: 18 },
    ],
  },
  product: ({ model }) => `IdeFix ${model}`,
  form,
  reconcile,
};
