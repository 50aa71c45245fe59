import { flatten, isSameList, present } from '@/model/lists';
import type { Distance, Fastener, Part, Plane } from './assembly';
import { hullOf } from './hull';
import { between, cleaned, dimension, shortest, toNearestPlane, type Reading } from './measure';
import { tipOf } from './passage';
import { advance, dot, normalise, subtract, type Vec3 } from './vector';

/* Whether hidden screws stay in their timber, and clear of each other and of the bolts. */

/** A screw, and the timber in which its tip must end. */
export interface Driven {
  screw: Fastener;
  host: Part;
}

type Finding = Reading & { ids: string[] };

function tipCovers(driven: Driven[], hulls: Map<Part, Plane[]>): Finding[] {
  return driven.map(({ screw, host }) => {
    const { from, to, value } = toNearestPlane([tipOf(screw)], hulls.get(host) ?? []);
    return { from, to, value, ids: [screw.id] };
  });
}

/** The part of a fastener that can meet another: a screw's thread, or all of a bolt. */
interface Shank {
  id: string;
  start: Vec3;
  middle: Vec3;
  axis: Vec3;
  length: number;
  radius: number;
  /** No point of it is further from its middle. */
  reach: number;
}

function shankOf({ id, kind, head, axis, length, thread, d }: Fastener): Shank {
  const own = kind === 'screw' ? thread : length;
  const start = advance(head, axis, length - own);
  const middle = advance(start, axis, own / 2);
  return { id, start, middle, axis, length: own, radius: d / 2, reach: (own + d) / 2 };
}

const clamp = (value: number, most: number): number => Math.min(Math.max(value, 0), most);

function nearestPoints(a: Shank, b: Shank): Reading {
  const offset = subtract(a.start, b.start);
  const cosine = dot(a.axis, b.axis);
  const [alongA, alongB] = [dot(a.axis, offset), dot(b.axis, offset)];
  const skew = 1 - cosine ** 2;
  const first = skew > 1e-12 ? clamp((cosine * alongB - alongA) / skew, a.length) : 0;
  const onB = clamp(cosine * first + alongB, b.length);
  const onA = clamp(cosine * onB - alongA, a.length);
  return between(advance(a.start, a.axis, onA), advance(b.start, b.axis, onB));
}

/** From surface to surface, and negative where they overlap. */
function clearance(a: Shank, b: Shank, { from, to, value }: Reading): Finding {
  const toward = value > 0 ? normalise(subtract(to, from)) : a.axis;
  return {
    from: advance(from, toward, a.radius),
    to: advance(to, toward, -b.radius),
    value: value - a.radius - b.radius,
    ids: [a.id, b.id],
  };
}

/** Most pairs of a large group are, so it is asked without a root or a new vector. */
function areFurtherApart(a: Shank, b: Shank, gap: number): boolean {
  const dx = a.middle[0] - b.middle[0];
  const dy = a.middle[1] - b.middle[1];
  const dz = a.middle[2] - b.middle[2];
  const most = gap + a.reach + b.reach;
  return dx * dx + dy * dy + dz * dz > most * most;
}

/** The tightest pair, and every pair that overlaps. */
function clearances(screws: Shank[], bolts: Shank[]): Finding[] {
  const all = [...screws, ...bolts];
  const found: Finding[] = [];
  /** Only a smaller gap is of interest. */
  let wanted = Infinity;
  for (const [index, a] of screws.entries()) {
    for (let other = index + 1; other < all.length; other++) {
      const b = all[other];
      if (!b || areFurtherApart(a, b, wanted)) continue;
      const axes = nearestPoints(a, b);
      const gap = axes.value - a.radius - b.radius;
      if (gap < wanted) found.push(clearance(a, b, axes));
      wanted = Math.min(wanted, Math.max(gap, 0));
    }
  }
  return found;
}

function worstOf(id: string, symbol: string, findings: Finding[], least: number): Distance {
  const offenders = findings
    .filter(({ value }) => cleaned(value) < least)
    .flatMap(({ ids }) => ids);
  return { ...dimension(id, symbol, shortest(findings)), offenders: [...new Set(offenders)] };
}

function clearanceMeasure(screws: Fastener[], bolts: Fastener[]): Distance | false {
  const pairs = clearances(screws.map(shankOf), bolts.map(shankOf));
  return pairs.length > 0 && worstOf('screw-clearance', 'c_screw', pairs, 0);
}

/** By the first screw. An edit that leaves the steel alone hands in the very same fasteners. */
const knownClearances = new WeakMap<Fastener, { all: Fastener[]; measure: Distance | false }>();

function keptClearance(screws: Fastener[], bolts: Fastener[]): Distance | false {
  const [first, all] = [screws[0], screws.concat(bolts)];
  const known = first && knownClearances.get(first);
  if (known && isSameList(known.all, all, Object.is)) return known.measure;
  const measure = clearanceMeasure(screws, bolts);
  if (first) knownClearances.set(first, { all, measure });
  return measure;
}

/** The measures `tip-cover` and `screw-clearance`. */
export function screwPathMeasures(driven: Driven[], bolts: Fastener[], leastCover = 0): Distance[] {
  const hosts = new Set(driven.map(({ host }) => host));
  const hulls = new Map([...hosts].map((host) => [host, hullOf(host)]));
  const faces = flatten(
    [...hulls].map(([{ id }, planes]) => planes.map((plane) => ({ ...plane, part: id }))),
  );
  return present([
    { ...worstOf('tip-cover', 'c_tip', tipCovers(driven, hulls), leastCover), faces },
    keptClearance(
      driven.map(({ screw }) => screw),
      bolts,
    ),
  ]);
}
