import * as z from 'zod';
import { annexSchema } from '@/model/annex';
import { confirmationsSchema } from '@/model/confirmation';
import { message } from '@/model/message';
import { parseEach, parseWith, refused, type Parsed } from '@/model/problems';
import { atMost, LIMITS, listOf, name } from '@/model/schema';
import { titleBlockShape } from '@/model/title-block';
import { schemaFor, type Joint } from './registry';

export const FORMAT = 1;

const jointList = <Item>(item: z.ZodType<Item>): z.ZodType<Item[]> =>
  listOf(item, LIMITS.joints, message('invalid.tooManyJoints', { most: LIMITS.joints })).refine(
    (list) => list.length > 0,
    { params: { reason: message('invalid.noJoints') } },
  );

const withUnreadJoints = z.strictObject({
  format: z.literal(FORMAT),
  title: name.default(''),
  client: name.optional(),
  author: name.optional(),
  ...titleBlockShape,
  /** Load rows were left out. Those that remain governed the joints as they were then. */
  governingRowsOnly: z.boolean().optional(),
  /** All the nodes of the load table that was last shared among the joints. */
  tableNodes: atMost(name, LIMITS.nodes).optional(),
  annex: annexSchema.default('EN'),
  joints: jointList(z.unknown()),
  confirmations: confirmationsSchema.optional(),
});

/** A project whose joints are yet to be validated. */
export type ProjectHead = z.output<typeof withUnreadJoints>;
export type Project = Omit<ProjectHead, 'joints'> & { joints: Joint[] };

/** With the types that are loaded. */
export const projectSchema = (): z.ZodType<Project> =>
  withUnreadJoints.extend({ joints: jointList(schemaFor([])) });

export function parseProjectHead(input: unknown): Parsed<ProjectHead> {
  const format = (input as { format?: unknown } | null | undefined)?.format;
  if (typeof format === 'number' && format > FORMAT) {
    return refused(message('invalid.newerFormat', { format, known: FORMAT }), 'format');
  }
  return parseWith(withUnreadJoints, input);
}

/** The one way in for files and links. It fills in defaults, and repairs nothing. */
export function parseProject(input: unknown): Parsed<Project> {
  const project = parseProjectHead(input);
  if (!project.ok) return project;
  const joints = parseEach(schemaFor(project.value.joints), project.value.joints, 'joints');
  return joints.ok ? { ok: true, value: { ...project.value, joints: joints.value } } : joints;
}
