'use client';

import { useEffect, useState, type ReactElement } from 'react';
import { ReportConfirming } from '@/components/data/ReportConfirming';
import { LinkProblems } from '@/components/linked/LinkProblems';
import { useLinkedProject } from '@/components/linked/useLinkedProject';
import { heldId, readHeld } from './handover';
import { Report } from './Report';

/** The report of the project that the address holds or names. */
export function LinkedReport(): ReactElement | undefined {
  const linked = useLinkedProject();
  const [held, setHeld] = useState<typeof linked>();
  const id = location.hash ? null : heldId();
  useEffect(() => {
    if (id) void readHeld(id).then(setHeld);
  }, [id]);

  const content = id ? held : linked;
  if (!content) return undefined;
  if (!content.ok) return <LinkProblems problems={content.problems} />;
  return (
    <ReportConfirming key={location.hash} project={content.value.project}>
      <Report {...content.value} />
    </ReportConfirming>
  );
}
