import type { Duration } from '@/catalog/annexes';
import type { LoadRow } from '@/model/schema';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { parseJoint, type Joint } from '@/project/joint';

export function validJoint(input: unknown): Joint {
  const parsed = parseJoint(input);
  if (!parsed.ok) throw new Error(JSON.stringify(parsed.problems));
  return parsed.value;
}

const DURATIONS: Duration[] = ['permanent', 'medium', 'short', 'instantaneous'];

/** Rows in four durations, with each force spread over its range. The same in every run. */
export function loadRows<Force extends string>(
  count: number,
  ranges: Record<Force, [number, number]>,
): LoadRow<Force>[] {
  const spans = Object.entries<[number, number]>(ranges);
  return Array.from({ length: count }, (_, row) => {
    const forces = spans.map(([name, [least, most]], column) => [
      name,
      least + (most - least) * (((row + 1) * Math.sqrt(2 + column)) % 1),
    ]);
    const duration = DURATIONS[row % DURATIONS.length];
    return { name: `LC${row + 1}`, duration, ...Object.fromEntries(forces) } as LoadRow<Force>;
  });
}

const { dowelled, idefix, radial, wkr } = CONNECTIONS;
const { model, screws, screw, grainAngle } = radial.example;
const wide = { grade: 'GL24h', b: 720, h: 480 };

export const EXAMPLE = wkr.example;

/** The most connectors, and the most screws, that a joint can have. */
export const IDEFIX_GROUP = validJoint({
  ...idefix.example,
  rows: 8,
  columns: 4,
  columnSpacing: 120,
  member: { grade: 'GL24h', b: 560, h: 1100 },
  support: { grade: 'GL24h', b: 140, h: 1200 },
});

/** The most kinds of part. */
export const RADIAL_PAIRS = validJoint({
  ...radial.example,
  count: 6,
  member: wide,
  joinedTo: { kind: 'spaced', model, screws, screw, grainAngle, member: wide, fork: '90/6' },
});

/** A large joint of the usual kind: 100 dowels, which pass under all three forces. */
export const DOWEL_GROUP = validJoint({
  ...dowelled.example,
  member: { grade: 'GL24h', b: 200, h: 720 },
  plate: { t: 12, grade: 'S355', far: { kind: 'welded', gap: 30, a: 6 } },
  layout: { rows: 10, columns: 10, a1: 80, a2: 60, a3: 100 },
  loads: [
    { name: 'LC1', duration: 'medium', N: 400, V: 20, M: 20 },
    { name: 'LC2', duration: 'short', N: 250, V: -30, M: 45 },
  ],
});

/** The types in turn, each force with either sign. No two joints share a member or a load table. */
export function manyJoints(count: number, rows: number): Joint[] {
  const rounds = Array.from({ length: Math.ceil(count / JOINT_TYPES.length) }, (_, round) =>
    JOINT_TYPES.map((type) => {
      const { example, forces } = CONNECTIONS[type];
      const { member } = example;
      const most = 4 + round / 10;
      const ranges = forces.map(({ name }): [string, [number, number]] => [
        name,
        [-most / 3, most],
      ]);
      return validJoint({
        ...example,
        name: `${type} ${round + 1}`,
        member: { ...member, b: member.b + round, h: member.h + 2 * round },
        loads: loadRows(rows, Object.fromEntries(ranges)),
      });
    }),
  );
  return rounds.flat().slice(0, count);
}
