import type { WebGLRenderer } from 'three';
import type { Vec2 } from '@/geometry/vector';

/** Sizes a stage's canvas and times its frames. */
export interface Host {
  setSize: (size: Vec2) => void;
  requestFrame: () => void;
  release: () => void;
}

/** As in fiber, so that the picture stays the same when that takes over. */
const pixelRatio = (): number => Math.min(2, Math.max(1, devicePixelRatio));

/** Sized before it has a context, which would make its buffers anew for the width and for the height. */
export function canvasFor([width, height]: Vec2): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.style.display = 'block';
  canvas.width = Math.floor(width * pixelRatio());
  canvas.height = Math.floor(height * pixelRatio());
  return canvas;
}

/** Stands in until fiber has loaded, which the first frame does not wait for. */
export function firstHost(renderer: WebGLRenderer, draw: () => void): Host {
  let frame = 0;
  return {
    setSize([width, height]) {
      renderer.setDrawingBufferSize(width, height, pixelRatio());
    },
    requestFrame() {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(draw);
    },
    release: () => cancelAnimationFrame(frame),
  };
}
