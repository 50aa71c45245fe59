import { useLayoutEffect, useState, type ComponentProps, type ReactNode } from 'react';
import { useTranslator } from '@/components/translator';
import { afterFrame } from '@/components/ui/afterFrame';
import { Boundary } from '@/components/ui/Boundary';
import type { Viewer } from '@/components/viewer/Viewer';
import styles from './Workbench.module.css';

const loadViewer = (): Promise<{ Viewer: typeof Viewer } | 'failed'> =>
  import('@/components/viewer/Viewer').catch(() => 'failed');

// As the script loads, so that the 3D code is on its way while the project is opened.
if (typeof window !== 'undefined') void loadViewer();

/** The verdict neither waits for the 3D code nor goes down with it. */
export function LazyViewer(props: ComponentProps<typeof Viewer>): ReactNode {
  const t = useTranslator();
  // Not through Suspense, which keeps its fallback up for 300 ms however soon the code is there.
  const [loaded, setLoaded] = useState<{ Viewer: typeof Viewer } | 'failed'>();
  useLayoutEffect(
    () =>
      // The code may be there already, and the verdict is to be painted first.
      afterFrame(() => {
        const timer = setTimeout(() => void loadViewer().then(setLoaded));
        return () => clearTimeout(timer);
      }),
    [],
  );

  const failure = <p className={styles.failed}>{t.say('editor.modelFailed')}</p>;
  if (loaded === 'failed') return failure;
  return (
    <Boundary attempt={props.assembly} fallback={failure}>
      {loaded && <loaded.Viewer {...props} />}
    </Boundary>
  );
}
