import { useMemo, type ReactNode } from 'react';
import { brokenRules } from '@/calc/engine/result';
import { designFields } from '@/calc/explore/probing/design-fields';
import { searchFixes } from '@/calc/explore/probing/fixes';
import { beginGesture } from '@/components/state/gesture';
import { activeJoint, isStale, useEditor } from '@/components/state/store';
import { verificationOf } from '@/components/state/verification';
import { EditingContext, type Editing } from './context';
import { useSearch } from './useSearch';

/** Lets the dimensions and checks inside it edit the active joint. */
export function SceneEditing({ children }: { children: ReactNode }): ReactNode {
  const joint = useEditor(activeJoint);
  const annex = useEditor(({ project }) => project.annex);
  const stale = useEditor(isStale);

  const { answer, isCurrent } = useSearch(
    useMemo(() => {
      const isBroken = brokenRules(verificationOf(joint, annex).result).length > 0;
      return isBroken ? () => searchFixes(joint, annex) : undefined;
    }, [joint, annex]),
  );
  const fixes = isCurrent && !stale ? answer : undefined;
  const fields = useMemo(() => designFields(joint), [joint]);
  const editing = useMemo(
    (): Editing => ({ joint, annex, fields, fixes, begin: beginGesture }),
    [joint, annex, fields, fixes],
  );
  return <EditingContext value={editing}>{children}</EditingContext>;
}
