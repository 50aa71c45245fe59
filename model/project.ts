import * as z from 'zod';
import { annexSchema } from './annex';
import { confirmationsSchema } from './confirmation';
import { CONNECTIONS, jointSchema } from './joint';
import { message } from './message';
import { parseEach, parseWith, refused, type Parsed } from './problems';
import { LIMITS, listOf, name } from './schema';
import { titleBlockShape } from './title-block';

export const FORMAT = 1;

const jointList = <Item>(item: z.ZodType<Item>): z.ZodType<Item[]> =>
  listOf(item, LIMITS.joints, message('invalid.tooManyJoints', { most: LIMITS.joints })).refine(
    (list) => list.length > 0,
    { params: { reason: message('invalid.noJoints') } },
  );

export const projectSchema = z.strictObject({
  format: z.literal(FORMAT),
  title: name.default(''),
  client: name.optional(),
  author: name.optional(),
  ...titleBlockShape,
  /** Load rows were left out. Those that remain governed the joints as they were then. */
  governingRowsOnly: z.boolean().optional(),
  annex: annexSchema.default('EN'),
  joints: jointList(jointSchema),
  confirmations: confirmationsSchema.optional(),
});
export type Project = z.output<typeof projectSchema>;

const withUnreadJoints = projectSchema.extend({ joints: jointList(z.unknown()) });

/** The one way in for files and links. It fills in defaults, and repairs nothing. */
export function parseProject(input: unknown): Parsed<Project> {
  const format = (input as { format?: unknown } | null | undefined)?.format;
  if (typeof format === 'number' && format > FORMAT) {
    return refused(message('invalid.newerFormat', { format, known: FORMAT }), 'format');
  }
  const project = parseWith(withUnreadJoints, input);
  if (!project.ok) return project;
  const joints = parseEach(jointSchema, project.value.joints, 'joints');
  return joints.ok ? { ok: true, value: { ...project.value, joints: joints.value } } : joints;
}

export const EXAMPLE_PROJECT: Project = {
  format: FORMAT,
  title: '',
  annex: 'EN',
  joints: [{ ...CONNECTIONS.wkr.example, name: 'J1' }],
};
