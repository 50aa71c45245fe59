import { Copy, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { IconButton } from '@/components/ui/Button';
import { memoByValue } from '@/components/ui/memoByValue';
import { ProblemNote } from '@/components/ui/ProblemNote';
import { problemId, type CellDraft } from './cells';
import styles from './Loads.module.css';
import type { LoadEditing } from './useLoadEditing';

interface Props {
  index: number;
  isFull: boolean;
  /** Of this row. */
  drafts: CellDraft[];
  editing: LoadEditing;
}

/** A row's buttons, and what is wrong with its cells. */
export const RowEnd = memoByValue(function RowEnd({
  index,
  isFull,
  drafts,
  editing,
}: Props): ReactElement {
  const t = useTranslator();
  const number = index + 1;
  return (
    <>
      <div role="cell" className={styles.actions}>
        <IconButton
          icon={Copy}
          label={t.say('loads.duplicate', { number })}
          disabled={isFull}
          onClick={() => editing.duplicate(index)}
        />
        <IconButton
          icon={Trash2}
          label={t.say('loads.delete', { number })}
          onClick={() => editing.remove(index)}
        />
      </div>
      {drafts.map(
        ({ column, problem }) =>
          problem && (
            <div key={column} role="cell" className={styles.problem}>
              <ProblemNote id={problemId({ row: index, column })} words={problem} />
            </div>
          ),
      )}
    </>
  );
});
