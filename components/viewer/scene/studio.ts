import { WebGLRenderer } from 'three';
import { JointScene } from './joint-scene';

/** A renderer and its scene, for the viewer or for a picture. It throws where there is no WebGL. */
export class Studio {
  readonly renderer: WebGLRenderer;

  constructor(
    canvas: HTMLCanvasElement | OffscreenCanvas,
    readonly scene = new JointScene(),
  ) {
    this.renderer = new WebGLRenderer({
      canvas,
      alpha: true,
      antialias: true,
      powerPreference: 'high-performance',
    });
  }

  dispose(): void {
    this.scene.dispose();
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }
}

/** Has the driver start on what is drawn, while the page goes on. It ignores a flush without a fence. */
export function startDrawing(renderer: WebGLRenderer): void {
  const gl = renderer.getContext() as WebGL2RenderingContext;
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  gl.deleteSync(fence);
}
