import * as z from 'zod';
import {
  DWD_ARRANGEMENTS,
  DWD_DIAMETERS,
  DWD_FORCES,
  DWD_SCREW_LENGTHS,
} from '@/catalog/connections/idefix-dwd/products';
import { jointShape, size } from '@/model/schema';
import { memberSchema } from '@/model/timber';
import { goFixFiguresShape, refuseIdleFigure, stainlessSchema } from '../gofix/screws';

/** A shallower body has no room for the heads of the screws and their clamp. */
const LEAST_DEPTH = 10;

const joinedMember = memberSchema.extend({
  grainAngle: z.number().min(-360).max(360).default(0),
});

export const idefixDwdSchema = z
  .strictObject({
    ...jointShape('idefix-dwd', DWD_FORCES),
    arrangement: z.enum(DWD_ARRANGEMENTS).default('centric'),
    diameter: z.literal(DWD_DIAMETERS),
    screwLength: z.literal(DWD_SCREW_LENGTHS),
    depth: size.min(LEAST_DEPTH).optional(),
    stainless: stainlessSchema,
    member: joinedMember,
    second: joinedMember,
    maker: z.strictObject(goFixFiguresShape).default({}),
  })
  .superRefine(refuseIdleFigure);
export type IdefixDwd = z.output<typeof idefixDwdSchema>;

export const SIDES = ['member', 'second'] as const;
export type Side = (typeof SIDES)[number];
