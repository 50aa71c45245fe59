import * as z from 'zod';
import { BOLT_CLASSES } from '@/catalog/bolts';
import {
  AR,
  AR_BOLTS,
  AR_PATTERN_NAMES,
  AR_SCREW_LENGTHS,
} from '@/catalog/connections/idefix-ar/products';
import { jointShape } from '@/model/schema';
import { refuseIdleFigure } from '../gofix/screws';
import { SIDE_GRAIN_FORCES, sideGrainSchema } from '../side-grain/schema';

export const idefixArSchema = z
  .strictObject({
    ...jointShape('idefix-ar', SIDE_GRAIN_FORCES),
    pattern: z.enum(AR_PATTERN_NAMES),
    screwLength: z.literal(AR_SCREW_LENGTHS).default(AR.publishedLength),
    boltDiameter: z.literal(AR_BOLTS).default(12),
    boltClass: z.enum(BOLT_CLASSES).default('4.6'),
    ...sideGrainSchema.shape,
  })
  .superRefine(refuseIdleFigure);

export type IdefixAr = z.output<typeof idefixArSchema>;
