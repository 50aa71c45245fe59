import { dot, X, Y, Z, type Vec2, type Vec3 } from '@/geometry/vector';

export interface Projection {
  right: Vec3;
  up: Vec3;
  /** From the joint to the eye. */
  eye: Vec3;
}

export interface MainView extends Projection {
  id: 'front' | 'side' | 'top';
}

export const FRONT: MainView = { id: 'front', right: X, up: Z, eye: [0, -1, 0] };
/** From the left, so in first-angle projection it stands to the right of the front. */
export const SIDE: MainView = { id: 'side', right: [0, -1, 0], up: Z, eye: [-1, 0, 0] };
export const TOP: MainView = { id: 'top', right: X, up: Y, eye: Z };

export const project = ({ right, up }: Projection, point: Vec3): Vec2 => [
  dot(point, right),
  dot(point, up),
];

/** Whether a unit direction appears at its true length. */
export const liesIn = ({ eye }: Projection, direction: Vec3): boolean =>
  Math.abs(dot(direction, eye)) < 1e-4;
