import { CONNECTIONS } from '@/project/all';
import { parseJoint } from '@/project/joint';

const { plate, layout, ...base } = CONNECTIONS.dowelled.example;
const bolt = { kind: 'bolt', d: 12, fu: 800 };
const brace = { grade: 'C24', b: 80, h: 300, angle: 60, a3: 120 };
const nail = { kind: 'nail', d: 4, fu: 600, length: 60 };

/** Dowelled joints to which no choice leads from the example, since they take typed numbers. */
export const LAYOUTS = [
  {
    member: { grade: 'GL28h', b: 240, h: 280 },
    plate: { t: 12, count: 2, far: { kind: 'mirrored', gap: 10 } },
    layout,
  },
  {
    arrangement: 'timber-double',
    second: brace,
    fastener: bolt,
    layout: { ...layout, skew: true },
  },
  {
    arrangement: 'timber-single',
    second: { ...brace, angle: 130 },
    layout: { rows: 2, columns: 2 },
  },
  { arrangement: 'plates-outer', plate, fastener: bolt, layout: { rows: 2, columns: 3 } },
  { arrangement: 'plate-side', plate: { ...plate, t: 3 }, fastener: nail, layout },
].map((changes) => parseJoint({ ...base, ...changes }).value);
