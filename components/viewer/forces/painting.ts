import type { GroupForces } from '@/calc/engine/fastener-forces';
import type { Vec2 } from '@/geometry/vector';
import type { Projection } from '../projection';
import { arrowPathsOf } from './arrows';
import { BANDS, RIM } from './bands';

/** In pixels: a picture's arrows are as bold as those of a viewer of this width. */
const SHOWN_WIDTH = 400;

/** A copy of a picture, with the fasteners' forces on it. */
export function withArrows(
  picture: OffscreenCanvas,
  shares: GroupForces,
  projectionAt: (size: Vec2) => Projection,
): OffscreenCanvas {
  const { width, height } = picture;
  const copy = new OffscreenCanvas(width, height);
  const context = copy.getContext('2d');
  if (!context) throw new Error('The browser has no 2D canvas');
  context.drawImage(picture, 0, 0);
  const scale = width / SHOWN_WIDTH;
  const paths = arrowPathsOf(shares, projectionAt([SHOWN_WIDTH, height / scale]).project);
  context.scale(scale, scale);
  context.strokeStyle = RIM.colour;
  context.lineWidth = RIM.width;
  context.lineJoin = 'round';
  context.stroke(new Path2D(paths.join('')));
  BANDS.forEach(({ colour }, band) => {
    context.fillStyle = colour;
    context.fill(new Path2D(paths[band]));
  });
  return copy;
}
