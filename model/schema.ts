import * as z from 'zod';
import { ACTIONS } from '@/catalog/actions';
import { DURATIONS, SERVICE_CLASSES, type Duration, type ServiceClass } from '@/catalog/annexes';
import { byOthersShape } from './by-others';
import { combinationCount, sharesGroupWithOthers, type Grouped } from './case-groups';
import { message, type Message } from './message';

export const LIMITS = {
  joints: 500,
  loadRows: 20_000,
  loadCases: 40,
  /** Of one joint. Any twelve variable cases stay within it, beside two permanent ones. */
  combinations: 200_000,
  nodes: 20_000,
  untakenForces: 50,
  bytes: 20_000_000,
  nameLength: 200,
  remarkLength: 4000,
  /** In mm. Keeps a slip of the keyboard from being drawn and checked. */
  size: 10_000,
  /** In kN, or in kNm. */
  force: 1_000_000,
  /** In any unit. */
  untaken: 1e15,
} as const;

export const size = z.number().positive().max(LIMITS.size);
export const sizeOrZero = z.number().min(0).max(LIMITS.size);
export const capacity = z.number().positive().max(10_000);
export const strength = z.number().positive().max(2_000);
export const name = z.string().max(LIMITS.nameLength);

/** Refuses a value that is wrong in the light of others. For use in `superRefine`. */
export function refuse(context: z.RefinementCtx, path: string, reason: Message): void {
  context.addIssue({ code: 'custom', path: path.split('.'), params: { reason } });
}

/** Counts before it reads, so that an oversized list is refused quickly. */
export const listOf = <Item>(
  item: z.ZodType<Item>,
  most: number,
  tooMany: Message,
): z.ZodType<Item[]> =>
  z.preprocess((items, context) => {
    if (Array.isArray(items) && items.length > most) {
      context.addIssue({ code: 'custom', params: { reason: tooMany } });
    }
    return items;
  }, z.array(item).max(most));

/**
 * The forces and moments that a load table held and that the joint has no column for. Each key is a
 * heading, which ends in ` [kN]` or ` [kNm]` where the unit is known.
 */
export type Untaken = Record<string, number>;

/** A row of design values. Its forces, in kN or kNm, are named by the connection type. */
export type LoadRow<Force extends string = never> = {
  name: string;
  /** The place at which it acts. */
  node?: string;
  duration: Duration;
  kmod?: number;
  /** α_sus: the share of the tension in an anchor that is sustained. */
  sustained?: number;
  /** Its forces are each an extreme, and do not act together. */
  envelope?: boolean;
  untaken?: Untaken;
} & Record<Force, number>;

/** A load case of characteristic values, from which load rows are made. */
export type CharacteristicCase<Force extends string = never> = Grouped & {
  name: string;
  untaken?: Untaken;
} & Record<Force, number>;

export const forceIn = (row: LoadRow | CharacteristicCase, force: string): number =>
  (row as Partial<Record<string, number>>)[force] ?? 0;

/** Up to this share, sustained tension does not weaken a bond. */
const USUAL_SUSTAINED_SHARE = 0.6;

export const usualSustainedShare = (duration: Duration): number =>
  duration === 'permanent' || duration === 'long' ? 1 : USUAL_SUSTAINED_SHARE;

const force = z.number().min(-LIMITS.force).max(LIMITS.force).default(0);

const forceShape = (forces: readonly string[]): Record<string, typeof force> =>
  Object.fromEntries(forces.map((key) => [key, force]));

export const atMost = <Item>(item: z.ZodType<Item>, most: number): z.ZodType<Item[]> =>
  listOf(item, most, message('invalid.tooManyEntries', { most }));

const untaken = z
  .record(name, z.number().min(-LIMITS.untaken).max(LIMITS.untaken))
  .refine((forces) => Object.keys(forces).length <= LIMITS.untakenForces, {
    params: { reason: message('invalid.tooManyEntries', { most: LIMITS.untakenForces }) },
  });

type Shortcut = <Row extends LoadRow>(
  schema: z.ZodType<Row>,
  forces: readonly string[],
) => z.ZodType<Row>;
let withShortcut: Shortcut = (schema) => schema;

/** One pays where rows come by the thousand, and would weigh a page down. Call it before any are read. */
export function readRowsWith(shortcut: Shortcut): void {
  withShortcut = shortcut;
}

function loadRows<Force extends string>(forces: readonly Force[]): z.ZodType<LoadRow<Force>[]> {
  const row = z.strictObject({
    name: name.default(''),
    node: name.optional(),
    duration: z.enum(DURATIONS),
    kmod: z.number().positive().max(1.1).optional(),
    sustained: z.number().min(0).max(1).optional(),
    envelope: z.boolean().optional(),
    ...forceShape(forces),
    untaken: untaken.optional(),
  }) as z.ZodType<LoadRow<Force>>;
  const tooMany = message('invalid.tooManyRows', { most: LIMITS.loadRows });
  return z.lazy(() => listOf(withShortcut(row, forces), LIMITS.loadRows, tooMany)).default([]);
}

function characteristicCases<Force extends string>(
  forces: readonly Force[],
): z.ZodType<CharacteristicCase<Force>[]> {
  const loadCase = z.strictObject({
    name: name.default(''),
    action: z.enum(ACTIONS),
    group: name.optional(),
    ...forceShape(forces),
    untaken: untaken.optional(),
  }) as z.ZodType<CharacteristicCase<Force>>;
  return atMost(loadCase, LIMITS.loadCases).superRefine((cases, context) => {
    if (cases.length > LIMITS.loadCases) return;
    const stray = cases.findIndex((one) => sharesGroupWithOthers(one, cases));
    if (stray >= 0) refuse(context, `${stray}.group`, message('invalid.permanentInGroup'));
    const [count, most] = [combinationCount(cases), LIMITS.combinations];
    const reason = message('invalid.tooManyCombinations', { count: String(count), most });
    if (count > most) context.addIssue({ code: 'custom', params: { reason } });
  });
}

/** The equations of EN 1990 by which cases are combined: (6.10), or (6.10a) with (6.10b). */
export const COMBINATIONS = ['6.10', '6.10ab'] as const;
export type Combination = (typeof COMBINATIONS)[number];

type ByOthersShape = typeof byOthersShape;

interface JointShape<Type extends string, Force extends string> extends ByOthersShape {
  type: z.ZodLiteral<Type>;
  name: z.ZodType<string>;
  /** Its number in the structural calculation. */
  position: z.ZodOptional<z.ZodString>;
  remark: z.ZodOptional<z.ZodString>;
  serviceClass: z.ZodType<ServiceClass>;
  /** The places at which it is built. */
  nodes: z.ZodOptional<z.ZodType<string[]>>;
  loads: z.ZodType<LoadRow<Force>[]>;
  cases: z.ZodOptional<z.ZodType<CharacteristicCase<Force>[]>>;
  combination: z.ZodOptional<z.ZodType<Combination>>;
}

/** The keys that every joint has. */
export const jointShape = <Type extends string, Force extends string>(
  type: Type,
  forces: readonly Force[],
): JointShape<Type, Force> => ({
  type: z.literal(type),
  name: name.default(''),
  position: name.optional(),
  remark: z.string().max(LIMITS.remarkLength).optional(),
  serviceClass: z.literal(SERVICE_CLASSES),
  nodes: atMost(name, LIMITS.nodes).optional(),
  loads: loadRows(forces),
  cases: characteristicCases(forces).optional(),
  combination: z.enum(COMBINATIONS).optional(),
  ...byOthersShape,
});
