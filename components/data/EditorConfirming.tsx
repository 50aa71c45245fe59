import { useEffect, useMemo, type ReactElement, type ReactNode } from 'react';
import { edited, useEditor } from '@/components/state/store';
import { withDecisions, type Decision } from '@/model/confirmation';
import type { Project } from '@/project/project';
import { ConfirmingContext } from './confirming';
import { onRelayed } from './relay';

const openProject = (): Project => useEditor.getState().project;

const decide = (decisions: Decision[]): void =>
  useEditor.setState(
    edited({ confirmations: withDecisions(openProject().confirmations, decisions) }),
  );

/** Keeps confirmations in the open project, each decision as one step to undo. */
export function EditorConfirming({ children }: { children: ReactNode }): ReactElement {
  const confirmations = useEditor(({ project }) => project.confirmations);
  const author = useEditor(({ project }) => project.author);
  const value = useMemo(() => ({ confirmations, author, decide }), [confirmations, author]);
  useEffect(() => onRelayed(openProject, decide), []);
  return <ConfirmingContext value={value}>{children}</ConfirmingContext>;
}
