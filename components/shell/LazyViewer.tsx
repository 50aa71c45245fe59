import type { ComponentProps, ReactNode } from 'react';
import { create } from 'zustand';
import { useTranslator } from '@/components/translator';
import { Boundary } from '@/components/ui/Boundary';
import type { Viewer } from '@/components/viewer/Viewer';
import styles from './Workbench.module.css';

// Not through Suspense, which keeps its fallback up for 300 ms however soon the code is there.
const useCode = create<{ Viewer?: typeof Viewer; failed?: true }>(() => ({}));

async function load(): Promise<void> {
  const { Viewer, warmUp } = await import('@/components/viewer/Viewer');
  warmUp();
  useCode.setState({ Viewer });
}

// As the script loads, so that the 3D code is on its way while the project is opened.
if (typeof window !== 'undefined') load().catch(() => useCode.setState({ failed: true }));

/** The verdict neither waits for the 3D code nor goes down with it. */
export function LazyViewer(props: ComponentProps<typeof Viewer>): ReactNode {
  const t = useTranslator();
  const code = useCode();
  const failure = <p className={styles.failed}>{t.say('editor.modelFailed')}</p>;
  if (code.failed) return failure;
  return (
    <Boundary attempt={props.assembly} fallback={failure}>
      {code.Viewer && <code.Viewer {...props} />}
    </Boundary>
  );
}
