import { BOLT_CLASSES } from '@/catalog/bolts';
import { anchorsFor, CONCRETE_STATES } from '@/catalog/connections/wkr/anchors';
import { WKR_BASE_SCREW_NAMES } from '@/catalog/connections/wkr/fasteners';
import {
  choiceField,
  numberField,
  optionsOf,
  textField,
  toggleField,
  type Fields,
  type Option,
} from '@/model/fields';
import { including } from '@/model/lists';
import { message } from '@/model/message';
import { gradeFields } from '@/model/timber';
import { anchorOf } from './products';
import type { ConcreteBase, SteelBase, TimberBase, WkrBase } from './schema';

export const USUAL_CONCRETE: ConcreteBase = {
  kind: 'concrete',
  state: 'cracked',
  anchor: 'VIN-FIX 5.8 M12x195',
};

export const USUAL_STEEL: SteelBase = { kind: 'steel', h: 12, bolt: '8.8' };

const USUAL_BASES: WkrBase[] = [
  USUAL_CONCRETE,
  { kind: 'timber', grade: 'GL24h', b: 160, h: 240, screw: 'VGS 11x200' },
  USUAL_STEEL,
];

const ownAnchorFields: Fields = [
  textField('base.anchor.name', message('wkr.anchorName')),
  toggleField('base.anchor.chemical', message('wkr.chemicalAnchor')),
  numberField('base.anchor.embedment', message('wkr.embedment'), { symbol: 'h_nom' }),
  numberField('base.anchor.RtRd', message('wkr.anchorResistance'), {
    symbol: 'R_t,d',
    unit: 'kN',
    step: 0.5,
    whenEmpty: message('field.elsewhere'),
  }),
];

function concreteFields(base: ConcreteBase): Fields {
  const { state, anchor } = base;
  const isOwn = typeof anchor !== 'string';
  const states = optionsOf(CONCRETE_STATES, (value) => message(`wkr.state.${value}`));
  const listed = isOwn ? anchorsFor(state) : including(anchorsFor(state), anchor);
  const own: Option = {
    id: 'own',
    label: message('wkr.ownAnchor'),
    value: isOwn ? anchor : { name: '', chemical: true, embedment: 100 },
  };
  return [
    choiceField('base.state', message('wkr.state'), state, states),
    choiceField('base.anchor', message('wkr.anchor'), isOwn ? own.id : anchor, [
      ...optionsOf(listed),
      own,
    ]),
    isOwn && ownAnchorFields,
    numberField('base.h', message('wkr.slabThickness'), {
      symbol: 'h_slab',
      whenEmpty: anchorOf(base).leastSlab,
    }),
  ];
}

function timberFields({ grade, screw, rod }: TimberBase): Fields {
  const throughRod: Option = { id: 'rod', label: message('wkr.throughRod'), value: undefined };
  return [
    gradeFields('base.grade', grade),
    numberField('base.b', message('field.width'), { symbol: 'b_base' }),
    numberField('base.h', message('field.height'), { symbol: 'h_base' }),
    toggleField('base.continuous', message('wkr.continuous'), message('wkr.continuousHelp')),
    choiceField('base.screw', message('wkr.baseFastener'), screw ?? throughRod.id, [
      ...optionsOf(WKR_BASE_SCREW_NAMES),
      throughRod,
    ]),
    rod && [
      choiceField('base.rod.steel', message('field.boltClass'), rod.steel, optionsOf(BOLT_CLASSES)),
      numberField('base.rod.washer', message('wkr.lowerWasher'), { symbol: 'd_w' }),
    ],
  ];
}

const steelFields = ({ bolt }: SteelBase): Fields => [
  numberField('base.h', message('field.thickness'), { symbol: 't' }),
  choiceField('base.bolt', message('field.boltClass'), bolt, optionsOf(BOLT_CLASSES)),
];

export function baseFields(base: WkrBase): Fields {
  const kinds = USUAL_BASES.map((usual) => ({
    id: usual.kind,
    label: message(`bracket.base.${usual.kind}`),
    value: usual.kind === base.kind ? base : usual,
  }));
  return [
    choiceField('base', message('field.material'), base.kind, kinds),
    base.kind === 'concrete' && concreteFields(base),
    base.kind === 'timber' && timberFields(base),
    base.kind === 'steel' && steelFields(base),
  ];
}
