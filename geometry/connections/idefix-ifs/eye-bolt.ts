import type { Part } from '@/geometry/assembly';
import { arc, circle } from '@/geometry/solids';
import { advance, cross, scale, Z, type Vec3 } from '@/geometry/vector';
import { message } from '@/model/message';

/** Schematic, since the approval leaves the eye bolt to the designer. */
export const EYE = { shank: 16, collar: 34, collarHeight: 7, radius: 29, bar: 12, neck: 2 };

/** From the underside of the collar to the middle of the eye. */
export const EYE_CENTRE = EYE.collarHeight + EYE.neck + EYE.radius;

/** It stands on Z = `seat`, reaches `depth` into it, and has its eye in line with `pull`. */
export function eyeBolt(seat: number, depth: number, pull: Vec3): Part {
  const { shank, collar, collarHeight, radius, bar, neck } = EYE;
  const centre = scale(Z, seat + EYE_CENTRE);
  const normal = cross(pull, Z);
  const [foot, neckWidth] = [-radius - neck, 0.7 * bar];
  return {
    id: 'eye-bolt',
    name: message('idefixIfs.eyeBolt'),
    role: 'hardware',
    schematic: true,
    material: 'steel',
    solids: [
      {
        kind: 'revolution',
        origin: scale(Z, seat),
        axis: Z,
        profile: [
          [0, -depth],
          [shank / 2, -depth],
          [shank / 2, 0],
          [collar / 2, 0],
          [collar / 2, collarHeight - 2],
          [collar / 2 - 3, collarHeight],
          [0, collarHeight],
        ],
      },
      {
        kind: 'extrusion',
        origin: advance(centre, normal, -neckWidth / 2),
        u: pull,
        v: Z,
        outline: [[-collar / 3, foot], [collar / 3, foot], ...arc([0, 0], radius, -55, -125)],
        holes: [],
        depth: neckWidth,
      },
      {
        kind: 'revolution',
        origin: centre,
        axis: normal,
        profile: circle([radius - bar / 2, 0], bar),
      },
    ],
    removal: Z,
  };
}
