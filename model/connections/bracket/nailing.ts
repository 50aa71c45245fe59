import * as z from 'zod';
import {
  ASSUMED_SPREAD,
  BRACKET_PLATE,
  type PlateFastenerKind,
} from '@/catalog/connections/bracket/plate';
import { choiceField, numberField, optionsOf, type Fields } from '@/model/fields';
import { message, type Text } from '@/model/message';
import type { Path } from '@/model/path';
import { refuse, size, sizeOrZero } from '@/model/schema';
import { memberFields, memberSchema } from '@/model/timber';

const ORIENTATIONS = ['column', 'beam'] as const;

/** The timber that a bracket is nailed to. */
export const nailedMemberSchema = memberSchema.extend({
  orientation: z.enum(ORIENTATIONS).default('column'),
  /** Of a beam: how much of its length bears on the base. */
  contactLength: size.optional(),
});
export type NailedMember = z.output<typeof nailedMemberSchema>;

export function nailedMemberFields(member: NailedMember): Fields {
  const orientations = optionsOf(ORIENTATIONS, (value) => message(`bracket.${value}`));
  const labels =
    member.orientation === 'column'
      ? { b: message('bracket.faceWidth'), h: message('bracket.depth') }
      : { b: message('field.thickness'), h: message('field.height') };
  return [
    choiceField('member.orientation', message('bracket.member'), member.orientation, orientations),
    memberFields('member', member, labels, member.orientation === 'column'),
    member.orientation === 'beam' &&
      numberField('member.contactLength', message('bracket.contactLength'), {
        symbol: 'l_c',
        whenEmpty: message('field.unknown'),
        help: message('bracket.contactLengthHelp'),
      }),
  ];
}

export interface PlateFastener {
  article: Text;
  kind: PlateFastenerKind;
  d: number;
  length: number;
}

/** `HB` is the layer under the timber, and `gap` lifts the bracket. */
export const installationShape = { HB: sizeOrZero.default(0), gap: sizeOrZero.default(0) };
export type Installation = Record<keyof typeof installationShape, number>;

export const installationFields: Fields = [
  numberField('HB', message('bracket.layer'), {
    symbol: 'H_B',
    help: message('bracket.layerHelp'),
  }),
  numberField('gap', message('bracket.gap'), { symbol: 'g', help: message('bracket.gapHelp') }),
];

/** The maker's figures that every nailed bracket takes in place of what is assumed. */
export const nailingFiguresSchema = z.strictObject({
  spread: z
    .number()
    .min(20)
    .max(BRACKET_PLATE.width - 2 * BRACKET_PLATE.nailHole)
    .optional(),
  topRow: size.optional(),
  kdens: z.number().positive().max(1.5).optional(),
});

export interface NailedJoint {
  member: NailedMember;
  maker: z.output<typeof nailingFiguresSchema>;
}

export const nailingFigureFields = ({ member, maker }: NailedJoint): Fields => [
  numberField('maker.spread', message('bracket.spread'), { whenEmpty: ASSUMED_SPREAD }),
  (member.orientation === 'beam' || maker.topRow !== undefined) &&
    numberField('maker.topRow', message('bracket.topRow'), { whenEmpty: message('field.assumed') }),
  numberField('maker.kdens', message('bracket.densityFactor'), {
    symbol: 'k_dens',
    unit: '',
    step: 0.01,
    whenEmpty: message('field.computed'),
    help: message('bracket.densityFactorHelp'),
  }),
];

/** The choices that each of those figures belongs to. */
export const NAILING_FIGURE_OWNERS: Record<Path, Path[]> = {
  'maker.spread': ['model'],
  'maker.topRow': ['model', 'pattern'],
  'maker.kdens': ['member.grade'],
};

/** An entered top row must lie above the lowest row, and on a leg of that height. */
export function refuseStrayTopRow(
  context: z.RefinementCtx,
  topRow: number | undefined,
  { lowestRow, height }: Record<'lowestRow' | 'height', number>,
): void {
  const room = { least: lowestRow + 10, most: height - BRACKET_PLATE.nailHole };
  if (topRow !== undefined && (topRow < room.least || topRow > room.most)) {
    refuse(context, 'maker.topRow', message('invalid.between', room));
  }
}
