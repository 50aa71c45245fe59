import { useVirtualizer } from '@tanstack/react-virtual';
import {
  useCallback,
  useEffect,
  useRef,
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import type { JointResult } from '@/calc/engine/result';
import { useTranslator } from '@/components/translator';
import { useStableHandlers } from '@/components/ui/useStableHandlers';
import { LIMITS } from '@/model/schema';
import { connectionOf, showsSustained, type Joint } from '@/project/joint';
import { RowEnd } from './RowEnd';
import type { Cell } from './cells';
import { LoadBar } from './LoadBar';
import { LoadCells } from './LoadCells';
import { LoadHeader } from './LoadHeader';
import styles from './Loads.module.css';
import { RowOutcome } from './RowOutcome';
import { useLoadEditing } from './useLoadEditing';
import { useRowOrder } from './useRowOrder';

const ROW_HEIGHT = 33;
const HEADER_HEIGHT = 30;
const ROW_MOVES: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  Enter: 1,
  PageUp: -10,
  PageDown: 10,
};

export function LoadTable({ joint, result }: { joint: Joint; result: JointResult }): ReactElement {
  const t = useTranslator();
  const { forces } = connectionOf(joint);
  const hasSustained = showsSustained(joint);
  const count = joint.loads.length;
  const isFull = count >= LIMITS.loadRows;
  const [drafts, edits] = useLoadEditing(joint);
  const scroller = useRef<HTMLDivElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const wanted = useRef<Cell>(undefined);
  const { order, toggle, hold, release } = useRowOrder(result.rows);
  const rowAt = useCallback((place: number): number => order?.[place] ?? place, [order]);

  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here is memoised
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    getItemKey: rowAt,
    estimateSize: () => ROW_HEIGHT,
    scrollMargin: HEADER_HEIGHT,
    scrollPaddingStart: HEADER_HEIGHT,
    overscan: 6,
    useFlushSync: false,
  });

  /** A cell can take the focus only once its row exists and has been scrolled into the page. */
  function focusWanted(): void {
    if (!wanted.current) return;
    const { row, column } = wanted.current;
    const control = scroller.current?.querySelector<HTMLElement>(`[name="loads.${row}.${column}"]`);
    if (!control) return virtualizer.scrollToIndex(order?.indexOf(row) ?? row);
    wanted.current = undefined;
    control.focus();
    if (control instanceof HTMLInputElement) control.select();
  }
  useEffect(focusWanted);

  function goTo(cell: Cell): void {
    wanted.current = cell;
    focusWanted();
  }

  function move(event: KeyboardEvent, place: number): void {
    const column = (event.target as Element).getAttribute('name')?.split('.').at(-1);
    const by = ROW_MOVES[event.key];
    if (!column || !by || event.altKey) return;
    event.preventDefault();
    const next = place + (event.key === 'Enter' && event.shiftKey ? -by : by);
    goTo({ row: rowAt(Math.min(count - 1, Math.max(0, next))), column });
  }

  function add(): void {
    edits.add();
    wanted.current = { row: count, column: forces[0]?.name ?? 'name' };
  }

  function remove(index: number): void {
    edits.remove(index);
    // Unsorted, any other row's button is taken over by the row below, and keeps the focus.
    if (order || index === count - 1) addButton.current?.focus();
  }

  const editing = useStableHandlers({ ...edits, add, remove, goTo, sort: toggle });

  return (
    <>
      <LoadBar
        editing={editing}
        unfinished={drafts.find(({ problem }) => problem)}
        isFull={isFull}
        isSorted={order !== undefined}
        addButton={addButton}
        onSort={editing.sort}
        onGoTo={editing.goTo}
      />
      <div ref={scroller} className={styles.scroller}>
        <div
          role="table"
          aria-label={t.say('loads.title')}
          aria-rowcount={count + 1}
          className={styles.table}
          style={
            {
              '--forces': forces.length,
              '--factors': hasSustained ? 2 : 1,
              '--header': `${HEADER_HEIGHT}px`,
            } as CSSProperties
          }
        >
          <LoadHeader forces={forces} hasSustained={hasSustained} />
          <div
            role="rowgroup"
            className={styles.rows}
            style={{ height: virtualizer.getTotalSize() }}
            onFocus={hold}
            onBlur={({ currentTarget, relatedTarget }) => {
              if (document.hasFocus() && !currentTarget.contains(relatedTarget)) release();
            }}
          >
            {virtualizer.getVirtualItems().map(({ index: place, start }) => {
              const index = rowAt(place);
              const row = joint.loads[index];
              const outcome = result.rows[index];
              if (!row || !outcome) return null;
              const own = { index, editing, drafts: drafts.filter((draft) => draft.row === index) };
              return (
                <div
                  key={index}
                  ref={virtualizer.measureElement}
                  role="row"
                  aria-rowindex={place + 2}
                  data-index={place}
                  className={styles.row}
                  style={{ top: start - HEADER_HEIGHT }}
                  onKeyDown={(event) => move(event, place)}
                >
                  <LoadCells
                    {...own}
                    {...{ row, forces, hasSustained }}
                    serviceClass={joint.serviceClass}
                  />
                  <RowOutcome
                    outcome={outcome}
                    result={result}
                    isWorst={index === result.governingRow}
                  />
                  <RowEnd {...own} isFull={isFull} />
                </div>
              );
            })}
          </div>
        </div>
      </div>
      {count === 0 && <p className={styles.none}>{t.say('loads.none')}</p>}
    </>
  );
}
