import { goFix } from '@/catalog/connections/gofix/screws';
import { IFS, IFS_ASSUMED_ENTRY_CIRCLE } from '@/catalog/connections/idefix-ifs/products';
import type { Connection } from '@/model/connection';
import { advancedSection, numberField, section, type Section } from '@/model/fields';
import { message } from '@/model/message';
import { screwFigureFields } from '@/model/screws';
import { stainlessField } from '../gofix/screws';
import { beamSections, reconcileScrews, sideGrainForces } from '../side-grain/form';
import type { IdefixIfs } from './schema';

const form = (joint: IdefixIfs): Section[] => [
  section(message('part.connector'), stainlessField),
  ...beamSections(joint),
  advancedSection(message('section.assumed'), [
    numberField('maker.entryCircle', message('idefixIfs.entryCircle'), {
      whenEmpty: IFS_ASSUMED_ENTRY_CIRCLE,
      help: message('idefixIfs.entryCircleHelp'),
    }),
    screwFigureFields('maker', goFix(IFS.d, joint.stainless)),
  ]),
];

export const idefixIfsForm: Connection<IdefixIfs> = {
  title: message('idefixIfs.title'),
  purpose: message('idefixIfs.purpose'),
  forces: sideGrainForces,
  example: {
    type: 'idefix-ifs',
    name: '',
    serviceClass: 1,
    stainless: false,
    member: { grade: 'GL24h', b: 200, h: 160 },
    shearAngle: 0,
    maker: {},
    loads: [
      { name: 'LC1', duration: 'medium', Ft: 6, Fv: 2 },
      { name: 'LC2', duration: 'short', Ft: 10, Fv: 4 },
    ],
  },
  product: () =>
    message('idefixIfs.product', { diameter: IFS.diameter, count: IFS.inclined.count }),
  form,
  reconcile: reconcileScrews,
};
