import { useEffect, useEffectEvent, useState } from 'react';
import { unusedName } from '@/components/state/names';
import {
  editJoint,
  endTyping,
  markUnfinished,
  onDraftsDropped,
  selectRow,
  takeBackTyping,
} from '@/components/state/store';
import type { LoadRow } from '@/model/schema';
import { connectionOf, withLoads, type Joint } from '@/project/joint';
import { sameCell, shiftedDrafts, withCell, type Cell, type CellDraft } from './cells';

export interface LoadEditing {
  type: (cell: Cell, text: string) => void;
  leave: (cell: Cell) => void;
  add: () => void;
  duplicate: (index: number) => void;
  remove: (index: number) => void;
  /** Takes the joint with imported rows, as one undo step. */
  take: (imported: Joint, isReplacing: boolean) => void;
}

/** The drafts live here and not in the rows, which are unmounted as they scroll out of sight. */
export function useLoadEditing(joint: Joint): [drafts: CellDraft[], editing: LoadEditing] {
  const [drafts, setDrafts] = useState<CellDraft[]>([]);
  useEffect(() => onDraftsDropped(() => setDrafts([])), []);
  const rows: LoadRow[] = joint.loads;

  function keep(next: CellDraft[]): void {
    setDrafts(next);
    markUnfinished(
      'loads',
      next.some(({ problem }) => problem),
    );
  }

  const draftsBut = (cell: Cell): CellDraft[] => drafts.filter((draft) => !sameCell(draft, cell));

  function type(cell: Cell, text: string): void {
    const parsed = withCell(joint, cell, text);
    const problem = parsed.ok ? undefined : parsed.problems[0]?.reason;
    keep([...draftsBut(cell), { ...cell, text, problem }]);
    const path = `loads.${cell.row}.${cell.column}`;
    if (parsed.ok) editJoint(parsed.value, path);
    else takeBackTyping(path);
  }

  // A force may have waited for a field of the joint. Taking one changes the joint for the next.
  const takeMended = useEffectEvent(() => {
    for (const draft of drafts.filter(({ problem }) => problem)) {
      const parsed = withCell(joint, draft, draft.text);
      if (!parsed.ok) continue;
      keep(draftsBut(draft));
      return editJoint(parsed.value);
    }
  });
  // eslint-disable-next-line react-hooks/set-state-in-effect -- it acts only on an unfinished cell
  useEffect(() => takeMended(), [joint]);

  function insert(index: number, row: LoadRow): void {
    keep(shiftedDrafts(drafts, index, 1));
    const named = { ...row, name: unusedName('LC', rows) };
    editJoint(withLoads(joint, rows.toSpliced(index, 0, named)));
  }

  const editing: LoadEditing = {
    type,
    leave(cell) {
      const draft = drafts.find((candidate) => sameCell(candidate, cell));
      if (draft && !draft.problem) keep(draftsBut(cell));
      endTyping();
    },
    add() {
      const forces = Object.fromEntries(connectionOf(joint).forces.map(({ name }) => [name, 0]));
      // The longest duration is the safe one to start from.
      insert(rows.length, { name: '', duration: rows.at(-1)?.duration ?? 'permanent', ...forces });
    },
    duplicate(index) {
      const row = rows[index];
      if (row) insert(index + 1, row);
    },
    take(imported, isReplacing) {
      if (isReplacing) {
        keep([]);
        selectRow(undefined);
      }
      editJoint(imported);
    },
    remove(index) {
      keep(shiftedDrafts(drafts, index, -1));
      selectRow(undefined);
      editJoint(withLoads(joint, rows.toSpliced(index, 1)));
    },
  };
  return [drafts, editing];
}
