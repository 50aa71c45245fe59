import { createRoot, useFrame } from '@react-three/fiber';
import { useEffect, type ReactNode } from 'react';
import { PerspectiveCamera } from 'three';
import { Boundary } from '@/components/ui/Boundary';
import { Z, type Vec2 } from '@/geometry/vector';
import { FIELD_OF_VIEW } from '../framing';
import { Controls } from './Controls';
import type { Host } from './host';
import { listenForPicks } from './picking';
import type { Stage } from './stage';

function LiveStage({ stage }: { stage: Stage }): ReactNode {
  // A priority takes the rendering over from fiber, whose own scene is empty.
  useFrame(() => stage.draw(), 1);
  useEffect(() => listenForPicks(stage), [stage]);
  return <Controls rig={stage.rig} />;
}

/** An error does not leave fiber's own tree by itself. */
function Failure({ stage }: { stage: Stage }): null {
  useEffect(() => stage.onFailure(new Error('The scene cannot be drawn')), [stage]);
  return null;
}

/**
 * Runs a stage in fiber, on the renderer that drew its first frame. Fiber's `Canvas` would make
 * another, and bring all of three into the bundle.
 */
export function hostInFiber(stage: Stage, size: Vec2): Host {
  const gl = stage.renderer;
  const root = createRoot(gl.domElement);
  // The controls move it, and the stage's lens is set up from their pose.
  const camera = new PerspectiveCamera(FIELD_OF_VIEW);
  camera.up.set(...Z);

  function setSize([width, height]: Vec2): void {
    const size = { width, height, top: 0, left: 0 };
    root.configure({ gl, camera, size, frameloop: 'demand' }).catch(stage.onFailure);
  }

  setSize(size);
  const store = root.render(
    <Boundary attempt={stage} fallback={<Failure stage={stage} />}>
      <LiveStage stage={stage} />
    </Boundary>,
  );
  return {
    setSize,
    requestFrame: () => store.getState().invalidate(),
    release: () => root.unmount(),
  };
}
