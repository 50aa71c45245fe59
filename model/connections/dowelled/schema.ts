import * as z from 'zod';
import { BOLT_DIAMETERS } from '@/catalog/bolts';
import { STEEL_GRADES, THICKEST_STEEL } from '@/catalog/steel';
import { capacity, jointShape, size, sizeOrZero, strength } from '@/model/schema';
import { screwFiguresShape } from '@/model/screws';
import { memberSchema } from '@/model/timber';

export const ARRANGEMENTS = [
  'plates-slotted',
  'plates-outer',
  'plate-side',
  'timber-double',
  'timber-single',
] as const;
export type Arrangement = (typeof ARRANGEMENTS)[number];

export const SHANKS = ['smooth', 'ringed'] as const;
export const PLATE_DIRECTIONS = ['end', 'below', 'above'] as const;

const MOST_IN_A_LINE = 50;
const MOST_PLATES = 8;
const LEAST_THROAT = 3;

const common = {
  fu: strength,
  /** False drops the rope effect. */
  rope: z.boolean().default(true),
  /** The form takes any diameter and strength, in place of its lists. */
  own: z.boolean().optional(),
  Myk: z.number().positive().max(10_000_000).optional(),
};

const diameter = z.number().min(1).max(50);

const driven = {
  d: diameter,
  ...common,
  length: size.optional(),
  predrilled: z.boolean().default(false),
  splitProne: z.boolean().default(true),
  head: size.optional(),
  thread: size.optional(),
  faxk: screwFiguresShape.faxk,
  fheadk: screwFiguresShape.faxk,
};

const fastener = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('dowel'), d: diameter, ...common }),
  z.strictObject({
    kind: z.literal('bolt'),
    d: z.literal(BOLT_DIAMETERS),
    ...common,
    washer: z.strictObject({ d: size.optional(), hole: size.optional() }).optional(),
  }),
  z.strictObject({
    kind: z.literal('nail'),
    ...driven,
    shank: z.enum(SHANKS).default('smooth'),
    wet: z.boolean().default(false),
  }),
  z.strictObject({
    kind: z.literal('screw'),
    ...driven,
    /** Self-tapping, with an approval that lets it count as a nail of its outer diameter. */
    approved: z.boolean().optional(),
    core: size.optional(),
    ftensk: capacity.optional(),
  }),
]);

/** `gap` runs from the member to what lies beyond it. */
const farEnd = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('welded'),
    gap: sizeOrZero,
    a: z.number().min(LEAST_THROAT).max(THICKEST_STEEL),
  }),
  z.strictObject({ kind: z.literal('mirrored'), gap: sizeOrZero }),
]);

const plate = z.strictObject({
  t: z.number().positive().max(THICKEST_STEEL),
  grade: z.enum(STEEL_GRADES).default('S235'),
  hole: size.optional(),
  count: z.int().min(1).max(MOST_PLATES).default(1),
  slot: size.optional(),
  side: size.optional(),
  e1: size.optional(),
  e2: size.optional(),
  direction: z.enum(PLATE_DIRECTIONS).optional(),
  far: farEnd.optional(),
});

const count = z.int().min(1).max(MOST_IN_A_LINE);

/** Each value by itself. `refusals.ts` adds what they must keep to together. */
export const dowelledShape = z.strictObject({
  ...jointShape('dowelled', ['N', 'V', 'M']),
  arrangement: z.enum(ARRANGEMENTS),
  /** Something keeps a single lap from bending sideways. */
  held: z.boolean().optional(),
  member: memberSchema,
  second: memberSchema
    .extend({ angle: z.number().min(0).max(180).default(0), a3: size.optional() })
    .optional(),
  fastener,
  plate: plate.optional(),
  layout: z.strictObject({
    rows: count,
    columns: count,
    a1: size.optional(),
    a2: size.optional(),
    a3: size.optional(),
    /** The columns run along the second member's grain. */
    skew: z.boolean().optional(),
  }),
});

export type Dowelled = z.output<typeof dowelledShape>;
export type DowelType = Dowelled['fastener'];
export type Driven = Extract<DowelType, { kind: 'nail' | 'screw' }>;
export type Bolt = Extract<DowelType, { kind: 'bolt' }>;
export type Plate = z.output<typeof plate>;
export type Second = NonNullable<Dowelled['second']>;
export type DowelledForce = 'N' | 'V' | 'M';
