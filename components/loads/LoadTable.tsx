import {
  useState,
  useCallback,
  useEffect,
  useRef,
  type ComponentProps,
  type ReactNode,
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import type { JointResult } from '@/calc/engine/result';
import { useTranslator } from '@/components/translator';
import { deferred } from '@/components/ui/deferred';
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

const VirtualRows = deferred(async () => (await import('./VirtualRows')).VirtualRows);

/** Of a longer table, only the rows in sight are drawn. */
const MOST_DRAWN = 24;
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
  const [scroller, setScroller] = useState<HTMLDivElement | null>(null);
  const reveal = useRef<(place: number) => void>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const wanted = useRef<Cell>(undefined);
  const { order, toggle, hold, release } = useRowOrder(result.rows);
  const rowAt = useCallback((place: number): number => order?.[place] ?? place, [order]);

  /** A cell can take the focus only once its row exists and has been scrolled into the page. */
  function focusWanted(): void {
    if (!wanted.current) return;
    const { row, column } = wanted.current;
    const control = scroller?.querySelector<HTMLElement>(`[name="loads.${row}.${column}"]`);
    if (!control) return reveal.current?.(order?.indexOf(row) ?? row);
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

  function drawRow(place: number, placement?: ComponentProps<'div'>): ReactNode {
    const index = rowAt(place);
    const row = joint.loads[index];
    const outcome = result.rows[index];
    if (!row || !outcome) return null;
    const own = { index, editing, drafts: drafts.filter((draft) => draft.row === index) };
    return (
      <div
        key={index}
        {...placement}
        role="row"
        aria-rowindex={place + 2}
        data-index={place}
        className={styles.row}
        onKeyDown={(event) => move(event, place)}
      >
        <LoadCells {...own} {...{ row, forces, hasSustained }} serviceClass={joint.serviceClass} />
        <RowOutcome outcome={outcome} result={result} isWorst={index === result.governingRow} />
        <RowEnd {...own} isFull={isFull} />
      </div>
    );
  }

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
      <div ref={setScroller} className={styles.scroller}>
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
            onFocus={hold}
            onBlur={({ currentTarget, relatedTarget }) => {
              if (document.hasFocus() && !currentTarget.contains(relatedTarget)) release();
            }}
          >
            {count <= MOST_DRAWN ? (
              joint.loads.map((_, place) => drawRow(place))
            ) : (
              <VirtualRows
                {...{ count, rowAt, scroller, reveal }}
                headerHeight={HEADER_HEIGHT}
                onDrawn={focusWanted}
              >
                {drawRow}
              </VirtualRows>
            )}
          </div>
        </div>
      </div>
      {count === 0 && <p className={styles.none}>{t.say('loads.none')}</p>}
    </>
  );
}
