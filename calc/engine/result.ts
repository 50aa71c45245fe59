import type { Source } from '@/catalog/source';
import type { Plane } from '@/geometry/assembly';
import type { Vec3 } from '@/geometry/vector';
import type { Basis } from '@/model/by-others';
import { flatten, present } from '@/model/lists';
import type { Message } from '@/model/message';
import type { Path } from '@/model/path';
import type { LoadRow } from '@/model/schema';
import type { Failure } from './failure';
import { lineage, type Assumption, type Quantity } from './formula/quantity';

export type Status = 'pass' | 'not-covered' | 'fail';

export const SEVERITY: Record<Status, number> = { pass: 0, 'not-covered': 1, fail: 2 };

export const worstStatus = (statuses: readonly Status[]): Status =>
  statuses.reduce((worst, next) => (SEVERITY[next] > SEVERITY[worst] ? next : worst), 'pass');

/** What a check compares. */
export type Comparison =
  | { kind: 'capacity'; action: Quantity; resistance: Quantity }
  /** A sum of ratios that may reach 1. */
  | { kind: 'interaction'; total: Quantity }
  /** A distance, size or ratio and its limits. */
  | { kind: 'rule'; measured: Quantity; least?: Quantity; most?: Quantity }
  /** Why the source gives no answer, and what it would cover. */
  | { kind: 'scope'; reason: Message };

/** One anchor's share of a body of concrete that breaks out. */
export interface BreakoutCell {
  /** Where the crack starts: in the anchor's axis, at depth for a cone and at the surface for a wedge. */
  apex: Vec3;
  /** The corners of the rectangle in which it would reach the face, with no edge or neighbour. */
  whole: Vec3[];
  /** What is left of that rectangle. The cells' do not overlap, and add up to the area. */
  counted: Vec3[];
}

/** The projected area that a check of concrete rests on, in the coordinates of the assembly. */
export interface Breakout {
  /** A cone's area lies on the top face, and a wedge's on the side face. */
  kind: 'cone' | 'wedge';
  area: Quantity;
  cells: BreakoutCell[];
}

export interface Subject {
  id: string;
  title: Message;
  source: Source;
  /** The ids of the parts and fasteners that it concerns. */
  parts: string[];
  breakout?: Breakout;
  /** The bodies of timber or steel that tear out, each as the planes that enclose it. */
  block?: Plane[][];
  /** How its fastener fails, given the value of each quantity in the governing row. */
  failureAt?: (valueOf: (quantity: Quantity) => number) => Failure;
  /** A rule with a least value, which is made on several measures. The tightest is shown. */
  isOnSeveral?: boolean;
  /** The inputs by which an overload may be mended, the most welcome first. */
  remedies?: readonly Path[];
}

export interface Check extends Omit<Subject, 'failureAt'> {
  status: Status;
  /** Null for a rule, for what is not covered, and for a load on no resistance. */
  utilisation: number | null;
  /** The index of the governing load row. Absent where the loads play no part. */
  row?: number;
  comparison: Comparison;
  /** The ids of the measures that it rests on. A rule's own measure comes first. */
  measures: string[];
  /** Of a rule on several measures: by the id of each, the greatest of its least values. */
  limits?: Record<string, number>;
  failure?: Failure;
}

/** Something that the engineer must verify elsewhere. It leaves the verdict alone. */
export interface External {
  text: Message;
  /** The greatest value of each force over all rows. */
  forces: { quantity: Quantity; row?: number }[];
}

/** A part of the joint that carries force and that no check covers. */
export interface OpenItem extends External {
  id: string;
  name: Message;
  /** The ids of its parts and fasteners. */
  parts: string[];
  /** Its forces and inputs as they are now. */
  basis: Basis;
  /** Where it was verified, and why that no longer holds. */
  lapsed?: { where: string; because: 'force' | 'part' };
}

/** Such a part, once the engineer has said where it is verified. */
export interface ClosedItem extends OpenItem {
  where: string;
}

export interface RowResult {
  status: Status;
  /** Nothing that it loads is open. */
  complete: boolean;
  /** Null where nothing could be worked out, or a load meets no resistance. */
  utilisation: number | null;
}

export interface JointResult extends RowResult {
  /** The id of the check that decides the verdict. */
  governingCheck?: string;
  /** The index of the worst load row, at which `values` are taken. */
  governingRow?: number;
  checks: Check[];
  values: Record<string, Quantity>;
  /** The rows that were verified: the joint's own, and then the combinations of its cases. */
  loads: readonly LoadRow[];
  /** One for each of them, in order. */
  rows: RowResult[];
  assumptions: Assumption[];
  open: OpenItem[];
  closed: ClosedItem[];
  /** What lies beyond the joint. */
  external: External[];
  /** Advice that decides nothing, and the checks that the user has switched off. */
  notes: Message[];
}

/** All that no check covers, within the joint and beyond it. */
export const leftToOthers = ({ open, closed, external }: JointResult): External[] => [
  ...open,
  ...closed,
  ...external,
];

export const governingCheckOf = ({ checks, governingCheck }: JointResult): Check | undefined =>
  checks.find(({ id }) => id === governingCheck);

const isBrokenRule = ({ status, comparison }: Check): boolean =>
  status === 'fail' && comparison.kind === 'rule';

export const brokenRules = ({ checks }: JointResult): Check[] => checks.filter(isBrokenRule);

export function quantitiesOf(comparison: Comparison): Quantity[] {
  switch (comparison.kind) {
    case 'capacity':
      return [comparison.action, comparison.resistance];
    case 'interaction':
      return [comparison.total];
    case 'rule':
      return present([comparison.measured, comparison.least, comparison.most]);
    case 'scope':
      return [];
  }
}

/** The comparison with each of its quantities exchanged. */
export function withQuantities(
  comparison: Comparison,
  exchange: (quantity: Quantity) => Quantity,
): Comparison {
  switch (comparison.kind) {
    case 'capacity': {
      const { kind, action, resistance } = comparison;
      return { kind, action: exchange(action), resistance: exchange(resistance) };
    }
    case 'interaction':
      return { kind: comparison.kind, total: exchange(comparison.total) };
    case 'rule': {
      const { kind, measured, least, most } = comparison;
      return {
        kind,
        measured: exchange(measured),
        least: least && exchange(least),
        most: most && exchange(most),
      };
    }
    case 'scope':
      return comparison;
  }
}

/** Every figure that a joint's checks and its other findings rest on. */
export const figuresOf = (
  result: JointResult,
  isWanted?: (quantity: Quantity) => unknown,
): Quantity[] =>
  lineage(
    flatten([
      result.checks.map(({ comparison }) => quantitiesOf(comparison)),
      Object.values(result.values),
      leftToOthers(result).map(({ forces }) => forces.map(({ quantity }) => quantity)),
    ]),
    isWanted,
  );

/** Every named figure behind a check, in the order in which a reader needs them. */
export function derivationOf({ comparison }: Check): Quantity[] {
  const steps = lineage(quantitiesOf(comparison), ({ symbol }) => symbol);
  return [...new Map(steps.map((step) => [`${step.symbol}=${step.value}`, step])).values()];
}
