import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Vec2, Vec3 } from '@/geometry/vector';

export interface Projection {
  /** To pixels from the top left corner. Undefined for a point behind the camera. */
  project: (point: Vec3) => Vec2 | undefined;
  size: Vec2;
}

/** The scene sets it for each frame, and the overlay follows without a React render. */
export type ProjectionStore = StoreApi<Projection>;

/** False until the first frame, before which the camera has no place. */
export const hasView = ({ size: [width] }: Projection): boolean => width > 0;

export const createProjectionStore = (): ProjectionStore =>
  createStore<Projection>(() => ({ project: () => undefined, size: [0, 0] }));
