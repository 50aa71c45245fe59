import { gradeNamed } from '@/catalog/timber';

// One fastener by EN 1995-1-1 section 8, in plain numbers: N and mm. It shares no code with calc/.

const { sqrt, min, max, PI } = Math;
const STRESS_AREA = { 10: 58, 12: 84.3, 16: 157, 20: 245, 24: 353 };

export const timberOf = ({ grade }) => (typeof grade === 'string' ? gradeNamed(grade) : grade);
export const isDriven = ({ kind }) => kind === 'nail' || kind === 'screw';
export const effectiveDiameter = ({ kind, d, core }) => (kind === 'screw' ? 1.1 * core : d);
export const followsNails = ({ kind, d }) => kind === 'nail' || (kind === 'screw' && d <= 6);
export const yieldMoment = (fastener) => 0.3 * fastener.fu * effectiveDiameter(fastener) ** 2.6;

export function embedment(fastener, member, angle) {
  const { rhok, kind } = timberOf(member);
  const d = effectiveDiameter(fastener);
  const drilled = 0.082 * (1 - 0.01 * d) * rhok;
  if (followsNails(fastener)) return fastener.predrilled ? drilled : 0.082 * rhok * d ** -0.3;
  const k90 = 0.015 * d + ({ hardwood: 0.9, lvl: 1.3 }[kind] ?? 1.35);
  return drilled / (k90 * Math.sin(angle) ** 2 + Math.cos(angle) ** 2);
}

/** How far a fastener lies in the piece of its point. */
export function penetration({ arrangement, member, second, plate, fastener }) {
  if (!isDriven(fastener)) return arrangement === 'timber-double' ? second.b : member.b;
  return (
    fastener.length -
    (second ?? { b: plate.t }).b -
    (arrangement === 'timber-double' ? member.b : 0)
  );
}

function boltPull({ arrangement, member, second, plate, fastener }) {
  const { d, fu, washer } = fastener;
  const ring = (outer, inner) => (PI / 4) * (outer ** 2 - inner ** 2);
  const underWasher = (piece) => 3 * timberOf(piece).fc90k * ring(washer.d, washer.hole);
  const ends = [0.9 * fu * STRESS_AREA[d]];
  if (second) ends.push(underWasher(second));
  if (!['timber-double', 'plates-outer'].includes(arrangement)) ends.push(underWasher(member));
  if (['plate-side', 'plates-outer'].includes(arrangement)) {
    const circle = min(12 * plate.t, 4 * d);
    ends.push(3 * timberOf(member).fc90k * ring(circle, max(plate.hole, d + 1)));
  }
  return min(...ends);
}

function drivenPull(joint) {
  const { arrangement, member, second, fastener, layout } = joint;
  const { d, head, thread, faxk, fheadk } = fastener;
  const depth = penetration(joint);
  const point = timberOf(arrangement === 'timber-double' ? second : member).rhok;
  const top = second && timberOf(second).rhok;
  const held = min(depth, thread);
  if (fastener.kind === 'screw') {
    const pullThrough = second ? fheadk * head ** 2 * (top / 350) ** 0.8 : Infinity;
    const withdrawal = held < 6 * d ? 0 : faxk * d * held * (point / 350) ** 0.8;
    const inGroup = (layout.rows * layout.columns) ** -0.1;
    return inGroup * min(withdrawal, pullThrough, 1000 * fastener.ftensk);
  }
  const scale = (factor) => max(0, min(1, factor));
  if (fastener.shank === 'ringed') {
    const inLight = (rhok) => min(1, rhok / 350) ** 2;
    const pullThrough = second ? inLight(top) * fheadk * head ** 2 : Infinity;
    return min(scale(held / (2 * d) - 3) * inLight(point) * faxk * d * held, pullThrough);
  }
  const pullThrough = second ? top ** 2 * (20e-6 * d * second.b + 70e-6 * head ** 2) : Infinity;
  return min(scale(depth / (4 * d) - 2) * 20e-6 * point ** 2 * d * depth, pullThrough);
}

/** Where nothing is known of the hold along the axis, none is counted. */
function holdIsUnknown({ member, second, fastener: { kind, shank, predrilled } }) {
  if (kind === 'screw')
    return [member, second ?? member].some((each) => timberOf(each).kind === 'hardwood');
  return shank === 'smooth' && predrilled;
}

/** What a mode with the rope effect comes to: 8.2.2(2). */
function ropeOf(joint) {
  const { kind, shank, rope } = joint.fastener;
  if (kind === 'dowel' || rope === false || holdIsUnknown(joint)) return (value) => value;
  const limit = { bolt: 0.25, screw: 1, nail: shank === 'ringed' ? 0.5 : 0.15 }[kind];
  const pull = kind === 'bolt' ? boltPull(joint) : drivenPull(joint);
  return (value) => value + min(pull / 4, limit * value);
}

const least = (modes: Record<string, number>) =>
  Object.entries(modes)
    .map(([mode, value]) => ({ mode, value }))
    .sort((one, other) => one.value - other.value)[0];

