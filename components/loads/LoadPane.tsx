import { useState, type ReactElement } from 'react';
import type { JointResult } from '@/calc/engine/result';
import { deferred } from '@/components/ui/deferred';
import type { Annex } from '@/model/annex';
import { connectionOf, showsSustained, type Joint } from '@/project/joint';
import type { List } from './cells';
import { LoadTable } from './LoadTable';

const CaseTable = deferred(async () => (await import('./CaseTable')).CaseTable);

interface Props {
  joint: Joint;
  annex: Annex;
  result: JointResult;
}

/** The joint's load rows, or its characteristic cases. */
export function LoadPane({ joint, annex, result }: Props): ReactElement {
  const [list, show] = useState<List>(joint.cases?.length ? 'cases' : 'loads');
  if (list === 'cases') return <CaseTable {...{ joint, annex, result }} onShow={show} />;
  return (
    <LoadTable
      rows={result.loads}
      ownCount={joint.loads.length}
      forces={connectionOf(joint).forces}
      hasSustained={showsSustained(joint)}
      serviceClass={joint.serviceClass}
      onShow={show}
    />
  );
}
