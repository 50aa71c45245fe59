import type { Vec3 } from '../vector';
import type { MeshBuilder } from './mesh';

/** Facets round a fastener's shank. */
export const SHANK_SEGMENTS = 12;

export interface Thread {
  start: number;
  end: number;
  pitch: number;
  /** Of the ridge, at its root and along the axis. */
  width: number;
  height: number;
  coreRadiusAt: (along: number) => number;
}

/** A right-handed ridge round the Z axis, which runs out into the core at both ends. */
export function addThread(builder: MeshBuilder, thread: Thread): void {
  const { pitch, width, height, coreRadiusAt } = thread;
  const start = thread.start + width / 2;
  const steps = Math.floor(((thread.end - width / 2 - start) / pitch) * SHANK_SEGMENTS);
  if (steps < 2) return;
  const slant = Math.hypot(width / 2, height);
  const outward = width / 2 / slant;

  for (const side of [-1, 1]) {
    const first = builder.vertexCount;
    for (let step = 0; step <= steps; step += 1) {
      const angle = (2 * Math.PI * step) / SHANK_SEGMENTS;
      const cos = Math.cos(angle);
      const sin = Math.sin(angle);
      const along = start + (pitch * step) / SHANK_SEGMENTS;
      const foot = along + (side * width) / 2;
      const runOut = Math.min(1, (2 * Math.min(step, steps - step)) / SHANK_SEGMENTS);
      const inner = coreRadiusAt(foot);
      const outer = coreRadiusAt(along) + height * runOut;
      const root: Vec3 = [inner * cos, inner * sin, foot];
      const crest: Vec3 = [outer * cos, outer * sin, along];
      const normal: Vec3 = [outward * cos, outward * sin, (side * height) / slant];
      builder.addVertex(side < 0 ? root : crest, normal);
      builder.addVertex(side < 0 ? crest : root, normal);
    }
    builder.closeBand(first);
  }
}