function betweenTimbers(joint, inMember, inSecond) {
  const { arrangement, member, second, fastener } = joint;
  const [d, M, roped] = [effectiveDiameter(fastener), yieldMoment(fastener), ropeOf(joint)];
  const isDouble = arrangement === 'timber-double';
  const t1 = isDouble ? min(second.b, penetration(joint)) : second.b;
  const t2 = isDouble ? member.b : penetration(joint);
  const f1 = embedment(fastener, second, inSecond);
  const f2 = embedment(fastener, member, inMember);
  const [B, r] = [f2 / f1, t2 / t1];
  const oneHinge =
    ((1.05 * f1 * t1 * d) / (2 + B)) *
    (sqrt(2 * B * (1 + B) + (4 * B * (2 + B) * M) / (f1 * d * t1 ** 2)) - B);
  const twoHinges = 1.15 * sqrt((2 * B) / (1 + B)) * sqrt(2 * M * f1 * d);
  const shared = min(f1 * t1 * d, roped(oneHinge), roped(twoHinges));
  if (isDouble) return 2 * min(shared, 0.5 * f2 * t2 * d);
  const turning =
    ((f1 * t1 * d) / (1 + B)) *
    (sqrt(B + 2 * B ** 2 * (1 + r + r ** 2) + B ** 3 * r ** 2) - B * (1 + r));
  const otherHinge =
    ((1.05 * f1 * t2 * d) / (1 + 2 * B)) *
    (sqrt(2 * B ** 2 * (1 + B) + (4 * B * (1 + 2 * B) * M) / (f1 * d * t2 ** 2)) - B);
  return min(shared, f2 * t2 * d, roped(turning), roped(otherHinge));
}

/** Each piece of timber beside steel: its thickness, what it carries, and by which modes. */
export function besideSteel(joint, angle) {
  const { arrangement, member, plate, fastener } = joint;
  const [d, M, roped] = [effectiveDiameter(fastener), yieldMoment(fastener), ropeOf(joint)];
  const f = embedment(fastener, member, angle);
  const thinHinge = roped(1.15 * sqrt(2 * M * f * d));
  const thickHinge = roped(2.3 * sqrt(M * f * d));
  const clamped = (t) =>
    least({
      c: f * t * d,
      d: roped(f * t * d * (sqrt(2 + (4 * M) / (f * d * t ** 2)) - 1)),
      e: thickHinge,
    });
  const isTight = plate.hole - fastener.d < 0.1 * fastener.d - 1e-9;
  const share = isTight ? max(0, min(1, (2 * plate.t) / fastener.d - 1)) : 0;
  const mixed = (t, planes, thin, thick) => ({
    t,
    value: planes * (thin.value + share * (thick.value - thin.value)),
    modes: [...(share < 1 ? [thin.mode] : []), ...(share > 0 ? [thick.mode] : [])],
  });
  const middle = (t) =>
    mixed(
      t,
      2,
      least({ j: (f * t * d) / 2, k: thinHinge }),
      least({ l: (f * t * d) / 2, m: thickHinge }),
    );
  if (arrangement === 'plates-slotted') {
    const { count, slot, side } = plate;
    const outer = mixed(side, 1, clamped(side), clamped(side));
    const inner = (member.b - count * slot - 2 * side) / (count - 1);
    return [outer, outer, ...Array.from({ length: count - 1 }, () => middle(inner))];
  }
  if (arrangement === 'plates-outer' && !isDriven(fastener)) return [middle(member.b)];
  const t = penetration(joint);
  const face = mixed(t, 1, least({ a: 0.4 * f * t * d, b: thinHinge }), clamped(t));
  return arrangement === 'plates-outer' ? [face, face] : [face];
}

/** Over all its shear planes, at the angles between its force and each grain. */
export const capacity = (joint, inMember, inSecond) =>
  joint.second
    ? betweenTimbers(joint, inMember, inSecond)
    : besideSteel(joint, inMember).reduce((total, { value }) => total + value, 0);

/** (8.17) with table 8.1, and (8.34). */
export function effectiveNumber(fastener, n, a1) {
  if (n === 1) return 1;
  const ratio = a1 / fastener.d;
  if (!followsNails(fastener)) return min(n, n ** 0.9 * (ratio / 13) ** 0.25);
  if (ratio >= 10) return n ** min(1, 0.85 + (0.15 * (ratio - 10)) / 4);
  if (ratio >= 7) return n ** (0.7 + (0.15 * (ratio - 7)) / 3);
  return fastener.predrilled && ratio >= 4 ? n ** (0.5 + (0.2 * (ratio - 4)) / 3) : 1;
}

/** Tables 8.2, 8.4 and 8.5. */
export function leastDistances({ fastener, plate }, member, angle) {
  const { d, kind, predrilled } = fastener;
  const [s, c] = [Math.sin(angle), Math.cos(angle)];
  if (!followsNails(fastener)) {
    const loadedEnd = max(7 * d, 80);
    const ends = { loadedEnd, loadedEdge: max(2 + 2 * s, 3) * d, edge: 3 * d };
    if (kind !== 'dowel')
      return { ...ends, a1: (4 + c) * d, a2: 4 * d, end: max(1 + 6 * s, 4) * d };
    const end = s <= 0.5 ? max(3.5 * d, 40) : loadedEnd * s;
    return { ...ends, a1: (3 + 2 * c) * d, a2: 3 * d, end };
  }
  const isStout = d >= 5;
  const light = [5 + (isStout ? 7 : 5) * c, 5, 10, 5, isStout ? 5 : 2];
  const dense = [7 + 8 * c, 7, 15, 7, isStout ? 5 : 2];
  const drilled = [4 + c, 3 + s, 7, 3, isStout ? 4 : 2];
  const [a1, a2, end, edge, rise] = predrilled
    ? drilled
    : timberOf(member).rhok > 420
      ? dense
      : light;
  const underSteel = plate ? 0.7 : 1;
  return {
    a1: underSteel * a1 * d,
    a2: underSteel * a2 * d,
    end: end * d,
    loadedEnd: (end + 5 * c) * d,
    edge: edge * d,
    loadedEdge: (edge + rise * s) * d,
  };
}
