import {
  besideSteel,
  capacity,
  effectiveDiameter,
  effectiveNumber,
  embedment,
  isDriven,
  leastDistances,
  penetration,
  timberOf,
  yieldMoment,
} from './one-fastener';

// A dowelled joint by brute force: every fastener, row, cut, end and edge, in N and mm.

const { sqrt, min, max, abs, PI } = Math;
const NEAR = 1e-6;

const KMOD = { permanent: 0.6, long: 0.7, medium: 0.8, short: 0.9, instantaneous: 1.1 };
const KMOD_EXPOSED = { permanent: 0.5, long: 0.55, medium: 0.65, short: 0.7, instantaneous: 0.9 };
const FACTORS = {
  EN: { solid: 1.3, glulam: 1.25, connection: 1.3, steel: 1, block: 1.5 },
  DE: { solid: 1.3, glulam: 1.3, connection: 1.3, steel: 1, block: 1.5 },
  IT: { solid: 1.5, glulam: 1.45, connection: 1.5, steel: 1.05, block: 1.5 },
  NO: { solid: 1.25, glulam: 1.15, connection: 1.3, steel: 1.05, block: 1.5 },
  AT: { solid: 1.3, glulam: 1.25, connection: 1.3, steel: 1, block: 1 },
};
const STEEL = { S235: [235, 360], S355: [355, 470] };

const sum = (list, pick) => list.reduce((total, each) => total + pick(each), 0);
const greatest = (list, pick) => max(0, ...list.map(pick));
const angleOf = ({ Fx, Fz }) => Math.atan2(abs(Fz), abs(Fx));
const linesOf = (points, key) =>
  points
    .map((point) => points.filter((other) => abs(other[key] - point[key]) < NEAR))
    .filter(([first], index) => first === points[index]);

function crackFactor(annex, { kind, fvk }) {
  const german = { softwood: 2 / fvk, glulam: 2.5 / fvk }[kind] ?? 0.67;
  if (annex === 'DE') return min(1, german);
  if (annex === 'AT') return min(0.67, german);
  return annex === 'NO' && kind === 'glulam' ? 0.8 : 0.67;
}

function sizeFactor({ kind, rhok }, size) {
  if (kind === 'glulam') return max(1, min(1.1, (600 / size) ** 0.1));
  return rhok > 700 ? 1 : max(1, min(1.3, (150 / size) ** 0.2));
}

/** Each fastener's place, and its share of the load on the member. */
export function shares({ layout, second }, { N = 0, V = 0, M = 0 }) {
  const { rows, columns, a1, a2, skew } = layout;
  const slope = skew ? 1 / Math.tan((second.angle * PI) / 180) : 0;
  const points = Array.from({ length: rows * columns }, (_, index) => {
    const z = (Math.floor(index / columns) - (rows - 1) / 2) * a2;
    return { x: ((index % columns) - (columns - 1) / 2) * a1 + slope * z, z };
  });
  const turn = (1e6 * M) / (sum(points, ({ x, z }) => x ** 2 + z ** 2) || 1);
  return points.map(({ x, z }) => ({
    x,
    z,
    Fx: (1000 * N) / points.length - turn * z,
    Fz: (1000 * V) / points.length + turn * x,
  }));
}

/** Each member in its own axes: from its end towards +x. */
function membersOf(joint, points) {
  const { arrangement, member, second, plate, layout } = joint;
  const slots = arrangement === 'plates-slotted' ? plate.count * plate.slot : 0;
  const first = { ...member, id: 'member', width: member.b - slots, a3: layout.a3, points };
  if (!second) return [first];
  const [c, s] = [Math.cos, Math.sin].map((of) => of((second.angle * PI) / 180));
  const turned = points.map(({ x, z, Fx, Fz }) => ({
    x: -c * x - s * z,
    z: s * x - c * z,
    Fx: c * Fx + s * Fz,
    Fz: c * Fz - s * Fx,
  }));
  const width = (arrangement === 'timber-double' ? 2 : 1) * second.b;
  return [first, { ...second, id: 'second', width, points: turned }];
}

