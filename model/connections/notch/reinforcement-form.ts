import { METRIC_DIAMETERS, REBAR } from '@/catalog/bolts';
import {
  PLATE_GLUE_STRENGTH,
  PLYWOOD_TENSILE_STRENGTH,
  ROD_GLUE_STRENGTH,
} from '@/catalog/connections/notch/figures';
import {
  FULL_THREAD,
  FULL_THREAD_DIAMETERS,
  FULL_THREAD_MAKES,
  fullThreadScrew,
} from '@/catalog/screws';
import { GRADES } from '@/catalog/timber';
import {
  choiceField,
  mending,
  numberField,
  optionsOf,
  toggleField,
  type Fields,
} from '@/model/fields';
import { including } from '@/model/lists';
import { message } from '@/model/message';
import { nearestOf } from '@/model/reconcile';
import { screwFigureFields } from '@/model/screws';
import { gradeOptions } from '@/model/timber';
import { rowLayout } from './row';
import {
  ROD_STEELS,
  type Notch,
  type Plates,
  type Reinforcement,
  type Rods,
  type Screws,
} from './schema';

const STRESS = { unit: 'N/mm²', step: 0.05 } as const;
const PLATE_GRADES = GRADES.filter(({ kind }) => kind === 'softwood' || kind === 'glulam');

/** What each kind starts as: sized to the notch, so that it usually fits at once. */
function proposals({ member, hef }: Notch): Reinforcement[] {
  const depth = member.h - hef;
  const length = Math.min(2 * depth, member.h);
  const fitting = FULL_THREAD.wuerth.lengths[8].filter((listed) => listed <= member.h);
  const screwLength = nearestOf(length, fitting.length ? fitting : FULL_THREAD.wuerth.lengths[8]);
  const anchorage = Math.min(depth, length - depth);
  const rod = ([12, 10, 8] as const).find((d) => 10 * d <= anchorage) ?? 6;
  return [
    { kind: 'plates', grade: 'C24', lr: Math.max(1, Math.floor(depth / 2)), tr: 20 },
    { kind: 'rods', d: rod, steel: '4.8', length, count: member.b >= 8 * rod ? 2 : 1 },
    {
      kind: 'screws',
      make: 'wuerth',
      d: 8,
      stainless: false,
      length: screwLength,
      count: member.b >= 104 ? 2 : 1,
    },
  ];
}

const plateFields = (plates: Plates): Fields => [
  choiceField('reinforcement.grade', message('notch.plateMaterial'), plates.grade, [
    ...gradeOptions(
      GRADES.filter((grade) => PLATE_GRADES.includes(grade) || grade.name === plates.grade),
    ),
    ...optionsOf(['plywood', 'own'] as const, (grade) => message(`notch.plate.${grade}`)),
  ]),
  (plates.grade === 'plywood' || plates.grade === 'own' || plates.ftk !== undefined) &&
    numberField('reinforcement.ftk', message('notch.plateStrength'), {
      symbol: 'f_t,k',
      unit: 'N/mm²',
      step: 0.5,
      whenEmpty: plates.grade === 'plywood' ? PLYWOOD_TENSILE_STRENGTH.value : undefined,
    }),
  numberField('reinforcement.lr', message('notch.plateLength'), { symbol: 'l_r' }),
  numberField('reinforcement.tr', message('notch.plateThickness'), { symbol: 't_r' }),
];

function rowFields(row: Rods | Screws, { member }: Notch): Fields {
  const usual = rowLayout({ ...row, a1: undefined, a2: undefined }, member.b);
  return [
    numberField('reinforcement.count', message('field.count'), {
      symbol: 'n',
      unit: '',
      mayMend: true,
    }),
    numberField('reinforcement.a1', message('notch.rowDistance'), {
      symbol: 'a_1,c',
      whenEmpty: usual.a1,
    }),
    row.count > 1 &&
      numberField('reinforcement.a2', message('field.spacing'), {
        symbol: 'a_2',
        whenEmpty: usual.a2,
      }),
  ];
}

const diameterField = (d: number, diameters: readonly number[]): Fields =>
  mending(
    choiceField(
      'reinforcement.d',
      message('field.diameter'),
      d,
      optionsOf(diameters, (value) => message('figure', { value, unit: 'mm' })),
    ),
  );

const rodFields = (rods: Rods): Fields => [
  choiceField(
    'reinforcement.steel',
    message('notch.rodSteel'),
    rods.steel,
    optionsOf(ROD_STEELS, (steel) =>
      message(steel === REBAR.name ? 'notch.rebar' : 'notch.threadedRod', { steel }),
    ),
  ),
  diameterField(rods.d, METRIC_DIAMETERS),
  numberField('reinforcement.length', message('notch.rodLength'), { symbol: 'l' }),
];

function screwFields({ make, d, length }: Screws): Fields {
  const lengths = including(FULL_THREAD[make].lengths[d], length).sort((a, b) => a - b);
  return [
    choiceField(
      'reinforcement.make',
      message('field.screw'),
      make,
      optionsOf(FULL_THREAD_MAKES, (value) => FULL_THREAD[value].name),
    ),
    diameterField(d, FULL_THREAD_DIAMETERS),
    choiceField(
      'reinforcement.length',
      message('field.length'),
      length,
      optionsOf(lengths, (value) => message('figure', { value, unit: 'mm' })),
    ),
    toggleField('reinforcement.stainless', message('field.stainless')),
  ];
}

export function reinforcementFields(notch: Notch): Fields {
  const { reinforcement } = notch;
  const options = [
    { id: 'none', label: message('field.none'), value: undefined },
    ...proposals(notch).map((proposal) => ({
      id: proposal.kind,
      label: message(`notch.reinforcement.${proposal.kind}`),
      value: proposal.kind === reinforcement?.kind ? reinforcement : proposal,
    })),
  ];
  return [
    choiceField('reinforcement', message('field.kind'), reinforcement?.kind ?? 'none', options),
    reinforcement?.kind === 'plates' && plateFields(reinforcement),
    reinforcement?.kind === 'rods' && rodFields(reinforcement),
    reinforcement?.kind === 'screws' && screwFields(reinforcement),
    reinforcement && reinforcement.kind !== 'plates' && rowFields(reinforcement, notch),
  ];
}

export function reinforcementFigureFields(reinforcement: Reinforcement): Fields {
  switch (reinforcement.kind) {
    case 'plates':
      return numberField('reinforcement.fk2k', message('notch.glueStrength'), {
        ...STRESS,
        symbol: 'f_k2,k',
        whenEmpty: PLATE_GLUE_STRENGTH.value,
      });
    case 'rods':
      return numberField('reinforcement.fk1k', message('notch.glueStrength'), {
        ...STRESS,
        symbol: 'f_k1,k',
        whenEmpty: ROD_GLUE_STRENGTH.value,
        help: message('notch.glueStrengthHelp'),
      });
    case 'screws': {
      const { make, d, stainless } = reinforcement;
      return screwFigureFields('reinforcement', fullThreadScrew(make, d, stainless));
    }
  }
}
