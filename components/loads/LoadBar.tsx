import { ArrowDownWideNarrow, CircleAlert, Plus } from 'lucide-react';
import { memo, type ReactElement, type Ref } from 'react';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { LIMITS } from '@/model/schema';
import type { Cell } from './cells';
import { ImportLoads } from './import/ImportLoads';
import styles from './LoadBar.module.css';
import type { LoadEditing } from './useLoadEditing';

interface Props {
  unfinished?: Cell;
  isFull: boolean;
  editing: LoadEditing;
  isSorted: boolean;
  addButton: Ref<HTMLButtonElement>;
  onSort: () => void;
  onGoTo: (cell: Cell) => void;
}

/** The load table's title and buttons. */
export const LoadBar = memo(function LoadBar({
  unfinished,
  isFull,
  editing,
  isSorted,
  addButton,
  onSort,
  onGoTo,
}: Props): ReactElement {
  const t = useTranslator();
  return (
    <div className={styles.bar}>
      <h2>{t.say('loads.title')}</h2>
      <p>{t.say('loads.designValues')}</p>
      {unfinished && (
        <Button icon={CircleAlert} onClick={() => onGoTo(unfinished)}>
          {t.say('loads.unfinished', { number: unfinished.row + 1 })}
        </Button>
      )}
      <Button
        icon={ArrowDownWideNarrow}
        title={t.say('table.sortHint')}
        aria-pressed={isSorted}
        onClick={onSort}
      >
        {t.say('table.sort')}
      </Button>
      <ImportLoads onImport={editing.take} />
      <Button
        ref={addButton}
        icon={Plus}
        disabled={isFull}
        title={isFull ? t.say('invalid.tooManyRows', { most: LIMITS.loadRows }) : undefined}
        onClick={editing.add}
      >
        {t.say('loads.add')}
      </Button>
    </div>
  );
});
