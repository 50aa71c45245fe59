import { CONNECTIONS } from '@/project/all';
import { parseJoint } from '@/project/joint';

const { example } = CONNECTIONS.dowelled;

/** The example with some changes, through its schema. */
export function laidOut(changes = {}) {
  const parsed = parseJoint(JSON.parse(JSON.stringify({ ...example, ...changes })));
  if (!parsed.ok) throw new Error(JSON.stringify(parsed));
  return parsed.value;
}

export const under = (N, V, M, duration = 'medium') => [{ name: 'LC1', duration, N, V, M }];

export const BOLT = { kind: 'bolt', d: 12, fu: 800 };

/** The changes that make it a member between two side pieces, at an angle. */
export const betweenSides = (second = {}, layout = {}) => ({
  arrangement: 'timber-double',
  plate: undefined,
  member: { grade: 'GL24h', b: 100, h: 240 },
  second: { grade: 'GL24h', b: 60, h: 200, angle: 90, a3: 100, ...second },
  layout: { rows: 2, columns: 2, a1: 80, a2: 80, a3: 110, ...layout },
  loads: under(12, 3, 0.6),
});
