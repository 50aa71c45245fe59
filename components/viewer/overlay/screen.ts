import type { Vec2 } from '@/geometry/vector';

/** In pixels. */
export interface Box {
  centre: Vec2;
  size: Vec2;
}

export function span(from: Vec2, to: Vec2): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  return Math.sqrt(dx * dx + dy * dy);
}
