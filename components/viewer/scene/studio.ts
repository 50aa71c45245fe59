import { WebGLRenderer } from 'three';
import { JointScene } from './joint-scene';

/** A renderer and its scene, for the viewer or for a picture. It throws where there is no WebGL. */
export class Studio {
  readonly renderer: WebGLRenderer;

  constructor(
    canvas?: OffscreenCanvas,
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
