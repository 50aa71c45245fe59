import type { Assembly, Part } from '@/geometry/assembly';
import type { Bounds } from '@/geometry/mesh/bounds';
import { add } from '@/geometry/vector';
import { extentOf } from '../extent';
import type { Look } from './look';

export interface Box extends Bounds {
  part: Part;
}

/** Shadows are those of boxes, so only a part that is one may cast them on another. */
export const isBlock = ({ solids }: Part): boolean =>
  solids.every(
    (solid) =>
      solid.kind === 'extrusion' &&
      solid.outline.length === 4 &&
      [...solid.u, ...solid.v].every(Number.isInteger),
  );

const volumeOf = ({ min, max }: Bounds): number =>
  (max[0] - min[0]) * (max[1] - min[1]) * (max[2] - min[2]);

/** Round each part where it is shown, the largest first. */
export const boxesOf = (assembly: Assembly, { shifts }: Look): Box[] =>
  extentOf(assembly)
    .parts.map((box) => {
      const shift = shifts?.get(box.part.id);
      return shift ? { ...box, min: add(box.min, shift), max: add(box.max, shift) } : box;
    })
    .sort((a, b) => volumeOf(b) - volumeOf(a));
