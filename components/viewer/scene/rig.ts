import type { CameraControlsImpl } from '@react-three/drei/core/CameraControls.js';
import { Vector3 } from 'three';
import { createStore } from 'zustand/vanilla';
import type { Bounds } from '@/geometry/mesh/bounds';
import { advance, normalise, ORIGIN, subtract, type Vec3 } from '@/geometry/vector';
import { fillAt, frame, needsRefit, VIEWS, type Pose } from '../framing';
import { welcomesMotion } from '../motion';

/** What the camera is to keep in view. */
export interface Subject {
  /** Changes when another joint is opened. */
  key: string;
  opening: Vec3;
  exploded: boolean;
  bounds: Bounds;
  /** Asked for only when the view is fitted. */
  points: () => Vec3[];
  /** Of the viewer, in pixels. */
  width: number;
  height: number;
}

/** Where the controls are now, or where they are heading. */
function poseOf(controls: CameraControlsImpl, atEnd: boolean): Pose {
  const target = controls.getTarget(new Vector3(), atEnd).toArray();
  const offset = subtract(controls.getPosition(new Vector3(), atEnd).toArray(), target);
  return { target, toEye: normalise(offset), range: Math.hypot(...offset) };
}

/** Says where the camera is to stand. Once the controls are there, they take it there. */
export class Rig {
  readonly pose = createStore<Pose>(() => ({ target: ORIGIN, toEye: VIEWS.front, range: 1 }));
  /** Leaves the wheel, the pinch and the right button to the page. */
  readonly onlyTurns: boolean = false;
  private controls?: CameraControlsImpl;
  private subject?: Subject;
  private fitted?: Bounds;
  /** By the user, since the last fit. */
  private moved = false;

  /** Until the function that it returns is called. */
  connect(controls: CameraControlsImpl): () => void {
    const read = (): void => this.pose.setState(poseOf(controls, false));
    const noteMove = (): void => void (this.moved = true);
    controls.addEventListener('update', read);
    controls.addEventListener('control', noteMove);
    this.controls = controls;
    this.goTo(this.pose.getState(), false);
    return () => {
      controls.removeEventListener('update', read);
      controls.removeEventListener('control', noteMove);
      this.controls = undefined;
    };
  }

  /** An ordinary edit leaves the camera alone. */
  follow(subject: Subject): void {
    const { subject: last, fitted } = this;
    this.subject = subject;
    const isResized = last?.width !== subject.width || last.height !== subject.height;
    if (!fitted || last?.key !== subject.key) this.fit(subject.opening, 'at once');
    else if (isResized && !this.moved) this.fit(undefined, 'at once');
    else if (last.exploded !== subject.exploded) this.fit();
    else if (needsRefit(fitted, subject.bounds)) this.fit();
  }

  /** Shows the whole joint, from a direction or from the present one. */
  fit(toEye = this.destination.toEye, pace?: 'at once'): void {
    if (!this.subject) return;
    const { points, bounds, width, height } = this.subject;
    this.fitted = bounds;
    this.moved = false;
    this.goTo(frame(points(), toEye, width / height, fillAt(height)), !pace && welcomesMotion());
  }

  /** In radians, to the right and upwards. */
  turn(right: number, up: number): void {
    this.nudge((controls) => controls.rotate(right, -up));
  }

  zoom(factor: number): void {
    this.nudge((controls) => controls.dollyTo(this.destination.range / factor));
  }

  private get destination(): Pose {
    return this.controls ? poseOf(this.controls, true) : this.pose.getState();
  }

  private nudge(move: (controls: CameraControlsImpl) => unknown): void {
    if (!this.controls) return;
    this.moved = true;
    move(this.controls);
    this.controls.update(0);
  }

  private goTo(pose: Pose, glides: boolean): void {
    const { controls } = this;
    if (!controls) return this.pose.setState(pose);
    const { target, toEye, range } = pose;
    controls.minDistance = range / 40;
    controls.maxDistance = range * 5;
    void controls.setLookAt(...advance(target, toEye, range), ...target, glides);
    // The short way round.
    controls.normalizeRotations();
    controls.update(0);
  }
}
