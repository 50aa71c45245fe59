import { STEEL_GRADES } from '@/catalog/steel';
import { choiceField, numberField, optionsOf, type Fields, type Option } from '@/model/fields';
import { present } from '@/model/lists';
import { message } from '@/model/message';
import { PLATE_DIRECTIONS, type Dowelled, type Plate } from './schema';
import { plateSizesOf } from './sizes';

function slotFields(joint: Dowelled, plate: Plate): Fields {
  const usual = (key: 'slot' | 'side'): number =>
    plateSizesOf(joint, { ...plate, [key]: undefined })[key];
  return [
    numberField('plate.count', message('field.count'), { unit: '' }),
    numberField('plate.slot', message('dowelled.slot'), { whenEmpty: usual('slot') }),
    plate.count > 1 &&
      numberField('plate.side', message('dowelled.side'), {
        symbol: 't_1',
        whenEmpty: usual('side'),
      }),
  ];
}

function farEndFields({ far, t }: Plate, leavesByEnd: boolean): Fields {
  const welded = { kind: 'welded', gap: 20, a: Math.max(3, Math.ceil(t / 2)) };
  const options = present<Option>([
    { id: 'unknown', label: message('dowelled.far.unknown'), value: undefined },
    { id: 'welded', label: message('dowelled.far.welded'), value: welded },
    leavesByEnd && {
      id: 'mirrored',
      label: message('dowelled.far.mirrored'),
      value: { kind: 'mirrored', gap: 10 },
    },
  ]);
  return [
    choiceField('plate.far', message('dowelled.far'), far?.kind ?? 'unknown', options),
    far && numberField('plate.far.gap', message('dowelled.gap'), { symbol: 'g' }),
    far?.kind === 'welded' &&
      numberField('plate.far.a', message('dowelled.throat'), { symbol: 'a' }),
  ];
}

export function plateFields(joint: Dowelled, plate: Plate): Fields {
  const { direction, e1, e2 } = plateSizesOf(joint, { ...plate, e1: undefined, e2: undefined });
  const { hole } = plateSizesOf(joint, { ...plate, hole: undefined });
  const directions = PLATE_DIRECTIONS.filter(
    (each) => each !== 'end' || joint.layout.a3 !== undefined,
  );
  return [
    numberField('plate.t', message('field.thickness'), { symbol: 't_s' }),
    choiceField('plate.grade', message('dowelled.steel'), plate.grade, optionsOf(STEEL_GRADES)),
    joint.arrangement === 'plates-slotted' && slotFields(joint, plate),
    numberField('plate.hole', message('dowelled.hole'), {
      symbol: 'd_0',
      step: 0.5,
      whenEmpty: hole,
    }),
    numberField('plate.e1', message('field.endDistance'), { symbol: 'e_1', whenEmpty: e1 }),
    numberField('plate.e2', message('dowelled.toEdge'), { symbol: 'e_2', whenEmpty: e2 }),
    choiceField(
      'plate.direction',
      message('dowelled.direction'),
      direction,
      optionsOf(directions, (each) => message(`dowelled.direction.${each}`)),
    ),
    farEndFields(plate, direction === 'end'),
  ];
}
