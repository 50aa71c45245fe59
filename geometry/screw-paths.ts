import { present } from '@/model/lists';
import type { Distance, Fastener, Part, Plane } from './assembly';
import { hullOf } from './hull';
import { between, cleaned, dimension, shortest, type Reading } from './measure';
import { tipOf } from './passage';
import { advance, distance, dot, normalise, subtract, type Vec3 } from './vector';

/* Whether hidden screws stay in their timber, and clear of each other and of the bolts. */

/** A screw, and the timber in which its tip must end. */
export interface Driven {
  screw: Fastener;
  host: Part;
}

type Finding = Reading & { ids: string[] };

function tipCovers(driven: Driven[], hulls: Map<Part, Plane[]>): Finding[] {
  return driven.map(({ screw, host }) => {
    const from = tipOf(screw);
    const covers = (hulls.get(host) ?? []).map(({ normal, reach }) => {
      const value = reach - dot(from, normal);
      return { from, to: advance(from, normal, value), value };
    });
    return { ...shortest(covers), ids: [screw.id] };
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
}

function shankOf({ id, kind, head, axis, length, thread, d }: Fastener): Shank {
  const own = kind === 'screw' ? thread : length;
  const start = advance(head, axis, length - own);
  return { id, start, middle: advance(start, axis, own / 2), axis, length: own, radius: d / 2 };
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
function clearance(a: Shank, b: Shank): Finding {
  const { from, to, value } = nearestPoints(a, b);
  const toward = value > 0 ? normalise(subtract(to, from)) : a.axis;
  return {
    from: advance(from, toward, a.radius),
    to: advance(to, toward, -b.radius),
    value: value - a.radius - b.radius,
    ids: [a.id, b.id],
  };
}

/** The tightest pair, and every pair that overlaps. */
function clearances(screws: Shank[], bolts: Shank[]): Finding[] {
  const all = [...screws, ...bolts];
  const found: Finding[] = [];
  let tightest = Infinity;
  screws.forEach((a, index) => {
    for (const b of all.slice(index + 1)) {
      const atLeast =
        distance(a.middle, b.middle) - (a.length + b.length) / 2 - a.radius - b.radius;
      if (atLeast > Math.max(tightest, 0)) continue;
      const pair = clearance(a, b);
      if (pair.value < Math.max(tightest, 0)) found.push(pair);
      tightest = Math.min(tightest, pair.value);
    }
  });
  return found;
}

function worstOf(id: string, symbol: string, findings: Finding[], least: number): Distance {
  const offenders = findings
    .filter(({ value }) => cleaned(value) < least)
    .flatMap(({ ids }) => ids);
  return { ...dimension(id, symbol, shortest(findings)), offenders: [...new Set(offenders)] };
}

/** The measures `tip-cover` and `screw-clearance`. */
export function screwPathMeasures(driven: Driven[], bolts: Fastener[], leastCover = 0): Distance[] {
  const hosts = new Set(driven.map(({ host }) => host));
  const hulls = new Map([...hosts].map((host) => [host, hullOf(host)]));
  const pairs = clearances(
    driven.map(({ screw }) => shankOf(screw)),
    bolts.map(shankOf),
  );
  const faces = [...hulls].flatMap(([{ id }, planes]) =>
    planes.map((plane) => ({ ...plane, part: id })),
  );
  return present([
    { ...worstOf('tip-cover', 'c_tip', tipCovers(driven, hulls), leastCover), faces },
    pairs.length > 0 && worstOf('screw-clearance', 'c_screw', pairs, 0),
  ]);
}
