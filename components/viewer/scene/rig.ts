import { PerspectiveCamera } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { createStore } from 'zustand/vanilla';
import { boundsOf, type Bounds } from '@/geometry/mesh/bounds';
import { advance, ORIGIN, subtract, Z, type Vec3 } from '@/geometry/vector';
import { bearingOf, directionOf, turnedTowards } from '../bearing';
import { FIELD_OF_VIEW, fillAt, frame, needsRefit, VIEWS, type Pose } from '../framing';
import { eased, Tween } from '../motion';

/** What the camera is to keep in view. */
export interface Subject {
  /** Changes when another joint is opened. */
  key: string;
  opening: Vec3;
  exploded: boolean;
  points: Vec3[];
  /** Of the viewer, in pixels. */
  width: number;
  height: number;
}

/** In milliseconds. */
const GLIDE = 350;

/** Holds the camera's pose: it follows the pointer and the keys, and glides to a fitted view. */
export class Rig {
  readonly pose = createStore<Pose>(() => ({ target: ORIGIN, toEye: VIEWS.front, range: 1 }));
  /** The controls move it, and the pose is read from it. It draws nothing. */
  private readonly dummy = new PerspectiveCamera(FIELD_OF_VIEW);
  protected readonly orbit: OrbitControls;
  private readonly progress = new Tween(1, GLIDE);
  private glide?: { from: Pose; to: Pose };
  private subject?: Subject;
  private fitted?: Bounds;
  /** By the user, since the last fit. */
  private moved = false;

  constructor() {
    this.dummy.up.set(...Z);
    this.orbit = new OrbitControls(this.dummy);
    this.orbit.zoomToCursor = true;
    this.orbit.addEventListener('change', () => {
      const offset = this.dummy.position.clone().sub(this.orbit.target);
      const range = offset.length();
      const toEye = offset.normalize().toArray();
      this.pose.setState({ target: this.orbit.target.toArray(), toEye, range });
      this.glide = undefined;
      this.moved = true;
    });
  }

  /** Listens to the mouse and to touch, until the function that it returns is called. */
  connect(element: HTMLElement): () => void {
    this.orbit.connect(element);
    return () => this.orbit.disconnect();
  }

  /** An ordinary edit leaves the camera alone. */
  follow(subject: Subject): void {
    const { subject: last, fitted } = this;
    this.subject = subject;
    this.dummy.aspect = subject.width / subject.height;
    this.dummy.updateProjectionMatrix();
    const isResized = last?.width !== subject.width || last.height !== subject.height;
    if (!fitted || last?.key !== subject.key) this.fit(subject.opening, 'at once');
    else if (isResized && !this.moved) this.fit(undefined, 'at once');
    else if (last.exploded !== subject.exploded) this.fit();
    else if (needsRefit(fitted, boundsOf(subject.points))) this.fit();
  }

  /** Shows the whole joint, from a direction or from the present one. */
  fit(toEye = this.destination.toEye, pace?: 'at once'): void {
    if (!this.subject) return;
    const { points, width, height } = this.subject;
    const to = frame(points, toEye, width / height, fillAt(height));
    this.orbit.minDistance = to.range / 40;
    this.orbit.maxDistance = to.range * 5;
    this.fitted = boundsOf(points);
    this.moved = false;
    this.glide = { from: pace ? to : this.pose.getState(), to };
    this.progress.runTo(1, pace ? 1 : 0);
    this.advance();
  }

  /** In radians, to the right and upwards. */
  turn(right: number, up: number): void {
    const { azimuth, elevation } = bearingOf(this.destination.toEye);
    this.nudge({ toEye: directionOf({ azimuth: azimuth + right, elevation: elevation + up }) });
  }

  zoom(factor: number): void {
    const { minDistance, maxDistance } = this.orbit;
    const range = this.destination.range / factor;
    this.nudge({ range: Math.min(maxDistance, Math.max(minDistance, range)) });
  }

  /** Takes a glide one frame further, and tells whether it needs another. */
  advance(): boolean {
    if (!this.glide) return false;
    const { from, to } = this.glide;
    const share = eased(this.progress.value);
    if (share === 1) this.glide = undefined;
    this.place({
      target: advance(from.target, subtract(to.target, from.target), share),
      toEye: turnedTowards(from.toEye, to.toEye, share),
      range: from.range + share * (to.range - from.range),
    });
    return share < 1;
  }

  private get destination(): Pose {
    return this.glide?.to ?? this.pose.getState();
  }

  private nudge(change: Partial<Pose>): void {
    const pose = { ...this.destination, ...change };
    this.glide = undefined;
    this.moved = true;
    this.place(pose);
  }

  private place(pose: Pose): void {
    this.orbit.target.set(...pose.target);
    this.dummy.position.set(...advance(pose.target, pose.toEye, pose.range));
    this.dummy.lookAt(this.orbit.target);
    this.dummy.updateMatrixWorld();
    this.pose.setState(pose);
  }
}
