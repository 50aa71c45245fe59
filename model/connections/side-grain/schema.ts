import * as z from 'zod';
import { size } from '@/model/schema';
import { memberSchema } from '@/model/timber';
import { goFixFiguresShape, stainlessSchema } from '../gofix/screws';

/* A fitting that is screwed to the middle of one face of a beam. */

export const SIDE_GRAIN_FORCES = ['Ft', 'Fv'] as const;
export type SideGrainForce = (typeof SIDE_GRAIN_FORCES)[number];

export const screwFigures = z.strictObject(goFixFiguresShape);

export const sideGrainSchema = z.strictObject({
  stainless: stainlessSchema,
  /** `b` is the face that carries the fitting, and `h` the depth behind it. */
  member: memberSchema,
  /** From the fitting's axis to the nearer end of the beam. */
  endDistance: size.optional(),
  /** Between F_v and the grain. */
  shearAngle: z.number().min(0).max(90).default(0),
  maker: screwFigures.default({}),
});
export type SideGrain = z.output<typeof sideGrainSchema>;
