import * as z from 'zod';
import { BOLT_CLASSES, METRIC_DIAMETERS, REBAR } from '@/catalog/bolts';
import { FULL_THREAD_DIAMETERS, FULL_THREAD_MAKES } from '@/catalog/screws';
import { message } from '@/model/message';
import { jointShape, LIMITS, refuse, size, sizeOrZero, strength } from '@/model/schema';
import { screwFiguresShape } from '@/model/screws';
import { gradeName, memberSchema } from '@/model/timber';

export const NOTCH_SHAPES = ['bottom', 'top', 'tenon'] as const;
export const ROD_STEELS = [...BOLT_CLASSES, REBAR.name] as const;
export const OPTIONAL_CHECKS = ['bending', 'shear', 'bearing'] as const;

const glueStrength = z.number().positive().max(20).optional();

const plates = z.strictObject({
  kind: z.literal('plates'),
  grade: z.enum([...gradeName.options, 'plywood', 'own']),
  ftk: strength.optional(),
  lr: size,
  tr: size,
  fk2k: glueStrength,
});

/** One row across the beam. Left out, `a1` is the least allowed and `a2` shares out the width. */
const row = {
  length: size,
  count: z.int().min(1).max(20),
  a1: size.optional(),
  a2: size.optional(),
};

const rods = z.strictObject({
  kind: z.literal('rods'),
  d: z.literal(METRIC_DIAMETERS),
  steel: z.enum(ROD_STEELS).default('4.6'),
  ...row,
  fk1k: glueStrength,
});

const screws = z.strictObject({
  kind: z.literal('screws'),
  make: z.enum(FULL_THREAD_MAKES),
  d: z.literal(FULL_THREAD_DIAMETERS),
  stainless: z.boolean().default(false),
  ...row,
  faxk: screwFiguresShape.faxk,
  ftensk: screwFiguresShape.ftensk,
});

/** The member that holds a tenon. Its top lies `rise` above that of the beam. */
const mortised = memberSchema.extend({
  rise: z.number().min(-LIMITS.size).max(LIMITS.size).default(0),
});

const checkedByDefault = z.boolean().default(true);

const shape = z.strictObject({
  ...jointShape('notch', ['V']),
  member: memberSchema,
  shape: z.enum(NOTCH_SHAPES),
  hef: size,
  x: size,
  slope: z.number().min(0).max(100).default(0),
  bearing: z.strictObject({ length: size.optional(), width: size.optional() }).default({}),
  tenon: z
    .strictObject({
      hz: size,
      lz: size,
      allowance: sizeOrZero.optional(),
      mortised: mortised.optional(),
    })
    .optional(),
  reinforcement: z.discriminatedUnion('kind', [plates, rods, screws]).optional(),
  kh: z.boolean().default(false),
  verify: z
    .strictObject({ bending: checkedByDefault, shear: checkedByDefault, bearing: checkedByDefault })
    .prefault({}),
});

export type Notch = z.output<typeof shape>;
export type Mortised = z.output<typeof mortised>;
export type Reinforcement = NonNullable<Notch['reinforcement']>;
export type Plates = z.output<typeof plates>;
export type Rods = z.output<typeof rods>;
export type Screws = z.output<typeof screws>;

function refuseStrayMortise(
  { hef }: Notch,
  { hz, lz, mortised }: NonNullable<Notch['tenon']>,
  context: z.RefinementCtx,
): void {
  if (!mortised) return;
  const { b, h, rise } = mortised;
  if (b < lz) refuse(context, 'tenon.mortised.b', message('invalid.atLeast', { least: lz }));
  if (rise < hz - hef) {
    refuse(context, 'tenon.mortised.rise', message('invalid.atLeast', { least: hz - hef }));
  } else if (h <= rise + hef) {
    refuse(context, 'tenon.mortised.h', message('notch.invalid.mortise', { depth: rise + hef }));
  }
}

export const notchSchema = shape.superRefine((notch, context) => {
  const { member, hef, tenon, reinforcement } = notch;
  if (hef >= member.h) refuse(context, 'hef', message('notch.invalid.hef', { h: member.h }));
  if (notch.shape === 'tenon') {
    if (!tenon) refuse(context, 'tenon', message('invalid.missing'));
    else if (tenon.hz > hef) refuse(context, 'tenon.hz', message('notch.invalid.hz', { hef }));
    else refuseStrayMortise(notch, tenon, context);
    if (notch.slope > 0) refuse(context, 'slope', message('notch.invalid.slope'));
  } else if (tenon) {
    refuse(context, 'tenon', message('notch.invalid.tenon'));
  }
  if (reinforcement?.kind === 'plates' && reinforcement.grade === 'own' && !reinforcement.ftk) {
    refuse(context, 'reinforcement.ftk', message('invalid.missing'));
  }
});

const DEFAULT_BEARING_LENGTH = 100;

export const bearingOf = ({ bearing, x, member }: Notch): { length: number; width: number } => ({
  length: bearing.length ?? Math.min(DEFAULT_BEARING_LENGTH, x),
  width: bearing.width ?? member.b,
});

export const canBeReinforced = ({ shape, slope }: Notch): boolean =>
  shape === 'bottom' && slope === 0;
