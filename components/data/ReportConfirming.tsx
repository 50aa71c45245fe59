import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { encodeLink } from '@/exchange/link';
import { withDecisions, type Decision } from '@/model/confirmation';
import type { Project } from '@/project/project';
import { ConfirmingContext } from './confirming';
import { relay } from './relay';

/** A project that is too large for a link is not in the address, and stays with the editor. */
function keepInAddress(project: Project): void {
  if (!location.hash) return;
  const address = new URL(location.href);
  address.hash = encodeLink(project);
  history.replaceState(null, '', address);
}

interface Props {
  project: Project;
  children: ReactNode;
}

/** Keeps confirmations beside the project, so that a new one has no joint worked out again. */
export function ReportConfirming({ project, children }: Props): ReactElement {
  const [confirmations, setConfirmations] = useState(project.confirmations);
  const value = useMemo(() => {
    function decide(decisions: Decision[]): void {
      const next = withDecisions(confirmations, decisions);
      setConfirmations(next);
      keepInAddress({ ...project, confirmations: next });
      relay(project, decisions);
    }
    return { confirmations, author: project.author, decide };
  }, [confirmations, project]);
  return <ConfirmingContext value={value}>{children}</ConfirmingContext>;
}
