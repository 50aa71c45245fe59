import type { ForceColumn } from '@/model/connection';
import { numberField, section, type Section } from '@/model/fields';
import { message } from '@/model/message';
import { withoutStaleFigures } from '@/model/reconcile';
import { memberFields } from '@/model/timber';
import { goFixFigureOwners } from '../gofix/screws';
import type { SideGrain } from './schema';

export const sideGrainForces: ForceColumn[] = [
  { name: 'Ft', symbol: 'F_t,d', description: message('sideGrain.tension'), mayAlternate: true },
  { name: 'Fv', symbol: 'F_v,d', description: message('sideGrain.lateral') },
];

export const beamSections = ({ member }: SideGrain): Section[] => [
  section(
    message('section.timber'),
    memberFields(
      'member',
      member,
      {
        b: message('sideGrain.faceWidth'),
        h: message('sideGrain.depth'),
      },
      true,
    ),
  ),
  section(message('sideGrain.section.position'), [
    numberField('endDistance', message('field.endDistance'), {
      symbol: 'a_end',
      step: 5,
      whenEmpty: message('field.farFromEnd'),
      help: message('sideGrain.endDistanceHelp'),
    }),
    numberField('shearAngle', message('sideGrain.shearAngle'), {
      symbol: 'β',
      unit: '°',
      step: 5,
      help: message('sideGrain.shearAngleHelp'),
    }),
  ]),
];

export const reconcileScrews = <Joint extends SideGrain>(joint: Joint, previous: Joint): Joint =>
  withoutStaleFigures(joint, previous, goFixFigureOwners());
