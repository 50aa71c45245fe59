import type { Raycaster, WebGLRenderer } from 'three';
import type { Assembly, Plane } from '@/geometry/assembly';
import { boundsOf, unionOf, type Bounds } from '@/geometry/mesh/bounds';
import type { Vec2 } from '@/geometry/vector';
import type { Explosion } from '../explosion/moves';
import { boundsToShow, isAlongAxis, openingView, pointsToShow, type Pose } from '../framing';
import { offerFrames } from '../live-view';
import { Tween } from '../motion';
import type { ProjectionStore } from '../projection';
import { cutOf, type Section } from '../section';
import { firstHost, type Host } from './host';
import type { JointScene } from './joint-scene';
import { lensOf, projectionOf, setDepths, type Lens } from './lens';
import type { Look } from './look';
import type { Rig } from './rig';
import { startDrawing, type Studio } from './studio';

/** What is to be seen. */
export interface Staging {
  assembly: Assembly;
  look: Look;
  /** Changes when another joint is opened. */
  fitKey: string;
  section?: Section;
  /** Needed from when the parts are to leave their places until they are back. */
  explosion?: Explosion;
  exploded?: boolean;
  /** Keeps the camera from following the joint. */
  held?: boolean;
}

export interface Wiring {
  rig: Rig;
  projection: ProjectionStore;
  /** Called when the parts have left their places, and when they are back. */
  onApart?: (apart: boolean) => void;
  /** The stage must then be taken down, or the last picture would stay under the new labels. */
  onFailure: (error: unknown) => void;
}

/** In pixels, for each bar of tools under the model. */
const LIFT = 16;
/** In milliseconds. */
const TAKING_APART = 1500;
/** All that changes the picture. */
const SEEN = ['assembly', 'look', 'section', 'explosion', 'exploded'] as const;

/** Draws the joint when something has changed, and at no other time. */
export class Stage {
  readonly renderer: WebGLRenderer;
  readonly rig: Rig;
  readonly onFailure: Wiring['onFailure'];
  /** That of the last frame. */
  lens?: Lens;
  private readonly scene: JointScene;
  private readonly opening = new Tween(0, TAKING_APART);
  private readonly stops: (() => void)[];
  private host: Host;
  private isHandedOver = false;
  private isApart?: boolean;
  /** The request for the frame of an edit. */
  private frame = 0;
  private size?: Vec2;
  private bounds: Bounds;
  private shown?: { staging: Staging; progress: number; side: string };
  private projected?: { pose: Pose; size: Vec2; lift: number };

  constructor(
    studio: Studio,
    private readonly wiring: Wiring,
    private staging: Staging,
  ) {
    ({ renderer: this.renderer, scene: this.scene } = studio);
    ({ rig: this.rig, onFailure: this.onFailure } = wiring);
    this.bounds = boundsToShow(staging.assembly);
    this.host = firstHost(this.renderer, () => this.draw());
    const redraw = (): void => this.host.requestFrame();
    this.renderer.domElement.addEventListener('webglcontextrestored', redraw);
    this.stops = [
      // The first pose is drawn by `resize`.
      this.rig.pose.subscribe(() => this.lens && redraw()),
      offerFrames((pixelRatio, borrow) => this.lendFrame(pixelRatio, borrow)),
      () => this.host.release(),
      () => studio.dispose(),
    ];
  }

  show(staging: Staging): void {
    const last = this.staging;
    this.staging = staging;
    if (staging.assembly !== last.assembly) this.bounds = boundsToShow(staging.assembly);
    if (staging.fitKey !== last.fitKey) this.opening.runTo(0, 0);
    else if (staging.exploded !== last.exploded) this.opening.runTo(staging.exploded ? 1 : 0);
    this.follow();
    // Not through the host, whose loop also runs the controls, and is for what moves.
    if (SEEN.some((key) => staging[key] !== last[key]))
      this.frame ||= requestAnimationFrame(() => this.draw());
  }

  /** A new size empties the canvas, so it is drawn at once. */
  resize(size: Vec2): void {
    if (size.join() === this.size?.join()) return;
    this.size = size;
    this.host.setSize(size);
    this.follow();
    this.draw();
    startDrawing(this.renderer);
  }

  handTo(createHost: (stage: Stage, size: Vec2) => Host): void {
    if (this.isHandedOver || !this.size) return;
    this.isHandedOver = true;
    this.host.release();
    this.host = createHost(this, this.size);
  }

  draw(): void {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    try {
      if (this.size) this.render(this.size);
    } catch (error) {
      reportError(error);
      this.onFailure(error);
    }
  }

  pick(ray: Raycaster): string | undefined {
    return this.scene.pick(ray);
  }

  dispose(): void {
    for (const stop of this.stops) stop();
    this.size = undefined;
  }

  private follow(): void {
    const { assembly, fitKey, explosion, exploded, held } = this.staging;
    if (held || !this.size) return;
    const apart = exploded ? explosion?.points : undefined;
    this.rig.follow({
      key: fitKey,
      opening: openingView(assembly),
      exploded: apart !== undefined,
      bounds: apart ? boundsOf(apart) : this.bounds,
      points: () => apart ?? pointsToShow(assembly),
      width: this.size[0],
      height: this.size[1],
    });
  }

  private render(size: Vec2): void {
    const { section, explosion, exploded } = this.staging;
    const progress = this.opening.value;
    if (progress !== (exploded ? 1 : 0)) this.host.requestFrame();
    const isApart = progress > 0;
    if (isApart !== this.isApart) this.wiring.onApart?.((this.isApart = isApart));

    const pose = this.rig.pose.getState();
    this.arrange(progress, section && progress === 0 ? cutOf(section, pose.toEye) : undefined);
    const apart = isApart && explosion ? [boundsOf(explosion.points)] : [];
    const lift = section ? 2 * LIFT : LIFT;
    const bounds = unionOf([this.bounds, ...apart]);
    const last = this.projected;
    const isStill = last?.pose === pose && last.size === size && last.lift === lift;
    // Without perspective, where the eye stands depends on the joint's size.
    if (this.lens && isStill && !isAlongAxis(pose.toEye)) setDepths(this.lens, pose, bounds);
    else this.lens = lensOf(pose, size, bounds, lift);
    this.renderer.render(this.scene, this.lens);

    // The overlay follows an edit by itself, and needs telling only when the camera has moved.
    if (isStill) return;
    this.projected = { pose, size, lift };
    this.wiring.projection.setState(projectionOf(this.lens, size));
  }

  private arrange(progress: number, cut: Plane | undefined): void {
    const { staging, shown } = this;
    const side = String(cut?.normal);
    if (shown?.staging === staging && shown.progress === progress && shown.side === side) return;
    const shifts = progress > 0 ? staging.explosion?.shiftsAt(progress) : undefined;
    const { assembly, look } = staging;
    // A copy with more keys would slow down an edit after each collection.
    this.scene.show(assembly, cut || shifts ? { ...look, cut, shifts } : look);
    this.shown = { staging, progress, side };
  }

  private lendFrame(pixelRatio: number, borrow: (canvas: HTMLCanvasElement) => void): void {
    const { renderer } = this;
    if (renderer.getContext().isContextLost()) return;
    const usual = renderer.getPixelRatio();
    renderer.setPixelRatio(pixelRatio);
    this.draw();
    try {
      borrow(renderer.domElement);
    } finally {
      renderer.setPixelRatio(usual);
      this.host.requestFrame();
    }
  }
}
