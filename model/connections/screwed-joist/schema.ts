import * as z from 'zod';
import {
  articleNamed,
  ARTICLES,
  LEAST,
  LEAST_IN_LVL,
} from '@/catalog/connections/screwed-joist/screws';
import { message } from '@/model/message';
import { jointShape, refuse, size, sizeOrZero, strength } from '@/model/schema';
import { screwFiguresShape } from '@/model/screws';
import { memberSchema, timberOf, type Member } from '@/model/timber';

export const SCREW_ARRANGEMENTS = ['crossed', 'parallel'] as const;
export const MOST_SCREWS = 12;

const shape = z.strictObject({
  ...jointShape('screwed-joist', ['V']),
  member: memberSchema,
  support: memberSchema,
  arrangement: z.enum(SCREW_ARRANGEMENTS),
  screw: z.enum([...ARTICLES.keys()]),
  count: z.int().min(1).max(MOST_SCREWS),
  /** V may press down or lift, whatever its sign. */
  eitherWay: z.boolean().optional(),
  /** To the joist's axis. */
  angle: z.number().min(10).max(80).default(45),
  entry: size.optional(),
  sink: sizeOrZero.default(0),
  spacing: size.optional(),
  maker: z
    .strictObject({
      faxk: screwFiguresShape.faxk,
      ftensk: screwFiguresShape.ftensk,
      core: z.number().positive().max(20).optional(),
      fyk: strength.optional(),
    })
    .optional(),
});

export const screwedJoistSchema = shape.superRefine(({ screw, maker }, context) => {
  const { d } = articleNamed(screw).size;
  if ((maker?.core ?? 0) >= d)
    refuse(context, 'maker.core', message('invalid.lessThan', { most: d }));
});

export type ScrewedJoist = z.output<typeof screwedJoistSchema>;

/** From the joint to where a screw enters the top. Left out, half of it lies on either side. */
export const entryOf = ({ screw, angle, sink, entry }: ScrewedJoist): number =>
  entry ?? (articleNamed(screw).length / 2 + sink) * Math.cos((angle * Math.PI) / 180);

/** Between the two screws of a pair. */
export const crossOffsetOf = ({ screw, arrangement }: ScrewedJoist): number =>
  arrangement === 'crossed' ? LEAST.cross * articleNamed(screw).size.d : 0;

export const isLvl = ({ grade }: Member): boolean => timberOf(grade).kind === 'lvl';

/** In diameters. Like screws follow each other along the header's grain. */
export const leastSpacingOf = ({ support }: ScrewedJoist): number =>
  (isLvl(support) ? LEAST_IN_LVL : LEAST).spacing;

/** Between like screws. Left out, they share out the width, as far as the edges let them. */
export function spacingOf(joint: ScrewedJoist): number {
  const { member, count, spacing } = joint;
  const { d } = articleNamed(joint.screw).size;
  const widest = (member.b - crossOffsetOf(joint) - 2 * LEAST.edge * d) / Math.max(1, count - 1);
  return (
    spacing ??
    Math.max(Math.ceil(leastSpacingOf(joint) * d), Math.floor(Math.min(member.b / count, widest)))
  );
}
