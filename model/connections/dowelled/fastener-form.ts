import {
  FASTENER_KINDS,
  USUAL_DIAMETERS,
  USUAL_STEELS,
} from '@/catalog/connections/dowelled/fasteners';
import {
  choiceField,
  mending,
  numberField,
  optionsOf,
  toggleField,
  type Fields,
} from '@/model/fields';
import { including } from '@/model/lists';
import { message, type Message, type Text } from '@/model/message';
import { SCREW_FIGURES } from '@/model/screws';
import { hasMakersFigures, usualFastener } from './choices';
import { SHANKS, type Bolt, type Dowelled, type DowelType, type Driven } from './schema';
import { drivenSizesOf, isDriven, roomForLength, washerOf } from './sizes';

export const sizeLabel = ({ kind, d }: Pick<DowelType, 'kind' | 'd'>): Message =>
  message(kind === 'bolt' ? 'dowelled.size.metric' : 'dowelled.size.round', { d });

export const steelLabel = ({ kind, fu }: Pick<DowelType, 'kind' | 'fu'>): Text =>
  USUAL_STEELS[kind].find((steel) => steel.fu === fu)?.name ?? message('dowelled.strength', { fu });

function sizeFields(fastener: DowelType): Fields {
  const { kind, d, fu, own } = fastener;
  const diameters = including(USUAL_DIAMETERS[kind], d).sort((a, b) => a - b);
  const strengths = including(
    USUAL_STEELS[kind].map((steel) => steel.fu),
    fu,
  );
  return [
    own && kind !== 'bolt'
      ? numberField('fastener.d', message('field.diameter'), {
          symbol: 'd',
          step: 0.1,
          isDatum: true,
        })
      : mending(
          choiceField(
            'fastener.d',
            message('field.diameter'),
            d,
            optionsOf(diameters, (each) => sizeLabel({ kind, d: each })),
          ),
        ),
    own
      ? numberField('fastener.fu', message('dowelled.tensileStrength'), {
          symbol: 'f_u',
          unit: 'N/mm²',
          step: 10,
          isDatum: true,
        })
      : choiceField(
          'fastener.fu',
          message('dowelled.steel'),
          fu,
          optionsOf(strengths, (each) => steelLabel({ kind, fu: each })),
        ),
    toggleField('fastener.own', message('dowelled.ownSize')),
  ];
}

function washerFields(bolt: Bolt): Fields {
  const usual = washerOf({ ...bolt, washer: undefined });
  return [
    numberField('fastener.washer.d', message('part.washer'), {
      symbol: 'd_w',
      whenEmpty: usual.diameter,
    }),
    numberField('fastener.washer.hole', message('dowelled.washerHole'), {
      step: 0.5,
      whenEmpty: usual.hole,
    }),
  ];
}

const drivenFields = (joint: Dowelled, fastener: Driven): Fields => [
  numberField('fastener.length', message('field.length'), {
    symbol: 'l',
    step: 5,
    whenEmpty: roomForLength(joint),
    isDatum: hasMakersFigures(fastener),
  }),
  fastener.kind === 'nail' &&
    choiceField(
      'fastener.shank',
      message('dowelled.shank'),
      fastener.shank,
      optionsOf(SHANKS, (shank) => message(`dowelled.shank.${shank}`)),
    ),
  fastener.kind === 'screw' &&
    toggleField(
      'fastener.approved',
      message('dowelled.approved'),
      message('dowelled.approvedHelp'),
    ),
  mending(toggleField('fastener.predrilled', message('dowelled.predrilled'))),
  !fastener.predrilled &&
    toggleField(
      'fastener.splitProne',
      message('dowelled.splitProne'),
      message('dowelled.splitProneHelp'),
    ),
  fastener.kind === 'nail' && toggleField('fastener.wet', message('dowelled.wet')),
];

export function fastenerFields(joint: Dowelled): Fields {
  const { fastener, arrangement } = joint;
  const kinds = FASTENER_KINDS.map((kind) => ({
    id: kind,
    label: message(`dowelled.kind.${kind}`),
    value: kind === fastener.kind ? fastener : usualFastener(joint, kind),
  }));
  return [
    choiceField('fastener', message('field.kind'), fastener.kind, kinds),
    sizeFields(fastener),
    fastener.kind === 'bolt' && arrangement !== 'plates-outer' && washerFields(fastener),
    isDriven(fastener) && drivenFields(joint, fastener),
    fastener.kind !== 'dowel' &&
      toggleField('fastener.rope', message('dowelled.rope'), message('dowelled.ropeHelp')),
  ];
}

function drivenFigureFields(joint: Dowelled, fastener: Driven): Fields {
  const unknown = { head: undefined, thread: undefined, core: undefined };
  const usual = drivenSizesOf(joint, { ...fastener, ...unknown });
  const isScrew = fastener.kind === 'screw';
  const hasThread = isScrew || fastener.shank === 'ringed';
  const computed = message('field.computed');
  return [
    numberField('fastener.head', message('dowelled.head'), {
      symbol: 'd_h',
      step: 0.1,
      whenEmpty: usual.head,
    }),
    isScrew &&
      numberField('fastener.core', message('dowelled.core'), {
        symbol: 'd_1',
        step: 0.1,
        whenEmpty: usual.core,
      }),
    hasThread && [
      numberField('fastener.thread', message('dowelled.thread'), {
        symbol: 'l_g',
        whenEmpty: usual.thread,
      }),
      numberField('fastener.faxk', message('dowelled.faxk'), {
        ...SCREW_FIGURES.faxk,
        whenEmpty: computed,
      }),
      numberField('fastener.fheadk', message('dowelled.fheadk'), {
        ...SCREW_FIGURES.faxk,
        symbol: 'f_head,k',
        whenEmpty: isScrew ? message('field.none') : computed,
      }),
    ],
    isScrew &&
      numberField('fastener.ftensk', message('field.ftensk'), {
        ...SCREW_FIGURES.ftensk,
        whenEmpty: computed,
      }),
  ];
}

export const makersFields = (joint: Dowelled): Fields => [
  numberField('fastener.Myk', message('dowelled.yieldMoment'), {
    ...SCREW_FIGURES.Myk,
    whenEmpty: message('field.computed'),
  }),
  isDriven(joint.fastener) && drivenFigureFields(joint, joint.fastener),
];
