import { advance, distance, dot, normalise, subtract, type Vec3 } from '../vector';
import { SMOOTH_COSINE } from './ring';

export type Edge = readonly [from: Vec3, to: Vec3];

/** A sharp edge of one solid, with the normals of the two faces that meet in it. */
export interface Crease {
  from: Vec3;
  to: Vec3;
  normals: readonly [Vec3, Vec3];
}

/** In mm. */
const TOLERANCE = 1e-3;

interface Overlap {
  start: number;
  end: number;
  normals: readonly Vec3[];
}

/** Written out, since it is asked of many pairs of creases. */
function isOnLine(point: Vec3, from: Vec3, direction: Vec3): boolean {
  const x = point[0] - from[0];
  const y = point[1] - from[1];
  const z = point[2] - from[2];
  const along = x * direction[0] + y * direction[1] + z * direction[2];
  return x * x + y * y + z * z - along * along <= TOLERANCE ** 2;
}

/** The stretch of the line through `from` that another crease on it shares. */
function overlapOf(from: Vec3, direction: Vec3, other: Crease): Overlap {
  const first = dot(subtract(other.from, from), direction);
  const second = dot(subtract(other.to, from), direction);
  return { start: Math.min(first, second), end: Math.max(first, second), normals: other.normals };
}

/** Faces that lie against each other cancel. An edge shows if those that remain form a corner. */
function showsEdge(normals: readonly Vec3[]): boolean {
  const exposed: Vec3[] = [];
  for (const normal of normals) {
    const opposite = exposed.findIndex((other) => dot(normal, other) < TOLERANCE - 1);
    if (opposite < 0) exposed.push(normal);
    else exposed.splice(opposite, 1);
  }
  return exposed.some((a) => exposed.some((b) => dot(a, b) < SMOOTH_COSINE));
}

/** A crease, with those of earlier and of later solids that may run along it. */
interface Neighbourhood {
  crease: Crease;
  solid: number;
  /** Its extent along the sweep. */
  low: number;
  high: number;
  earlier: Crease[];
  later: Crease[];
}

/** Oblique, so that the creases of a flat face do not all lie at one level. */
const SWEEP = normalise([0.53, 0.31, 0.79]);

/** Only creases that overlap along the sweep can meet, which spares trying every pair. */
function neighbourhoodsOf(creasesBySolid: readonly Crease[][]): Neighbourhood[] {
  const all = creasesBySolid.flatMap((creases, solid) =>
    creases.map((crease): Neighbourhood => {
      const [from, to] = [dot(crease.from, SWEEP), dot(crease.to, SWEEP)];
      const [low, high] = [Math.min(from, to), Math.max(from, to)];
      return { crease, solid, low, high, earlier: [], later: [] };
    }),
  );
  const sorted = all.toSorted((a, b) => a.low - b.low);
  sorted.forEach((one, index) => {
    for (let next = index + 1; next < sorted.length; next += 1) {
      const other = sorted[next];
      if (!other || other.low > one.high + TOLERANCE) break;
      if (other.solid === one.solid) continue;
      (other.solid < one.solid ? one.earlier : one.later).push(other.crease);
      (one.solid < other.solid ? other.earlier : other.later).push(one.crease);
    }
  });
  return all;
}

const hasLength = ({ from, to }: Crease): boolean => distance(from, to) >= TOLERANCE;

function visibleStretches({ crease, earlier, later }: Neighbourhood): Edge[] {
  const { from, to } = crease;
  if (!hasLength(crease)) return [];
  if (earlier.length + later.length === 0) return [[from, to]];
  const length = distance(from, to);
  const direction = normalise(subtract(to, from));
  const overlapsIn = (others: Crease[]): Overlap[] =>
    others
      .filter(
        (other) => isOnLine(other.from, from, direction) && isOnLine(other.to, from, direction),
      )
      .map((other) => overlapOf(from, direction, other))
      .filter(({ start, end }) => start < length && end > 0);
  const drawn = overlapsIn(earlier);
  const shared = overlapsIn(later);
  if (drawn.length + shared.length === 0) return [[from, to]];

  const cuts = [...drawn, ...shared]
    .flatMap(({ start, end }) => [start, end])
    .filter((cut) => cut > 0 && cut < length)
    .sort((a, b) => a - b);

  return [0, ...cuts].flatMap((start, index): Edge[] => {
    const end = cuts[index] ?? length;
    const middle = (start + end) / 2;
    const covers = (overlap: Overlap): boolean => overlap.start < middle && middle < overlap.end;
    if (end - start < TOLERANCE || drawn.some(covers)) return [];
    const others = shared.filter(covers).flatMap(({ normals }) => normals);
    if (others.length > 0 && !showsEdge([...crease.normals, ...others])) return [];
    return [[advance(from, direction, start), advance(from, direction, end)]];
  });
}

/** The edges of solids taken as one body: each once, and none where two of them meet flush. */
export const withoutSeams = (creasesBySolid: readonly Crease[][]): Edge[] =>
  creasesBySolid.length > 1
    ? neighbourhoodsOf(creasesBySolid).flatMap(visibleStretches)
    : creasesBySolid
        .flat()
        .filter(hasLength)
        .map(({ from, to }) => [from, to]);
