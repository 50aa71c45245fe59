import * as z from 'zod';
import { TIMBER_WASHERS, BOLT_CLASSES, type WasherSize } from '@/catalog/bolts';
import { IDEFIX_SIZES, IDEFIX_MODELS } from '@/catalog/connections/idefix/connectors';
import { message } from '@/model/message';
import { jointShape, LIMITS, refuse, size } from '@/model/schema';
import { memberSchema } from '@/model/timber';
import { goFixFiguresShape, refuseIdleFigure, stainlessSchema } from '../gofix/screws';

export const ARRANGEMENTS = [
  'header-joist',
  'column-beam',
  'tension',
  'side-grain',
  'steel',
] as const;
export type Arrangement = (typeof ARRANGEMENTS)[number];

export const WASHER_SHAPES = ['round', 'square'] as const;

export const MOST = { rows: 8, columns: 4 } as const;

/** Stands in where the support is a steel plate. A timber support must be given. */
const UNUSED_SUPPORT = { grade: 'C24', b: 100, h: 200 };

const shape = z.strictObject({
  ...jointShape('idefix', ['Ft', 'Fv']),
  model: z.enum(IDEFIX_MODELS),
  stainless: stainlessSchema,
  arrangement: z.enum(ARRANGEMENTS).default('header-joist'),
  member: memberSchema,
  support: memberSchema.default(() => UNUSED_SUPPORT),
  /** In plan, from square. */
  skew: z.number().min(0).max(60).default(0),
  /** Of the member's axis above that of the support. */
  offset: z.number().min(-LIMITS.size).max(LIMITS.size).default(0),
  /** F_v keeps its sign: a positive one presses down. Otherwise it may act either way. */
  signedShear: z.boolean().optional(),
  plateThickness: size.default(10),
  rows: z.int().min(1).max(MOST.rows).default(1),
  columns: z.int().min(1).max(MOST.columns).default(1),
  rowSpacing: size.optional(),
  columnSpacing: size.optional(),
  boltClass: z.enum(BOLT_CLASSES).default('4.6'),
  washerShape: z.enum(WASHER_SHAPES).default('round'),
  washerSize: z.number().positive().max(300).optional(),
  maker: z.strictObject(goFixFiguresShape).default({}),
});

export type Idefix = z.output<typeof shape>;

/** Whether F_v acts across the grain of a timber support. */
export const crossesSupport = (arrangement: Arrangement): boolean =>
  arrangement === 'header-joist' || arrangement === 'side-grain';

export const standardWasherOf = ({ model }: Idefix): WasherSize =>
  TIMBER_WASHERS[IDEFIX_SIZES[model].bolt];

export const idefixSchema = shape.superRefine((joint, context) => {
  const { arrangement, skew, offset, washerSize } = joint;
  const { hole } = standardWasherOf(joint);
  if (washerSize !== undefined && washerSize <= hole) {
    refuse(context, 'washerSize', message('invalid.moreThan', { least: hole }));
  }
  refuseIdleFigure(joint, context);
  if (arrangement !== 'steel' && joint.support === UNUSED_SUPPORT) {
    refuse(context, 'support', message('invalid.missing'));
  }
  if (skew !== 0 && arrangement !== 'header-joist') {
    refuse(context, 'skew', message('idefix.invalid.skew'));
  }
  if (offset !== 0 && !crossesSupport(arrangement)) {
    refuse(context, 'offset', message('idefix.invalid.offset'));
  }
});
