import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Assembly } from '@/geometry/assembly';
import { boundsOf } from '@/geometry/mesh/bounds';
import type { Vec2 } from '@/geometry/vector';
import { explosionOf, type Explosion } from '../explosion/moves';
import { openingView, pointsToShow } from '../framing';
import { offerFrames } from '../live-view';
import { Tween } from '../motion';
import type { ProjectionStore } from '../projection';
import { cutOf, type Section } from '../section';
import { JointScene } from './joint-scene';
import { lensOf, projectionOf, type Lens } from './lens';
import type { Look } from './look';
import { listenForPicks } from './picking';
import type { Rig } from './rig';

interface Props {
  assembly: Assembly;
  look: Look;
  section?: Section;
  exploded?: boolean;
  /** Called when the parts have left their places, and when they are back. */
  onApart?: (apart: boolean) => void;
  fitKey: string;
  /** Keeps the camera from following the joint. */
  held?: boolean;
  rig: Rig;
  projection: ProjectionStore;
}

/** In pixels, for each bar of tools under the model. */
const LIFT = 16;
/** In milliseconds. */
const TAKING_APART = 1500;

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

/** A frame that fails takes the scene down, or the last picture would stay under the new labels. */
function useDrawing(draw: () => void): void {
  const [failure, setFailure] = useState<{ error: unknown }>();
  if (failure) throw failure.error;
  // A priority takes the rendering over from fiber.
  useFrame(() => {
    try {
      draw();
    } catch (error) {
      setFailure({ error });
    }
  }, 1);
}

/** Draws the joint when something has changed, and at no other time. */
export function Stage(props: Props): ReactNode {
  const {
    assembly,
    look,
    section,
    exploded = false,
    onApart,
    fitKey,
    held,
    rig,
    projection,
  } = props;
  const { gl, size, invalidate, advance } = useThree();
  const { width, height } = size;
  const [scene] = useState(() => new JointScene());
  const [opening] = useState(() => new Tween(0, TAKING_APART));
  const lens = useRef<Lens>(undefined);
  const shown = useRef<unknown[]>([]);
  const projected = useRef('');

  const explosion = useMemo(() => once<Explosion>(() => explosionOf(assembly)), [assembly]);
  const atRest = useMemo(() => pointsToShow(assembly), [assembly]);

  useLayoutEffect(() => {
    const canvas = gl.domElement;
    const redraw = (): void => invalidate();
    canvas.addEventListener('webglcontextrestored', redraw);
    const stops = [
      rig.connect(canvas),
      rig.pose.subscribe(redraw),
      listenForPicks(canvas, scene, () => lens.current),
    ];
    return () => {
      canvas.removeEventListener('webglcontextrestored', redraw);
      stops.forEach((stop) => stop());
      scene.dispose();
      shown.current = [];
    };
  }, [gl, invalidate, rig, scene]);

  useEffect(
    () =>
      offerFrames((pixelRatio, borrow) => {
        if (gl.getContext().isContextLost()) return;
        const usual = gl.getPixelRatio();
        gl.setPixelRatio(pixelRatio);
        advance(performance.now());
        try {
          borrow(gl.domElement);
        } finally {
          gl.setPixelRatio(usual);
          invalidate();
        }
      }),
    [gl, advance, invalidate],
  );

  useLayoutEffect(() => {
    if (held) return;
    const points = exploded ? explosion().points : atRest;
    rig.follow({ key: fitKey, opening: openingView(assembly), exploded, points, width, height });
  }, [rig, held, fitKey, assembly, exploded, explosion, atRest, width, height]);

  useLayoutEffect(() => opening.runTo(Number(exploded)), [opening, exploded]);
  useLayoutEffect(() => opening.runTo(0, 0), [opening, fitKey]);
  useEffect(() => invalidate(), [invalidate, assembly, look, section, exploded]);

  useDrawing(() => {
    const gliding = rig.advance();
    const progress = opening.value;
    if (gliding || progress !== Number(exploded)) invalidate();
    onApart?.(progress > 0);

    const pose = rig.pose.getState();
    const cut = section && progress === 0 ? cutOf(section, pose.toEye) : undefined;
    const state = [assembly, look, progress, JSON.stringify(cut)];
    if (state.some((item, index) => item !== shown.current[index])) {
      const shifts = progress > 0 ? explosion().shiftsAt(progress) : undefined;
      scene.show(assembly, { ...look, cut, shifts });
      shown.current = state;
    }

    const pixels: Vec2 = [width, height];
    const bounds = boundsOf(progress > 0 ? [...atRest, ...explosion().points] : atRest);
    const lift = section ? 2 * LIFT : LIFT;
    lens.current = lensOf(pose, pixels, bounds, lift);
    gl.render(scene, lens.current);

    // The overlay follows an edit by itself, and needs telling only when the camera has moved.
    const view = JSON.stringify([pose, pixels, lift]);
    if (view !== projected.current) projection.setState(projectionOf(lens.current, pixels));
    projected.current = view;
  });

  return null;
}
