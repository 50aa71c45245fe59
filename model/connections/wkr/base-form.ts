import { BOLT_CLASSES } from '@/catalog/bolts';
import { BRACKET_BOLT } from '@/catalog/connections/bracket/plate';
import { anchorsFor } from '@/catalog/connections/wkr/anchors';
import { WKR_BASE_SCREW_NAMES } from '@/catalog/connections/wkr/fasteners';
import {
  choiceField,
  numberField,
  optionsOf,
  section,
  toggleField,
  type Fields,
  type Option,
  type Section,
} from '@/model/fields';
import { including } from '@/model/lists';
import { message } from '@/model/message';
import { gradeFields } from '@/model/timber';
import { anchorageSections } from '../anchorage/form';
import { isTabulated } from './products';
import type { ConcreteBase, SteelBase, TimberBase, WkrBase } from './schema';

export const USUAL_CONCRETE: ConcreteBase = {
  kind: 'concrete',
  state: 'cracked',
  anchor: 'VIN-FIX 5.8 M12x195',
};

export const USUAL_STEEL: SteelBase = { kind: 'steel', h: 12, bolt: '8.8' };

export const USUAL_TIMBER: TimberBase = {
  kind: 'timber',
  grade: 'GL24h',
  b: 160,
  h: 240,
  screw: 'VGS 11x200',
};

const USUAL_BASES: WkrBase[] = [USUAL_CONCRETE, USUAL_TIMBER, USUAL_STEEL];

function concreteSections(base: ConcreteBase): Section[] {
  const { state, anchor } = base;
  const offered = anchorsFor(state);
  const tabulated = optionsOf(isTabulated(anchor) ? including(offered, anchor) : offered);
  return anchorageSections(base, {
    options: tabulated.map((option) => ({ ...option, group: message('wkr.tabulatedAnchors') })),
    thickest: BRACKET_BOLT,
    fields:
      typeof anchor === 'object' &&
      (anchor.RtRd !== undefined || !anchor.approval) &&
      numberField('base.anchor.RtRd', message('wkr.anchorResistance'), {
        symbol: 'R_t,d',
        unit: 'kN',
        step: 0.5,
        help: message('wkr.anchorResistanceHelp'),
        whenEmpty: message('concrete.byApproval'),
      }),
  });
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

export function baseSections(base: WkrBase): Section[] {
  const kinds = USUAL_BASES.map((usual) => ({
    id: usual.kind,
    label: message(`bracket.base.${usual.kind}`),
    value: usual.kind === base.kind ? base : usual,
  }));
  return [
    section(message('bracket.section.base'), [
      choiceField('base', message('field.material'), base.kind, kinds),
      base.kind === 'timber' && timberFields(base),
      base.kind === 'steel' && steelFields(base),
    ]),
    ...(base.kind === 'concrete' ? concreteSections(base) : []),
  ];
}
