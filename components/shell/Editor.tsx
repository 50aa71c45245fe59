'use client';

import type { ReactElement } from 'react';
import { EditorConfirming } from '@/components/data/EditorConfirming';
import { SceneEditing } from '@/components/editing/SceneEditing';
import { FileDrop } from '@/components/projects/FileDrop';
import { Notices } from '@/components/projects/Notices';
import { ReplaceQuestion } from '@/components/projects/ReplaceQuestion';
import { useProjects } from '@/components/projects/useProjects';
import { useEditor } from '@/components/state/store';
import { Boundary } from '@/components/ui/Boundary';
import styles from './Editor.module.css';
import { Header, ProjectBar } from './Header';
import { useAwaitsViewer } from './LazyViewer';
import { Mishap } from './Mishap';
import { OpeningLayout } from './OpeningLayout';
import { RefusedLink } from './RefusedLink';
import { SkipLinks } from './SkipLinks';
import { Workbench } from './Workbench';

function GuardedWorkbench(): ReactElement {
  // It grows with each undo, and whenever another joint is shown.
  const revision = useEditor((state) => state.revision);
  return (
    <Boundary attempt={revision} fallback={<Mishap />}>
      <SceneEditing>
        <EditorConfirming>
          <Workbench />
        </EditorConfirming>
      </SceneEditing>
    </Boundary>
  );
}

/** Shown from here, so that this code runs and asks for the joint's type while the words are on their way. */
export const Opening = ({ brand }: { brand: string }): ReactElement => (
  <OpeningLayout brand={brand} />
);

export function Editor({ opening }: { opening: ReactElement }): ReactElement {
  const view = useProjects();
  const isOpen = view.kind === 'open';
  const awaitsViewer = useAwaitsViewer(isOpen);
  if (view.kind === 'unread' || awaitsViewer) {
    return (
      <>
        {opening}
        <FileDrop />
      </>
    );
  }
  return (
    <div className={styles.editor}>
      <Header>
        {isOpen && (
          <>
            <SkipLinks />
            <ProjectBar />
          </>
        )}
      </Header>
      <Notices />
      {isOpen && <GuardedWorkbench />}
      {view.kind === 'refused' && <RefusedLink problems={view.problems} />}
      <FileDrop />
      <ReplaceQuestion />
    </div>
  );
}
