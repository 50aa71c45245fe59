import * as z from 'zod';
import { akr } from './akr/form';
import { akrSchema } from './akr/schema';
import type { Connection } from './connection';
import { idefixAr } from './idefix-ar/form';
import { idefixArSchema } from './idefix-ar/schema';
import { idefixDwd } from './idefix-dwd/form';
import { idefixDwdSchema } from './idefix-dwd/schema';
import { idefixIfs } from './idefix-ifs/form';
import { idefixIfsSchema } from './idefix-ifs/schema';
import { idefix } from './idefix/form';
import { idefixSchema } from './idefix/schema';
import type { Text } from './message';
import { notch } from './notch/form';
import { notchSchema } from './notch/schema';
import { postBase } from './post-base/form';
import { postBaseSchema } from './post-base/schema';
import { parseWith, type Parsed } from './problems';
import { radial } from './radial/form';
import { radialSchema } from './radial/schema';
import type { LoadRow } from './schema';
import { wkr } from './wkr/form';
import { wkrSchema } from './wkr/schema';

export const jointSchema = z.discriminatedUnion('type', [
  wkrSchema,
  notchSchema,
  postBaseSchema,
  idefixIfsSchema,
  idefixArSchema,
  idefixDwdSchema,
  idefixSchema,
  radialSchema,
  akrSchema,
]);

export type Joint = z.output<typeof jointSchema>;
export type JointType = Joint['type'];
export type JointOf<Type extends JointType> = Extract<Joint, { type: Type }>;

export const CONNECTIONS: { [Type in JointType]: Connection<JointOf<Type>> } = {
  wkr,
  notch,
  'post-base': postBase,
  'idefix-ifs': idefixIfs,
  'idefix-ar': idefixAr,
  'idefix-dwd': idefixDwd,
  idefix,
  radial,
  akr,
};

export const JOINT_TYPES = Object.keys(CONNECTIONS) as JointType[];

/** The compiler cannot see that a joint and the entry for its own type belong together. */
export const connectionOf = (joint: Joint): Connection<Joint> =>
  CONNECTIONS[joint.type] as unknown as Connection<Joint>;

export const productOf = (joint: Joint): Text => connectionOf(joint).product(joint);

export const parseJoint = (input: unknown): Parsed<Joint> => parseWith(jointSchema, input);

/** The rows must have the forces of the joint's own type. */
export const withLoads = (joint: Joint, loads: readonly LoadRow[]): Joint =>
  ({ ...joint, loads }) as Joint;

/** Whether a table of its loads has a column for α_sus. */
export function showsSustained(joint: Joint): boolean {
  const rows: readonly LoadRow[] = joint.loads;
  return (
    connectionOf(joint).creeps?.(joint) || rows.some(({ sustained }) => sustained !== undefined)
  );
}
