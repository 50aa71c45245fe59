import { useEffect, useEffectEvent, useState } from 'react';
import { unusedName } from '@/components/state/names';
import {
  activeJoint,
  editJoint,
  endTyping,
  markUnfinished,
  onDraftsDropped,
  selectRow,
  takeBackTyping,
  useEditor,
} from '@/components/state/store';
import type { Message } from '@/model/message';
import { connectionOf, type Joint } from '@/project/joint';
import { caseNameFor } from './case-names';
import {
  itemsOf,
  sameCell,
  shiftedDrafts,
  withCases,
  withCell,
  withItems,
  type Cell,
  type CellDraft,
  type Item,
  type List,
} from './cells';

export interface LoadEditing {
  type: (cell: Cell, text: string) => void;
  leave: (cell: Cell) => void;
  add: () => void;
  duplicate: (index: number) => void;
  remove: (index: number) => void;
  /** Takes the joint with imported rows, as one undo step. */
  take: (imported: Joint, isReplacing: boolean) => void;
}

const currentJoint = (): Joint => activeJoint(useEditor.getState());

/** The drafts live here and not in the rows, which are unmounted as they scroll out of sight. */
export function useLoadEditing(
  list: List,
): [drafts: CellDraft[], editing: LoadEditing, refusal?: Message] {
  const [drafts, setDrafts] = useState<CellDraft[]>([]);
  useEffect(() => onDraftsDropped(() => setDrafts([])), []);
  const [refused, setRefused] = useState<{ of: Joint; reason?: Message }>();
  const refusal = useEditor((state) =>
    refused?.of === activeJoint(state) ? refused.reason : undefined,
  );
  // An edit elsewhere matters only while a cell is unfinished.
  const awaited = useEditor((state) => drafts.some(({ problem }) => problem) && activeJoint(state));

  function keep(next: CellDraft[]): void {
    setDrafts(next);
    markUnfinished(
      'loads',
      next.some(({ problem }) => problem),
    );
  }

  const draftsBut = (cell: Cell): CellDraft[] => drafts.filter((draft) => !sameCell(draft, cell));

  function type(cell: Cell, text: string): void {
    const parsed = withCell(currentJoint(), list, cell, text);
    const problem = parsed.ok ? undefined : parsed.problems[0]?.reason;
    keep([...draftsBut(cell), { ...cell, text, problem }]);
    const path = `${list}.${cell.row}.${cell.column}`;
    if (parsed.ok) editJoint(parsed.value, path);
    else takeBackTyping(path);
  }

  // A force may have waited for a field of the joint. Taking one changes the joint for the next.
  const takeMended = useEffectEvent(() => {
    for (const draft of drafts.filter(({ problem }) => problem)) {
      const parsed = withCell(currentJoint(), list, draft, draft.text);
      if (!parsed.ok) continue;
      keep(draftsBut(draft));
      return editJoint(parsed.value);
    }
  });
  // eslint-disable-next-line react-hooks/set-state-in-effect -- it acts only on an unfinished cell
  useEffect(() => takeMended(), [awaited]);

  function insert(index: number, row: Item): void {
    const joint = currentJoint();
    const rows = itemsOf(joint, list);
    const name = 'action' in row ? caseNameFor(row.action, rows) : unusedName('LC', rows);
    const items = rows.toSpliced(index, 0, { ...row, name });
    // One more case may double the combinations.
    const parsed = list === 'cases' ? withCases(joint, items) : undefined;
    if (parsed?.ok === false) return setRefused({ of: joint, reason: parsed.problems[0]?.reason });
    keep(shiftedDrafts(drafts, index, 1));
    editJoint(withItems(joint, list, items));
  }

  const editing: LoadEditing = {
    type,
    leave(cell) {
      const draft = drafts.find((candidate) => sameCell(candidate, cell));
      if (draft && !draft.problem) keep(draftsBut(cell));
      endTyping();
    },
    add() {
      const joint = currentJoint();
      const rows = itemsOf(joint, list);
      const forces = Object.fromEntries(connectionOf(joint).forces.map(({ name }) => [name, 0]));
      // The longest duration is the safe one to start from.
      const duration = joint.loads.at(-1)?.duration ?? 'permanent';
      const action = rows.length === 0 ? 'permanent' : 'imposed-A';
      insert(rows.length, {
        name: '',
        ...(list === 'cases' ? { action } : { duration }),
        ...forces,
      });
    },
    duplicate(index) {
      const row = itemsOf(currentJoint(), list)[index];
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
      const joint = currentJoint();
      keep(shiftedDrafts(drafts, index, -1));
      selectRow(undefined);
      editJoint(withItems(joint, list, itemsOf(joint, list).toSpliced(index, 1)));
    },
  };
  return [drafts, editing, refusal];
}
