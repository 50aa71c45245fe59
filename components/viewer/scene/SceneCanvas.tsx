import { createRoot, type ReconcilerRoot } from '@react-three/fiber';
import {
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useState,
  type HTMLAttributes,
  type ReactNode,
} from 'react';
import { Boundary } from '@/components/ui/Boundary';
import styles from '../Viewer.module.css';
import { NoWebGl } from '../WebGlGuard';

type Root = ReconcilerRoot<HTMLCanvasElement>;

function Failure({ report }: { report: () => void }): null {
  useEffect(report, [report]);
  return null;
}

/**
 * A canvas that fills its parent and draws on demand. It stands in for fiber's `Canvas`, which
 * brings all of three into the bundle. It throws where the scene cannot be drawn.
 */
export function SceneCanvas({
  children,
  ...attributes
}: HTMLAttributes<HTMLDivElement>): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const created = useRef<Root>(undefined);
  const [root, setRoot] = useState<Root>();
  const [error, setError] = useState<Error>();
  if (error) throw error;

  useLayoutEffect(() => {
    const element = canvas.current;
    const frame = element?.parentElement;
    if (!element || !frame) return;
    const fill = (): void => {
      const { width, height, top, left } = frame.getBoundingClientRect();
      if (width === 0 || height === 0) return;
      created.current ??= createRoot(element);
      created.current
        .configure({ size: { width, height, top, left }, frameloop: 'demand', flat: true })
        .then(setRoot, () => setError(new NoWebGl()));
    };
    // At once, as the observer's first report waits for a frame of the page.
    fill();
    const observer = new ResizeObserver(fill);
    observer.observe(frame);
    return () => observer.disconnect();
  }, []);

  // Unlike the other effects, it is not run twice in strict mode, which would lose the context.
  useInsertionEffect(() => () => created.current?.unmount(), []);

  useLayoutEffect(() => {
    // An error does not leave fiber's own tree by itself.
    const report = (): void => setError(new Error('The scene cannot be drawn'));
    root?.render(
      <Boundary attempt={root} fallback={<Failure report={report} />}>
        {children}
      </Boundary>,
    );
  }, [root, children]);

  return (
    <div className={styles.canvas} {...attributes}>
      <canvas ref={canvas} />
    </div>
  );
}
