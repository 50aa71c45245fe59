import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { createStore } from 'zustand/vanilla';
import { designFields } from '@/calc/explore/probing/design-fields';
import { mayHaveFixes } from '@/calc/explore/probing/fix';
import type * as Fixes from '@/calc/explore/probing/fixes';
import { beginGesture } from '@/components/state/gesture';
import { activeJoint, isStale, useEditor } from '@/components/state/store';
import { activeResult } from '@/components/state/verification';
import { EditingContext, type Editing, type EditingStore } from './context';
import { useSearch } from './useSearch';

/** The fixes that were found last, and for what. */
const found = createStore<Partial<Editing>>(() => ({}));

let last: Editing | undefined;

const activeEditing: EditingStore = {
  subscribe(onChange) {
    const stops = [useEditor.subscribe(onChange), found.subscribe(onChange)];
    return () => stops.forEach((stop) => stop());
  },
  current() {
    const state = useEditor.getState();
    const [joint, { annex }, known] = [activeJoint(state), state.project, found.getState()];
    const apply = known.joint === joint && known.annex === annex && !isStale(state);
    const fixes = apply ? known.fixes : undefined;
    if (last?.joint !== joint || last.annex !== annex || last.fixes !== fixes) {
      const fields = last?.joint === joint ? last.fields : designFields(joint);
      last = { joint, annex, fields, fixes, begin: beginGesture };
    }
    return last;
  },
};

function FixSearch(): null {
  const joint = useEditor((state) =>
    mayHaveFixes(activeResult(state)) ? activeJoint(state) : undefined,
  );
  const annex = useEditor(({ project }) => project.annex);
  const [code, setCode] = useState<typeof Fixes>();
  useEffect(() => {
    if (!joint || code) return;
    // Where the code cannot be fetched no fix is offered, and the next edit asks again.
    import('@/calc/explore/probing/fixes').then(setCode, () => undefined);
  }, [code, joint]);
  const { answer, isCurrent } = useSearch(
    useMemo(
      () => (joint && code ? () => code.searchFixes(joint, annex) : undefined),
      [code, joint, annex],
    ),
  );
  useEffect(() => {
    if (isCurrent) found.setState({ joint, annex, fixes: answer });
  }, [joint, annex, answer, isCurrent]);
  return null;
}

/** Lets the dimensions and checks inside it edit the active joint. */
export function SceneEditing({ children }: { children: ReactNode }): ReactNode {
  return (
    <EditingContext value={activeEditing}>
      <FixSearch />
      {children}
    </EditingContext>
  );
}
