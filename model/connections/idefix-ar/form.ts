import { BOLT_CLASSES } from '@/catalog/bolts';
import { goFix } from '@/catalog/connections/gofix/screws';
import {
  AR,
  AR_BOLTS,
  AR_PATTERN_NAMES,
  AR_PATTERNS,
  AR_SCREW_LENGTHS,
} from '@/catalog/connections/idefix-ar/products';
import type { Connection } from '@/model/connection';
import { advancedSection, choiceField, optionsOf, section, type Section } from '@/model/fields';
import { message } from '@/model/message';
import { screwFigureFields } from '@/model/screws';
import { stainlessField } from '../gofix/screws';
import { beamSections, reconcileScrews, sideGrainForces } from '../side-grain/form';
import type { IdefixAr } from './schema';

function patternLabel(name: IdefixAr['pattern']): string {
  const { count, angle } = AR_PATTERNS[name];
  return `${count} × ${angle}°`;
}

const PATTERNS = optionsOf(AR_PATTERN_NAMES, patternLabel);
const SCREWS = optionsOf(AR_SCREW_LENGTHS, (length) => `${AR.d} × ${length}`);
const BOLTS = optionsOf(AR_BOLTS, (d) => `M${d}`);

const form = (joint: IdefixAr): Section[] => [
  section(message('part.connector'), [
    choiceField('pattern', message('idefixAr.pattern'), joint.pattern, PATTERNS),
    choiceField('screwLength', message('field.screw'), joint.screwLength, SCREWS),
    stainlessField,
    choiceField('boltDiameter', message('part.bolt'), joint.boltDiameter, BOLTS),
    choiceField('boltClass', message('field.boltClass'), joint.boltClass, optionsOf(BOLT_CLASSES)),
  ]),
  ...beamSections(joint),
  advancedSection(
    message('section.assumed'),
    screwFigureFields('maker', goFix(AR.d, joint.stainless)),
  ),
];

export const idefixArForm: Connection<IdefixAr> = {
  title: message('idefixAr.title'),
  purpose: message('idefixAr.purpose'),
  forces: sideGrainForces,
  example: {
    type: 'idefix-ar',
    name: '',
    serviceClass: 1,
    pattern: '6x61',
    screwLength: 60,
    boltDiameter: 12,
    boltClass: '4.6',
    stainless: false,
    member: { grade: 'GL24h', b: 140, h: 120 },
    shearAngle: 0,
    maker: {},
    loads: [
      { name: 'LC1', duration: 'permanent', Ft: 5, Fv: 0 },
      { name: 'LC2', duration: 'medium', Ft: 8, Fv: 1.5 },
    ],
  },
  product: ({ pattern, boltDiameter }) => `${AR.name} ${patternLabel(pattern)}, M${boltDiameter}`,
  form,
  reconcile: reconcileScrews,
};