/** By measure: the least that any fastener's force asks for. */
function distancesIn(joint, piece) {
  const limits = piece.points
    .filter(({ Fx, Fz }) => Math.hypot(Fx, Fz) > NEAR)
    .map((point) => {
      const least = leastDistances(joint, piece, angleOf(point));
      return {
        a1: least.a1,
        a2: least.a2,
        end: point.Fx > NEAR ? least.loadedEnd : least.end,
        upper: point.Fz < -NEAR ? least.loadedEdge : least.edge,
        lower: point.Fz > NEAR ? least.loadedEdge : least.edge,
      };
    });
  return Object.keys(limits[0]).map((key) => [
    `${piece.id}-${key}`,
    greatest(limits, (each) => each[key]),
  ]);
}

function rowsIn(joint, piece) {
  const between = ((joint.second?.angle ?? 0) * PI) / 180;
  const alone = piece.id === 'member' ? capacity(joint, 0, between) : capacity(joint, between, 0);
  return greatest(linesOf(piece.points, 'z'), (row) => {
    const places = row.map(({ x }) => x);
    const a1 = (max(...places) - min(...places)) / (row.length - 1);
    return (
      abs(sum(row, ({ Fx }) => Fx)) / (effectiveNumber(joint.fastener, row.length, a1) * alone)
    );
  });
}

/** The forces that pass each cut, just beyond a fastener. */
const cutsOf = (points) =>
  points.map(({ x }) => {
    const before = points.filter((point) => point.x < x + NEAR);
    return {
      x,
      N: sum(before, ({ Fx }) => Fx),
      V: sum(before, ({ Fz }) => Fz),
      M: sum(before, (point) => point.Fz * (point.x - x) - point.Fx * point.z),
    };
  });

function holeIn({ kind, d, predrilled }) {
  if (kind === 'bolt') return d + 1;
  return kind === 'dowel' || predrilled || d > 6 ? d : 0;
}

function netSection(joint, piece) {
  const { width, h, points } = piece;
  const timber = timberOf(piece);
  const hole = holeIn(joint.fastener);
  return greatest(cutsOf(points), ({ x, N, M }) => {
    const holes = points.filter((point) => abs(point.x - x) < NEAR);
    const area = width * (h - holes.length * hole);
    const modulus = (width * (h ** 3 / 12 - sum(holes, ({ z }) => hole * z ** 2))) / (h / 2);
    const bending = abs(M) / (modulus * timber.fmk * sizeFactor(timber, h));
    if (N < 0) return (N / (width * h * timber.fc0k)) ** 2 + bending;
    return N / (area * timber.ft0k * sizeFactor(timber, max(h, piece.b))) + bending;
  });
}

function germanDepth(joint, piece) {
  const { arrangement, fastener } = joint;
  const isMember = piece.id === 'member';
  const sides = ['timber-single', 'plate-side'].includes(arrangement) ? 1 : 2;
  const holdsPoint = isDriven(fastener) && isMember !== (arrangement === 'timber-double');
  const nailed = joint.plate && fastener.kind === 'nail' ? 15 : 12;
  const reach = (isDriven(fastener) ? nailed : 6) * fastener.d;
  return min(piece.width, sides * min(reach, holdsPoint ? penetration(joint) : Infinity));
}

