import type { Incline } from '@/geometry/inclines';
import { angle, between, dimension } from '@/geometry/measure';
import { halfWidthOf, offAxis, type Opening } from '@/geometry/openings';
import { toEdge } from '@/geometry/setting-out';
import { advance, dot, normalise, subtract, type Vec3 } from '@/geometry/vector';
import type { Translator } from '@/locales/translator';
import { present } from '@/model/lists';
import { liesIn } from './projection';
import { plainReading, type Reading } from './readings';
import { kindOf, type SectionPlane } from './section-planes';

/** In mm. */
const TOLERANCE = 0.05;

/** The way in which it leans, along its face. */
const leanOf = ({ fastener: { axis }, normal }: Incline): Vec3 =>
  normalise(advance(axis, normal, -dot(axis, normal)));

function recessReadings(
  recess: Opening,
  lean: Vec3,
  section: SectionPlane,
  t: Translator,
): Reading[] {
  const { id, mouth, axis, depth, assumed = [] } = recess;
  const rim = (sign: number): Vec3 => advance(mouth, lean, sign * halfWidthOf(recess));
  const size = dimension(id, '', between(rim(-1), rim(1)), { assumed: assumed.includes('size') });
  const deep =
    depth !== undefined &&
    liesIn(section.view, axis) &&
    dimension(id, '', between(rim(-1), advance(rim(-1), axis, depth)), {
      assumed: assumed.includes('depth'),
    });
  return present([plainReading(size, t, 'Ø'), deep && plainReading(deep, t)]);
}

/** From the recess's middle and its face, or on a plain face from the nearest edge. */
function entryReadings(incline: Incline, t: Translator): Reading[] {
  const { fastener, host, normal, onFace, entry, recess } = incline;
  const lean = leanOf(incline);
  // One that fans out from the middle of a recess seen end on is placed by its angle alone.
  if (
    recess &&
    Math.abs(dot(recess.axis, fastener.axis)) < 1e-6 &&
    offAxis(onFace, recess.mouth, recess.axis) < TOLERANCE
  )
    return [];
  const sunk = dot(subtract(onFace, entry), normal);
  const aside = recess ? dot(subtract(entry, recess.mouth), lean) : 0;
  const isOnWall = recess && Math.abs(aside - halfWidthOf(recess)) < TOLERANCE;
  const isOnFloor = Math.abs(sunk - (recess?.depth ?? 0)) < TOLERANCE;
  const distances = present([
    recess
      ? !isOnWall && between(advance(entry, lean, -aside), entry)
      : toEdge([host], [entry], normal, lean),
    !isOnFloor && between(entry, advance(entry, normal, sunk)),
  ]);
  const assumed = fastener.assumed?.includes('entry');
  return distances.map((reading) =>
    plainReading(dimension(fastener.id, '', reading, { assumed }), t),
  );
}

function angleReading(incline: Incline, t: Translator): Reading {
  const { id, axis, length, assumed } = incline.fastener;
  const corner = { vertex: incline.onFace, from: leanOf(incline), to: axis };
  return plainReading(
    { ...angle(id, '', corner, { radius: length }), assumed: assumed?.includes('angle') },
    t,
  );
}

/** The angle to the face and the entry point of each kind of fastener, and the size of its recess. */
export function sectionReadings(section: SectionPlane, t: Translator): Reading[] {
  const firsts = <Key>(keyOf: (incline: Incline) => Key): Incline[] =>
    section.inclines.filter(
      (incline, index, all) => all.findIndex((other) => keyOf(other) === keyOf(incline)) === index,
    );
  return [
    ...firsts(kindOf).flatMap((incline) => [
      angleReading(incline, t),
      ...entryReadings(incline, t),
    ]),
    ...firsts(({ recess }) => recess).flatMap((incline) =>
      incline.recess ? recessReadings(incline.recess, leanOf(incline), section, t) : [],
    ),
  ];
}
