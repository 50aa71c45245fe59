import { PLYWOOD_TENSILE_STRENGTH, TENON_ALLOWANCE } from '@/catalog/connections/notch/figures';
import { FULL_THREAD } from '@/catalog/screws';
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
import { nearestOf, withoutStaleFigures } from '@/model/reconcile';
import { gradeFields, memberFields } from '@/model/timber';
import { reinforcementFields, reinforcementFigureFields } from './reinforcement-form';
import {
  bearingOf,
  canBeReinforced,
  NOTCH_SHAPES,
  OPTIONAL_CHECKS,
  type Notch,
  type Reinforcement,
} from './schema';

function cutFields(joint: Notch): Fields {
  const shapes = optionsOf(NOTCH_SHAPES, (shape) => message(`notch.shape.${shape}`));
  return [
    choiceField('shape', message('notch.shape'), joint.shape, shapes),
    joint.tenon
      ? [
          numberField('hef', message('notch.tenonUnderside'), { symbol: 'h_e' }),
          numberField('tenon.hz', message('notch.tenonHeight'), { symbol: 'h_z' }),
          numberField('tenon.lz', message('notch.tenonLength'), { symbol: 'l_z' }),
        ]
      : [
          numberField('hef', message('notch.remainingHeight'), { symbol: 'h_ef' }),
          numberField('slope', message('notch.slope'), {
            symbol: 'i',
            unit: '',
            step: 0.5,
            help: message('notch.slopeHelp'),
          }),
        ],
    numberField('x', message('notch.leverArm'), { symbol: 'x' }),
  ];
}

function bearingFields(joint: Notch): Fields {
  const usual = bearingOf({ ...joint, bearing: {} });
  return [
    numberField('bearing.length', message('field.length'), {
      symbol: 'l_b',
      whenEmpty: usual.length,
    }),
    numberField('bearing.width', message('field.width'), { symbol: 'b_b', whenEmpty: usual.width }),
  ];
}

function mortisedFields({ member, tenon }: Notch): Fields {
  if (!tenon) return [];
  const { mortised, lz } = tenon;
  const described = mortised ?? { ...member, b: Math.max(member.b, lz), rise: 0 };
  return [
    choiceField('tenon.mortised', message('notch.mortised'), mortised ? 'described' : 'unknown', [
      { id: 'unknown', label: message('notch.mortised.unknown'), value: undefined },
      { id: 'described', label: message('notch.mortised.described'), value: described },
    ]),
    mortised && [
      gradeFields('tenon.mortised.grade', mortised.grade),
      numberField('tenon.mortised.b', message('field.width'), { symbol: 'b_H' }),
      numberField('tenon.mortised.h', message('field.height'), { symbol: 'h_H' }),
      numberField('tenon.mortised.rise', message('notch.rise'), {
        help: message('notch.riseHelp'),
      }),
    ],
  ];
}

const form = (joint: Notch): Section[] => [
  section(message('notch.section.cut'), cutFields(joint)),
  section(message('notch.section.beam'), memberFields('member', joint.member)),
  section(
    message('notch.section.reinforcement'),
    (canBeReinforced(joint) || joint.reinforcement) && reinforcementFields(joint),
  ),
  section(message('notch.section.bearing'), !joint.tenon && bearingFields(joint)),
  section(message('notch.section.mortised'), mortisedFields(joint)),
  advancedSection(message('notch.section.checks'), [
    OPTIONAL_CHECKS.filter((check) => check !== 'bearing' || !joint.tenon).map((check) =>
      toggleField(`verify.${check}`, message(`check.${check}`)),
    ),
    joint.verify.bending && toggleField('kh', message('notch.useKh')),
  ]),
  advancedSection(message('section.assumed'), [
    joint.reinforcement && reinforcementFigureFields(joint.reinforcement),
    joint.tenon &&
      numberField('tenon.allowance', message('notch.tenonAllowance'), {
        symbol: 'Δl_z',
        whenEmpty: TENON_ALLOWANCE,
      }),
  ]),
];

function withShape(joint: Notch): Notch {
  const { tenon, reinforcement, ...plain } = joint;
  if (joint.shape !== 'tenon') {
    return joint.shape === 'bottom' && reinforcement ? { ...plain, reinforcement } : plain;
  }
  if (tenon) return { ...plain, tenon };
  // The carpenter's tenon: a third of the height, in the middle.
  const third = Math.floor(joint.member.h / 3) || joint.member.h / 3;
  const hef = joint.member.h - third;
  return { ...plain, hef, x: 30, slope: 0, bearing: {}, tenon: { hz: hef - third, lz: 60 } };
}

function completed(reinforcement: Reinforcement): Reinforcement {
  if (reinforcement.kind === 'screws') {
    const { make, d, length } = reinforcement;
    return { ...reinforcement, length: nearestOf(length, FULL_THREAD[make].lengths[d]) };
  }
  return reinforcement.kind === 'plates' && reinforcement.grade === 'own'
    ? { ftk: PLYWOOD_TENSILE_STRENGTH.value, ...reinforcement }
    : reinforcement;
}

const SCREW_CHOICES = ['reinforcement.make', 'reinforcement.d', 'reinforcement.stainless'];

function reconcile(changed: Notch, previous: Notch): Notch {
  const joint = withoutStaleFigures(
    changed.shape === previous.shape ? changed : withShape(changed),
    previous,
    {
      'reinforcement.ftk': ['reinforcement.grade'],
      'reinforcement.faxk': SCREW_CHOICES,
      'reinforcement.ftensk': SCREW_CHOICES,
    },
  );
  const { reinforcement } = joint;
  return reinforcement && reinforcement !== previous.reinforcement
    ? { ...joint, reinforcement: completed(reinforcement) }
    : joint;
}

export const notchForm: Connection<Notch> = {
  title: message('notch.title'),
  purpose: message('notch.purpose'),
  forces: [{ name: 'V', symbol: 'V_d', description: message('notch.force'), mayAlternate: true }],
  example: {
    type: 'notch',
    name: '',
    serviceClass: 1,
    member: { grade: 'GL24h', b: 140, h: 400 },
    shape: 'bottom',
    hef: 280,
    x: 100,
    slope: 0,
    bearing: { length: 140 },
    reinforcement: {
      kind: 'screws',
      make: 'wuerth',
      d: 8,
      stainless: false,
      length: 280,
      count: 2,
    },
    kh: false,
    verify: { bending: true, shear: true, bearing: true },
    loads: [
      { name: 'LC1', duration: 'permanent', V: 14 },
      { name: 'LC2', duration: 'medium', V: 26 },
    ],
  },
  product: ({ shape }) => message(`notch.shape.${shape}`),
  form,
  reconcile,
};
