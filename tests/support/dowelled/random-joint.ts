import { capacity, followsNails, isDriven } from './one-fastener';
import { shares } from './whole-joint';

const GRADES = ['C16', 'C24', 'C30', 'GL24h', 'GL28c', 'GL30h', 'D30'];
const DURATIONS = ['permanent', 'long', 'medium', 'short', 'instantaneous'];
const ARRANGEMENTS = [
  'timber-single',
  'timber-double',
  'plate-side',
  'plates-outer',
  'plates-slotted',
];

function dice(seed) {
  let state = Math.imul(seed, 2654435761);
  const next = () => {
    state = (Math.imul(state ^ (state >>> 15), 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  return {
    pick: (list) => list[Math.floor(next() * list.length)],
    between: (low, high) => Math.round(low + next() * (high - low)),
  };
}

function fastenerOf({ pick }, arrangement) {
  const kind = pick([
    'dowel',
    'bolt',
    ...(arrangement === 'plates-slotted' ? [] : ['nail', 'screw']),
  ]);
  if (kind === 'dowel') return { kind, d: pick([8, 12, 16, 20]), fu: pick([360, 470]) };
  const rope = pick([true, true, false]);
  if (kind === 'bolt') {
    const d = pick([10, 12, 16, 20, 24]);
    return { kind, d, fu: pick([400, 800]), rope, washer: { d: pick([3, 4]) * d, hole: d + 2 } };
  }
  const d = pick(kind === 'nail' ? [3, 4, 5, 6] : [5, 6, 8, 10]);
  const driven = { kind, d, fu: 600, rope, head: 2 * d, predrilled: pick([true, false]) };
  if (kind === 'screw')
    return { ...driven, core: 0.65 * d, faxk: 11, fheadk: 10, ftensk: 0.3 * d * d };
  return pick([
    { ...driven, shank: 'smooth' },
    { ...driven, shank: 'ringed', faxk: 6, fheadk: 12 },
  ]);
}

function plateOf({ pick, between }, arrangement, { d }, member) {
  const hole = d + pick([0.2, 1, 1, 2]);
  const [e1, e2] = [between(1.5 * hole, 3 * hole), between(1.5 * hole, 3 * hole)];
  const plate = {
    t: between(max(2, 0.3 * d), 1.2 * d),
    grade: pick(['S235', 'S355']),
    hole,
    e1,
    e2,
  };
  if (arrangement !== 'plates-slotted') return plate;
  const [count, slot] = [pick([1, 1, 2, 3]), plate.t + 2];
  member.b = count * (member.b + slot);
  const side = ((member.b - count * slot) / (2 * count)) * (count > 1 ? pick([0.8, 1, 1.2]) : 1);
  return { ...plate, count, slot, side };
}

const { max, abs } = Math;

/** A joint as one might be laid out, with up to three rows of loads near its capacity. */
export function randomJoint(seed) {
  const random = dice(seed);
  const { pick, between } = random;
  const arrangement = pick(ARRANGEMENTS);
  const fastener = fastenerOf(random, arrangement);
  const { d } = fastener;
  const room = followsNails(fastener) ? 2 * d : d;
  const layout = {
    rows: between(1, 4),
    columns: between(2, 5),
    a1: between(5 * room, 9 * room),
    a2: between(4 * room, 7 * room),
    ...pick([{}, ...Array(3).fill({ a3: between(7 * room, 12 * room) })]),
  };
  const depthFor = (span) => Math.round(span) + 2 * between(4 * room, pick([5, 12]) * room);
  const thickness = () => (isDriven(fastener) ? between(9 * d, 16 * d) : between(3 * d, 10 * d));
  const member = {
    grade: pick(GRADES),
    b: thickness(),
    h: depthFor((layout.rows - 1) * layout.a2),
  };
  const joint = {
    type: 'dowelled',
    serviceClass: pick([1, 2, 3]),
    arrangement,
    member,
    fastener,
    layout,
  };
  if (arrangement.startsWith('timber')) {
    const angle = pick([0, 0, 90, 90, 30, 45, 60, 120, 150, 180]);
    layout.skew = angle % 90 !== 0 && pick([true, false]);
    joint.second = { grade: pick(GRADES), b: thickness(), angle };
    const [c, s] = [Math.cos, Math.sin].map((of) => of((angle * Math.PI) / 180));
    joint.second.h = depthFor(2 * max(...shares(joint, {}).map(({ x, z }) => abs(s * x - c * z))));
    if (angle === 0 ? layout.a3 : pick([true, false]))
      joint.second.a3 = between(7 * room, 12 * room);
  } else {
    joint.plate = plateOf(random, arrangement, fastener, member);
  }
  if (isDriven(fastener)) {
    const passed =
      (joint.second?.b ?? joint.plate.t) + (arrangement === 'timber-double' ? member.b : 0);
    const last = arrangement === 'timber-double' ? joint.second.b : member.b;
    fastener.length = passed + between(8 * d, last);
    if (fastener.shank !== 'smooth') fastener.thread = between(6 * d, fastener.length - passed);
    if (arrangement === 'plates-outer') member.b *= 2;
  }
  const force = (layout.rows * layout.columns * capacity(joint, 0, 0)) / 4000;
  const some = (size) => (pick([0, 1, 1]) * size * between(-100, 100)) / 100 + 0;
  const loads = Array.from({ length: between(1, 3) }, () => ({
    duration: pick(DURATIONS),
    N: some(force),
    V: some(force / 2),
    M: some((force * layout.a1) / 1000),
  })).map((row) => (row.N || row.V || row.M ? row : { ...row, N: force }));
  return { joint: { ...joint, loads }, annex: pick(['EN', 'DE', 'IT', 'NO', 'AT']) };
}