/** Under the whole force across the grain. */
function splitting(joint, piece, annex) {
  const { h, width, points } = piece;
  const force = sum(points, ({ Fz }) => Fz);
  const fromUnloaded = linesOf(points, 'z').map(([{ z }]) => h / 2 - Math.sign(force) * z);
  const he = h - min(...fromUnloaded);
  if (annex !== 'DE') return abs(force) / (14 * width * sqrt(he / (1 - he / h)));
  if (he / h > 0.7) return 0;
  const places = linesOf(points, 'z')[0].map(({ x }) => x);
  const ks = max(1, 0.7 + (1.4 * (max(...places) - min(...places))) / h);
  const kr = fromUnloaded.length / sum(fromUnloaded, (each) => ((h - he) / each) ** 2);
  const area = (germanDepth(joint, piece) * h) ** 0.8;
  return abs(force) / (ks * kr * (6.5 + 18 * (he / h) ** 2) * area * timberOf(piece).ft90k);
}

/** Annex A, with the lesser form of A_v in each piece. */
function blockShear(joint, factor) {
  const { member, layout, fastener } = joint;
  const { rows, columns, a1, a2, a3 } = layout;
  const hole = fastener.kind === 'bolt' ? fastener.d + 1 : fastener.d;
  const across = (rows - 1) * (a2 - hole);
  const along = 2 * (a3 + (columns - 1) * a1 - (columns - 0.5) * hole);
  const hinge =
    yieldMoment(fastener) / (embedment(fastener, member, 0) * effectiveDiameter(fastener));
  const pieces = besideSteel(joint, 0);
  const sheared = sum(pieces, ({ t, modes }) => {
    const depths = {
      a: 0.4 * t,
      b: 1.4 * sqrt(hinge),
      d: t * (sqrt(2 + (4 * hinge) / t ** 2) - 1),
      e: 2 * sqrt(hinge),
    };
    return along * min(t, ...modes.map((mode) => (mode in depths ? across / 2 + depths[mode] : t)));
  });
  const { ft0k, fvk } = timberOf(member);
  return max(factor * across * sum(pieces, ({ t }) => t) * ft0k, 0.7 * sheared * fvk);
}

/** EN 1993-1-8, for plates that leave by the member's end and share the load alike. */
function steelOf({ arrangement, plate, layout, fastener }, points, gammaM0) {
  const { t, hole, e1, e2 } = plate;
  const { rows, columns, a1, a2 } = layout;
  const [fy, fu] = STEEL[plate.grade];
  const count = arrangement === 'plates-outer' ? 2 : (plate.count ?? 1);
  const bearing = (end, pitch, edge, gauge) =>
    (min(end / (3 * hole), pitch / (3 * hole) - 0.25, fastener.fu / fu, 1) *
      min((2.8 * edge) / hole - 1.7, (1.4 * gauge) / hole - 1.7, 2.5) *
      fu *
      fastener.d *
      t *
      count) /
    1.25;
  const [p1, p2] = [columns > 1 ? a1 : Infinity, rows > 1 ? a2 : Infinity];
  const depth = (rows - 1) * a2 + 2 * e2;
  const pull =
    max(
      0,
      sum(points, ({ Fx }) => Fx),
    ) /
    (count * t);
  const side = e1 + (columns - 1) * a1 - (columns - 0.5) * hole;
  const torn = min(rows > 1 ? (rows - 1) * (a2 - hole) : Infinity, 2 * e2 - hole);
  const cuts = cutsOf(points.map(({ x, z, Fx, Fz }) => ({ x: -x, z, Fx, Fz: -Fz })));
  const area = count * t * depth;
  return {
    'plate-bearing': greatest(points, ({ Fx, Fz }) =>
      max(abs(Fx) / bearing(e1, p1, e2, p2), abs(Fz) / bearing(e2, p2, e1, p1)),
    ),
    'plate-tension': pull / min((depth * fy) / gammaM0, (0.9 * (depth - rows * hole) * fu) / 1.25),
    'plate-tearing':
      rows > 1 ? pull / ((fu * torn) / 1.25 + (2 * side * fy) / (sqrt(3) * gammaM0)) : 0,
    'plate-shear': greatest(cuts, ({ V }) => (abs(V) * sqrt(3) * gammaM0) / (area * fy)),
    'plate-bending': greatest(
      cuts,
      ({ N, M }) => ((abs(N) + (6 * abs(M)) / depth) * gammaM0) / (area * fy),
    ),
  };
}

