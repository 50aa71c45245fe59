import * as z from 'zod';
import { IFS } from '@/catalog/connections/idefix-ifs/products';
import { jointShape } from '@/model/schema';
import { refuseIdleFigure } from '../gofix/screws';
import { screwFigures, SIDE_GRAIN_FORCES, sideGrainSchema } from '../side-grain/schema';

/** Six screws that are 2d apart need a circle of this size. */
const TIGHTEST_CIRCLE = 4 * IFS.d;

export const idefixIfsSchema = z
  .strictObject({
    ...jointShape('idefix-ifs', SIDE_GRAIN_FORCES),
    ...sideGrainSchema.shape,
    maker: screwFigures
      .extend({ entryCircle: z.number().min(TIGHTEST_CIRCLE).max(IFS.diameter).optional() })
      .default({}),
  })
  .superRefine(refuseIdleFigure);

export type IdefixIfs = z.output<typeof idefixIfsSchema>;
