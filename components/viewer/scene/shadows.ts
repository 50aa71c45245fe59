import type { Assembly, Part, Solid } from '@/geometry/assembly';
import type { Bounds } from '@/geometry/mesh/bounds';
import { add, ORIGIN } from '@/geometry/vector';
import { extentOf } from '../extent';
import type { Look } from './look';

export interface Box extends Bounds {
  part: Part;
}

const isSquare = (solid: Solid): boolean =>
  solid.kind === 'extrusion' &&
  solid.outline.length === 4 &&
  solid.u.every(Number.isInteger) &&
  solid.v.every(Number.isInteger);

/** Shadows are those of boxes, so only a part that is one may cast them on another. */
export const isBlock = ({ part }: Box): boolean => part.solids.every(isSquare);

const volumeOf = ({ min, max }: Bounds): number =>
  (max[0] - min[0]) * (max[1] - min[1]) * (max[2] - min[2]);

const largestFirst = (a: Bounds, b: Bounds): number => volumeOf(b) - volumeOf(a);

/** Round each part where it is shown, the largest first. */
export function boxesOf(assembly: Assembly, { shifts }: Look): Box[] {
  const { parts } = extentOf(assembly);
  const shifted = ({ part, min, max }: Box): Box => {
    const shift = shifts?.get(part.id) ?? ORIGIN;
    return { part, min: add(min, shift), max: add(max, shift) };
  };
  return (shifts ? parts.map(shifted) : parts).toSorted(largestFirst);
}