function underRow(joint, row, annex) {
  const factors = FACTORS[annex];
  const kmod = (joint.serviceClass === 3 ? KMOD_EXPOSED : KMOD)[row.duration];
  const design = kmod / factors.connection;
  const points = shares(joint, row);
  const pieces = membersOf(joint, points);
  const inTimber = (ratio) =>
    greatest(pieces, (piece) => {
      const gamma = timberOf(piece).kind === 'glulam' ? factors.glulam : factors.solid;
      return (ratio(piece) * gamma) / kmod;
    });
  const softwoods = pieces.filter((piece) => timberOf(piece).kind !== 'hardwood');
  const isPulled = joint.plate && joint.layout.a3 && row.N > 0;
  const utilisations = {
    fastener: greatest(points, ({ Fx, Fz }, index) => {
      const [inMember, inSecond] = pieces.map((piece) => angleOf(piece.points[index]));
      return Math.hypot(Fx, Fz) / (design * capacity(joint, inMember, inSecond));
    }),
    row: greatest(pieces, (piece) => rowsIn(joint, piece) / design),
    splitting: greatest(softwoods, (piece) => splitting(joint, piece, annex) / design),
    'group-shear': inTimber((piece) => {
      const { fvk } = timberOf(piece);
      const area = crackFactor(annex, timberOf(piece)) * piece.width * piece.h;
      return greatest(cutsOf(piece.points), ({ V }) => (1.5 * abs(V)) / (area * fvk));
    }),
    'timber-section': inTimber((piece) => (piece.a3 ? netSection(joint, piece) : 0)),
    'block-shear': isPulled ? (1000 * row.N) / (design * blockShear(joint, factors.block)) : 0,
    ...(joint.plate && joint.layout.a3 && steelOf(joint, points, factors.steel)),
  };
  return {
    utilisations,
    limits: Object.fromEntries(pieces.flatMap((piece) => distancesIn(joint, piece))),
  };
}

/** Table 7.1, in kN/mm and kNm/rad. */
function stiffness(joint) {
  const { arrangement, member, second, plate, fastener } = joint;
  const density = sqrt(timberOf(member).rhomean * timberOf(second ?? member).rhomean);
  const isUndrilled = fastener.kind === 'nail' && !fastener.predrilled;
  const d = effectiveDiameter(fastener);
  const planes =
    { 'timber-single': 1, 'plate-side': 1, 'plates-slotted': 2 * plate?.count }[arrangement] ?? 2;
  const each =
    (planes * (plate ? 2 : 1) * density ** 1.5 * (isUndrilled ? d ** 0.8 / 30 : d / 23)) / 1000;
  const points = shares(joint, {});
  return {
    Kser: each * points.length,
    Kphi: (each * sum(points, ({ x, z }) => x ** 2 + z ** 2)) / 1000,
  };
}

/** A smooth nail holds no lasting pull: 8.3.2(1). */
const underDuration = (joint, { duration }) =>
  joint.fastener.shank === 'smooth' && ['permanent', 'long'].includes(duration)
    ? { ...joint, fastener: { ...joint.fastener, rope: false } }
    : joint;

const worstOf = (records) =>
  Object.fromEntries(
    Object.keys(records[0]).map((key) => [key, greatest(records, (each) => each[key])]),
  );

/** The worst of all rows. The joint must give every size, since no default is known here. */
export function byHand(joint, annex = 'EN') {
  const rows = joint.loads.map((row) => underRow(underDuration(joint, row), row, annex));
  return {
    utilisations: worstOf(rows.map(({ utilisations }) => utilisations)),
    limits: worstOf(rows.map(({ limits }) => limits)),
    values: stiffness(joint),
  };
}
