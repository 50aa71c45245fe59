import {
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  type HTMLAttributes,
  type ReactNode,
} from 'react';
import type { Vec2 } from '@/geometry/vector';
import type { Tools } from '../useTools';
import styles from '../Viewer.module.css';
import { NoWebGl } from '../WebGlGuard';
import { canvasFor } from './host';
import { JointScene } from './joint-scene';
import { Stage, type Staging, type Wiring } from './stage';
import { Studio } from './studio';

interface Props extends Omit<Wiring, 'onFailure'>, HTMLAttributes<HTMLDivElement> {
  staging: Staging;
  /** Once they have loaded. */
  tools?: Tools;
}

function openStudio({ assembly, look }: Staging, size: Vec2): Studio {
  // The meshes come first, since a browser that has just started is slow to give a context.
  const scene = new JointScene();
  scene.show(assembly, look);
  try {
    return new Studio(canvasFor(size), scene);
  } catch {
    throw new NoWebGl();
  }
}

/** A canvas that fills its parent and draws on demand. It throws where it cannot draw. */
export function SceneCanvas(props: Props): ReactNode {
  const { staging, tools, rig, projection, onApart, ...attributes } = props;
  const frame = useRef<HTMLDivElement>(null);
  const stage = useRef<Stage>(undefined);
  const [failure, setFailure] = useState<{ error: unknown }>();
  if (failure) throw failure.error;

  const createStage = useEffectEvent(({ width, height }: DOMRect) => {
    const onFailure = (error: unknown): void => setFailure({ error });
    return new Stage(
      openStudio(staging, [width, height]),
      { rig, projection, onApart, onFailure },
      staging,
    );
  });

  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return undefined;
    // Before the stage is made, for the same reason as its meshes.
    const first = element.getBoundingClientRect();
    const created = (stage.current = createStage(first));
    const fill = ({ width, height }: DOMRect): void => {
      if (width > 0 && height > 0) created.resize([width, height]);
    };
    element.replaceChildren(created.renderer.domElement);
    // At once, as the observer's first report waits for a frame of the page.
    fill(first);
    const observer = new ResizeObserver(() => fill(element.getBoundingClientRect()));
    observer.observe(element);
    return () => {
      observer.disconnect();
      created.dispose();
    };
  }, []);

  useLayoutEffect(() => stage.current?.show(staging), [staging]);
  useLayoutEffect(() => tools && stage.current?.handTo(tools.hostInFiber), [tools]);

  return <div ref={frame} className={styles.canvas} {...attributes} />;
}
