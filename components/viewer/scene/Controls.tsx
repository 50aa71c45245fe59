// Not from drei's index, parts of which cannot be bundled into the one file.
import { CameraControls, CameraControlsImpl } from '@react-three/drei/core/CameraControls.js';
import { useThree } from '@react-three/fiber';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Rig } from './rig';

const { NONE, ROTATE, TOUCH_ROTATE, TRUCK } = CameraControlsImpl.ACTION;

const ONLY_TURNING = {
  mouseButtons: { left: ROTATE, middle: NONE, right: NONE, wheel: NONE },
  touches: { one: TOUCH_ROTATE, two: NONE, three: NONE },
};

/** In seconds. */
const GLIDE = 0.09;
const A_FRAME = 1 / 60;

/** Lets the mouse and the fingers move the camera, and glides to where the rig sends it. */
export function Controls({ rig }: { rig: Rig }): ReactNode {
  const canvas = useThree(({ gl }) => gl.domElement);
  const clock = useThree((state) => state.clock);
  const ref = useRef<CameraControlsImpl>(null);

  useLayoutEffect(() => (ref.current ? rig.connect(ref.current) : undefined), [rig]);

  useLayoutEffect(() => {
    const controls = ref.current;
    if (!controls || rig.onlyTurns) return undefined;
    // A touchpad has no right button to pan with.
    const choose = ({ shiftKey, ctrlKey, metaKey }: PointerEvent): void => {
      controls.mouseButtons.left = shiftKey || ctrlKey || metaKey ? TRUCK : ROTATE;
    };
    canvas.addEventListener('pointerdown', choose, { capture: true });
    return () => canvas.removeEventListener('pointerdown', choose, { capture: true });
  }, [canvas, rig]);

  // They heed one move for each update, so a slow frame would lose the end of a drag.
  const keepUp = (): void => void ref.current?.update(A_FRAME);

  return (
    <CameraControls
      ref={ref}
      makeDefault
      dollyToCursor
      smoothTime={GLIDE}
      draggingSmoothTime={0}
      onControlStart={keepUp}
      onControl={keepUp}
      // The time since the last frame was a rest, and no part of the glide.
      onTransitionStart={() => clock.getDelta()}
      {...(rig.onlyTurns && ONLY_TURNING)}
    />
  );
}
