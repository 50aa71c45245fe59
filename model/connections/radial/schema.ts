import * as z from 'zod';
import {
  FORK_NAMES,
  RADIAL_MODELS,
  RADIAL_SCREWS,
  RADIALS,
  radialScrew,
} from '@/catalog/connections/radial/products';
import { message } from '@/model/message';
import { jointShape, refuse, size } from '@/model/schema';
import { screwFiguresShape } from '@/model/screws';
import { memberSchema } from '@/model/timber';

export const COATINGS = ['electroplated', 'hot-dip', 'stainless'] as const;
export const RADIAL_BOLTS = ['8.8', '10.9'] as const;
export const SCREW_COUNTS = [4, 6] as const;
export const MOST_SIDE_BY_SIDE = 6;
export const USUAL_GAP = 400;

/** Two forks and the turnbuckle. */
const LEAST_GAP = 320;

/** One member, and the connector in it. */
const side = z.strictObject({
  model: z.enum(RADIAL_MODELS),
  screws: z.literal(SCREW_COUNTS),
  screw: z.enum([...RADIAL_SCREWS.keys()]),
  member: memberSchema,
  grainAngle: z.number().min(-180).max(180),
  /** Along the cut face, from the bolt to the edge that the grain leans towards. */
  edge: size.min(RADIALS.RADIAL90.diameter / 2).optional(),
  /** Along the grain, from the bolt to the end of the member. */
  endDistance: size.min(RADIALS.RADIAL90.diameter / 2).optional(),
  maker: z.strictObject(screwFiguresShape).default({}),
});
export type Side = z.output<typeof side>;

const fork = z.enum(FORK_NAMES);

const partner = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('steel') }),
  z.strictObject({ kind: z.literal('concrete') }),
  z.strictObject({ kind: z.literal('fork'), fork }),
  side.extend({ kind: z.literal('radial') }),
  side.extend({ kind: z.literal('spaced'), fork, gap: size.min(LEAST_GAP).default(USUAL_GAP) }),
]);
export type Partner = z.output<typeof partner>;

const shape = side.extend({
  ...jointShape('radial', ['F1', 'F23', 'F45']),
  count: z.int().min(1).max(MOST_SIDE_BY_SIDE).default(1),
  spacing: size.optional(),
  joinedTo: partner.default({ kind: 'steel' }),
  bolt: z.enum(RADIAL_BOLTS).optional(),
  coating: z.enum(COATINGS).default('electroplated'),
  evo: z.boolean().default(false),
  predrilled: z.boolean().default(false),
});
export type Radial = z.output<typeof shape>;

function refuseUnbuildable(context: z.RefinementCtx, path: string, given: Side): void {
  const { model, screw, member, grainAngle, edge = 0 } = given;
  const d = RADIALS[model].screwDiameter;
  if (radialScrew(screw).screw.d !== d) {
    refuse(context, `${path}screw`, message('radial.invalid.screw', { model, d }));
  }
  if (edge * Math.abs(Math.cos((grainAngle * Math.PI) / 180)) >= member.h) {
    refuse(context, `${path}edge`, message('radial.invalid.edge'));
  }
}

export const radialSchema = shape.superRefine((joint, context) => {
  refuseUnbuildable(context, '', joint);
  if ('model' in joint.joinedTo) refuseUnbuildable(context, 'joinedTo.', joint.joinedTo);
});
