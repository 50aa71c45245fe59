import { OrthographicCamera, PerspectiveCamera, Vector3 } from 'three';
import { centreOf, sizeOf, type Bounds } from '@/geometry/mesh/bounds';
import { advance, dot, subtract, toRadians, Z, type Vec2 } from '@/geometry/vector';
import { FIELD_OF_VIEW, isAlongAxis, type Pose } from '../framing';
import type { Projection } from '../projection';

export type Lens = PerspectiveCamera | OrthographicCamera;

/** The depth buffer is spent on the joint alone, so that thin plates do not flicker. */
export function setDepths(lens: Lens, { toEye }: Pose, bounds: Bounds): void {
  const size = sizeOf(bounds);
  const depth = dot(subtract(lens.position.toArray(), centreOf(bounds)), toEye);
  lens.near = Math.max(size / 200, depth - 1.5 * size);
  lens.far = Math.max(size, depth + 1.5 * size);
  lens.updateProjectionMatrix();
}

/** The camera for a pose. `lift` moves the picture up, in pixels. */
export function lensOf(pose: Pose, [width, height]: Vec2, bounds: Bounds, lift = 0): Lens {
  const { target, toEye, range } = pose;
  const flat = isAlongAxis(toEye);
  const up = range * Math.tan(toRadians(FIELD_OF_VIEW / 2));
  const across = (up * width) / height;
  const lens = flat
    ? new OrthographicCamera(-across, across, up, -up)
    : new PerspectiveCamera(FIELD_OF_VIEW, width / height);

  // Without perspective the eye can stay outside the joint, however close the view.
  const eye = advance(target, toEye, flat ? range + 10 * sizeOf(bounds) : range);
  lens.up.set(...Z);
  lens.position.set(...eye);
  lens.lookAt(...target);
  lens.updateMatrixWorld();
  lens.setViewOffset(width, height, 0, lift, width, height);
  setDepths(lens, pose, bounds);
  return lens;
}

export function projectionOf(lens: Lens, size: Vec2): Projection {
  const seen = new Vector3();
  return {
    size,
    project: (point) => {
      seen.fromArray(point).applyMatrix4(lens.matrixWorldInverse);
      if (seen.z >= 0) return undefined;
      seen.applyMatrix4(lens.projectionMatrix);
      return [((1 + seen.x) * size[0]) / 2, ((1 - seen.y) * size[1]) / 2];
    },
  };
}
